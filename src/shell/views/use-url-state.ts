import { useSearchParams } from 'react-router';

/** Page, sort and search live in the URL. Changing them adds no step to the history and does not scroll. */
export function useUrlState(): [URLSearchParams, (changes: Record<string, string | undefined>) => void] {
  const [params, setParams] = useSearchParams();
  const change = (changes: Record<string, string | undefined>): void => {
    // `params` lags until the next render, and would undo a change made just before this one.
    const next = new URLSearchParams(location.search);
    for (const [name, value] of Object.entries(changes)) {
      if (value) next.set(name, value);
      else next.delete(name);
    }
    setParams(next, { replace: true, preventScrollReset: true });
  };
  return [params, change];
}
