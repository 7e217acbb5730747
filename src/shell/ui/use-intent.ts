import { type DOMAttributes, useEffect, useRef } from 'react';

const RESTING_MS = 60;

/**
 * Handlers that report a likely click: the pointer rests or presses, or Tab arrives. Focus that is only given back, and
 * an element that appears under a still pointer, say nothing of what the user wants.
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
    onPointerMove: soon,
    onPointerLeave: cancel,
    onKeyUp: ({ key }) => key === 'Tab' && soon(),
    onKeyDown: cancel,
    onPointerDown() {
      cancel();
      onIntent();
    },
  };
}
