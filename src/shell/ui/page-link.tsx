import { createContext, type ReactNode, use } from 'react';
import { Link, type LinkProps } from 'react-router';
import { useIntent } from './use-intent.ts';

export const PrefetchContext = createContext<(path: string) => void>(() => undefined);

/** A real link that starts loading its page when a click is likely. */
export function PageLink(props: LinkProps & { to: string }): ReactNode {
  const prefetch = use(PrefetchContext);
  return <Link {...useIntent(() => prefetch(props.to))} {...props} />;
}
