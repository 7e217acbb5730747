import { type ReactNode, useState } from 'react';
import { useTranslation } from 'react-i18next';
import type { EntityView } from '../../../protocol/types.ts';
import type { ContextTag } from '../../registry.ts';
import { Dialog } from '../../ui/dialog.tsx';
import { ReviewStep } from './review-step.tsx';

interface ReviewDialogProps {
  queue: EntityView;
  contexts: readonly ContextTag[];
  rows: EntityView[];
  first: EntityView;
  onClose: () => void;
}

/** Walks through the rows. After a decision the next one opens, and after the last the dialog closes. */
export function ReviewDialog({ queue, contexts, rows, first, onClose }: ReviewDialogProps): ReactNode {
  const { t } = useTranslation();
  const [{ open, index }, setPlace] = useState({ open: rows, index: Math.max(rows.indexOf(first), 0) });
  const row = open[index];
  if (!row) return null;
  const move = (by: number): void => setPlace({ open, index: (index + by + open.length) % open.length });
  const onDecided = (): void => {
    const rest = open.filter((other) => other !== row);
    if (rest.length === 0) onClose();
    else setPlace({ open: rest, index: index % rest.length });
  };
  return (
    <Dialog
      name="endcap:review"
      size="large"
      title={row.DisplayName}
      subtitle={t('queue.position', { number: index + 1, total: open.length })}
      onClose={onClose}
    >
      <ReviewStep
        key={row.ItemId}
        queue={queue}
        contexts={contexts}
        row={row}
        onMove={open.length > 1 ? move : undefined}
        onDecided={onDecided}
        onClose={onClose}
      />
    </Dialog>
  );
}
