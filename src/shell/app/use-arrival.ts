import { type MouseEvent, type RefObject, useEffect, useEffectEvent } from 'react';
import { useLocation, useNavigationType } from 'react-router';
import { type PageAddress, pagePath } from '../../protocol/paths.ts';
import { usePlaces } from '../views/use-remembered.ts';

const MOST_RECENT = 12;

/** For each history entry, the row whose link was followed from it. */
const departures = new Map<string, string>();

/**
 * On arriving at a page: notes it as recent, and puts focus on its title, or after Back on the row it was left by.
 * Gives the click handler that notes that row.
 */
export function useArrival(
  page: RefObject<HTMLElement | null>,
  address: PageAddress,
  title: string,
): (event: MouseEvent) => void {
  const { key } = useLocation();
  const isReturn = String(useNavigationType()) === 'POP';
  const [recent, setRecent] = usePlaces('recent');

  const focusArrival = useEffectEvent(() => {
    const selector = isReturn ? departures.get(key) : undefined;
    const row = selector ? page.current?.querySelector<HTMLElement>(selector) : undefined;
    row?.setAttribute('data-returned', '');
    if (document.querySelector('[data-dialog]') || (key === 'default' && !row)) return;
    (row?.querySelector('a') ?? page.current?.querySelector('h1'))?.focus({ preventScroll: true });
  });
  useEffect(() => {
    // A long table draws its rows once the scroll position is back.
    let frame = requestAnimationFrame(
      () => (frame = requestAnimationFrame(() => document.activeElement?.matches('input, textarea') || focusArrival())),
    );
    return () => cancelAnimationFrame(frame);
  }, []);

  const noteVisit = useEffectEvent(() => {
    const path = pagePath({ ...address, entityVersion: undefined });
    if (address.entityId && title)
      setRecent([{ label: title, path }, ...recent.filter((place) => place.path !== path)].slice(0, MOST_RECENT));
  });
  useEffect(() => noteVisit(), [title]);

  return ({ target }) => {
    const row = (target as Element).closest('a')?.closest<HTMLElement>('[data-item-id]');
    const view = row?.closest<HTMLElement>('[data-view]')?.dataset.view;
    if (!row || view === undefined) return;
    departures.set(key, `[data-view="${CSS.escape(view)}"] [data-item-id="${CSS.escape(row.dataset.itemId ?? '')}"]`);
    // Browsers keep no more history than this.
    if (departures.size > 100) departures.delete(departures.keys().next().value ?? '');
  };
}
