import { createContext, type ReactNode, use, useRef } from 'react';
import { Link, type LinkProps } from 'react-router';

export const PrefetchContext = createContext<(path: string) => void>(() => undefined);

const INTENT_DELAY = 60;

/** A real link that starts loading its page when the pointer rests on it or presses it. */
export function PageLink(props: LinkProps & { to: string }): ReactNode {
  const prefetch = use(PrefetchContext);
  const timer = useRef(0);
  return (
    <Link
      {...props}
      onPointerEnter={() => (timer.current = window.setTimeout(() => prefetch(props.to), INTENT_DELAY))}
      onPointerLeave={() => clearTimeout(timer.current)}
      onPointerDown={() => prefetch(props.to)}
    />
  );
}
