import { type DOMAttributes, useEffect, useRef } from 'react';

export const RESTING_MS = 60;
/** A pointer that has met no target for this long is aiming at the next one, not crossing a column of them. */
const AIMING_MS = 400;

let lastMetAt = -Infinity;

/**
 * Handlers that report a likely click: the pointer arrives, rests or presses, or Tab arrives. Focus that is only given
 * back, and an element that appears under a still pointer, say nothing of what the user wants.
 */
export function useIntent(onIntent: () => void): DOMAttributes<Element> {
  const timer = useRef(0);
  const cancel = (): void => clearTimeout(timer.current);
  const soon = (): void => {
    cancel();
    timer.current = window.setTimeout(onIntent, RESTING_MS);
  };
  useEffect(() => () => clearTimeout(timer.current), []);
  return {
    onPointerMove({ timeStamp }) {
      if (timeStamp - lastMetAt > AIMING_MS) onIntent();
      else soon();
      lastMetAt = timeStamp;
    },
    onPointerLeave: cancel,
    onKeyUp: ({ key }) => key === 'Tab' && soon(),
    onKeyDown: cancel,
    onPointerDown() {
      cancel();
      onIntent();
    },
  };
}
