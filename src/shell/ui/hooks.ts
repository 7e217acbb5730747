import { useEffect, useState, useSyncExternalStore } from 'react';

/** The value as it was once it stopped changing for a while. */
export function useSettled<Value>(value: Value, milliseconds: number): Value {
  const [settled, setSettled] = useState(value);
  useEffect(() => {
    const timer = setTimeout(() => setSettled(value), milliseconds);
    return () => clearTimeout(timer);
  }, [value, milliseconds]);
  return settled;
}

/** True once `isBusy` has held long enough to be worth showing. */
export function useIsSlow(isBusy: boolean, milliseconds = 300): boolean {
  const [isSlow, setIsSlow] = useState(false);
  useEffect(() => {
    const timer = isBusy ? setTimeout(() => setIsSlow(true), milliseconds) : undefined;
    return () => {
      clearTimeout(timer);
      setIsSlow(false);
    };
  }, [isBusy, milliseconds]);
  return isBusy && isSlow;
}

const NARROW = '(max-width: 720px)';

function watchWidth(listener: () => void): () => void {
  const query = matchMedia(NARROW);
  query.addEventListener('change', listener);
  return () => query.removeEventListener('change', listener);
}

export function useIsNarrow(): boolean {
  return useSyncExternalStore(watchWidth, () => matchMedia(NARROW).matches);
}

/** Safari ends a composition before it reports the key, and marks that key with code 229. */
export function isComposing(event: KeyboardEvent): boolean {
  return event.isComposing || event.keyCode === 229;
}
