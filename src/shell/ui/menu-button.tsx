import { Ellipsis } from 'lucide-react';
import { type ReactNode, useRef, useState } from 'react';
import { Button, type ButtonProps } from './button.tsx';
import { ErrorBoundary } from './error-boundary.tsx';
import { onDemand } from './on-demand.tsx';

export interface MenuEntry {
  id: string;
  label: string;
  /** A second line, such as the reason why it is disabled. */
  description?: string;
  trailing?: ReactNode;
  isDisabled?: boolean;
  isDanger?: boolean;
  /** Set on each entry of a group that offers a choice. */
  isChosen?: boolean;
  /** The engine's name, where the entry is an action. */
  action?: string;
  run: () => void;
  /** Called when the entry is likely to be run next. */
  prepare?: () => void;
}

export const MenuPopover = onDemand(async () => (await import('./menu-popover.tsx')).MenuPopover);

export interface MenuButtonProps extends ButtonProps {
  label: string;
  /** Groups of entries. Built only when the menu opens, so that a thousand rows cost nothing. */
  groups: () => MenuEntry[][];
}

export function MenuButton({ label, groups, children, variant = 'quiet', ...props }: MenuButtonProps): ReactNode {
  const trigger = useRef<HTMLButtonElement>(null);
  const [isOpen, setIsOpen] = useState(false);
  return (
    <>
      <Button
        {...props}
        ref={trigger}
        variant={variant}
        aria-label={children ? props['aria-label'] : label}
        aria-haspopup="menu"
        aria-expanded={isOpen}
        onClick={() => setIsOpen(true)}
        onKeyDown={(event) => {
          if (event.key !== 'ArrowDown') return;
          event.preventDefault();
          setIsOpen(true);
        }}
      >
        {children ?? <Ellipsis />}
      </Button>
      {isOpen && (
        <ErrorBoundary onError={() => setIsOpen(false)}>
          <MenuPopover label={label} groups={groups()} trigger={trigger} onClose={() => setIsOpen(false)} />
        </ErrorBoundary>
      )}
    </>
  );
}
