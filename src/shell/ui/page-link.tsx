import { type ComponentProps, createContext, type MouseEvent, type ReactNode, use } from 'react';
import { useIntent } from './use-intent.ts';

/** What a link needs of the router. It never changes, so a table's links are not drawn again with each address. */
export interface Pages {
  href: (path: string) => string;
  prefetch: (path: string) => void;
  open: (path: string, state?: unknown) => void;
}

export const PagesContext = createContext<Pages>({ href: String, prefetch: () => undefined, open: () => undefined });

interface PageLinkProps extends Omit<ComponentProps<'a'>, 'href'> {
  to: string;
  /** Kept in the history entry. */
  state?: unknown;
}

const isPlainClick = (event: MouseEvent): boolean =>
  event.button === 0 && !(event.defaultPrevented || event.metaKey || event.ctrlKey || event.shiftKey || event.altKey);

/** A real link that starts loading its page when a click is likely. */
export function PageLink({ to, state, onClick, ...props }: PageLinkProps): ReactNode {
  const pages = use(PagesContext);
  return (
    <a
      {...useIntent(() => pages.prefetch(to))}
      {...props}
      href={pages.href(to)}
      onClick={(event) => {
        onClick?.(event);
        if (props.target || !isPlainClick(event)) return;
        event.preventDefault();
        pages.open(to, state);
      }}
    />
  );
}
