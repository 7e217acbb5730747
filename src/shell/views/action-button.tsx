import type { ReactNode } from 'react';
import { useText } from '../locale/use-text.ts';
import { Button, buttonClass, type ButtonVariant } from '../ui/button.tsx';
import { PageLink } from '../ui/page-link.tsx';
import { showToast } from '../ui/toasts.tsx';
import { useIntent } from '../ui/use-intent.ts';
import type { ActionEntry } from './use-action-entries.ts';

/** A disabled action can still be focused and pressed, and then says why it is disabled. */
export function ActionButton({ entry, variant }: { entry: ActionEntry; variant: ButtonVariant }): ReactNode {
  const t = useText();
  const { label, shortLabel, description, isDisabled, href, action } = entry;
  const intent = useIntent(entry.prepare);
  if (href && !isDisabled) {
    return (
      <PageLink to={href} className={buttonClass(variant)} data-action={action}>
        {label}
      </PageLink>
    );
  }
  return (
    <Button
      {...intent}
      variant={variant}
      data-action={action}
      data-primary={variant === 'primary' || undefined}
      aria-disabled={isDisabled}
      title={description ?? (shortLabel && label)}
      onClick={isDisabled ? () => showToast(description ?? '', 'neutral') : entry.run}
    >
      {variant === 'primary' ? t('actions.opensDialog', { label }) : (shortLabel ?? label)}
    </Button>
  );
}
