import { useEffect, useRef, useState } from 'react';
import { afterPaint } from '../../ui/after-paint.ts';

/** Whatever could read the form, or end the page, before the next frame. */
const INTERRUPTIONS = ['keydown', 'pointerdown', 'click', 'submit', 'focusout', 'popstate', 'beforeunload', 'pagehide'];

let handOver: (() => void) | undefined;

function catchUp(): void {
  const work = handOver;
  handOver = undefined;
  work?.();
}

let isListening = false;

function listen(): void {
  if (!isListening) for (const type of INTERRUPTIONS) addEventListener(type, catchUp, { capture: true });
  isListening = true;
}

/** Shows a typed character first. The form and its draft get it after that frame, or before any other event. */
export function useEcho(text: string, onChange: (text: string) => void): [string, (text: string) => void] {
  const [echo, setEcho] = useState<string>();
  const cancel = useRef<() => void>(undefined);
  useEffect(() => {
    listen();
    return catchUp;
  }, []);

  function change(next: string): void {
    catchUp();
    if (!(window.event instanceof InputEvent)) return onChange(next);
    setEcho(next);
    cancel.current = afterPaint(catchUp);
    handOver = () => {
      cancel.current?.();
      onChange(next);
      setEcho(undefined);
    };
  }
  return [echo ?? text, change];
}
