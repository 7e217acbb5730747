import { useQuery } from '@tanstack/react-query';
import { type ReactNode, useEffect, useEffectEvent, useRef, useState } from 'react';
import { useTranslation } from 'react-i18next';
import type { QueueDecision } from '../../../protocol/extensions.ts';
import { findPolicy } from '../../../protocol/policies.ts';
import type { EntityView } from '../../../protocol/types.ts';
import type { ContextTag } from '../../registry.ts';
import { useClient, usePreferences } from '../../shell-context.ts';
import { Button } from '../../ui/button.tsx';
import { DialogBody, DialogFooter } from '../../ui/dialog.tsx';
import { FailureNotice } from '../../ui/failure-notice.tsx';
import { isComposing } from '../../ui/hooks.ts';
import { Notice } from '../../ui/notice.tsx';
import { Views } from '../view.tsx';
import { CommentField } from './comment-field.tsx';
import { RowFacts } from './queue-row.tsx';
import styles from './queue.module.css';
import { asReference, decisionsOf, useDecide } from './use-decide.ts';

interface ReviewStepProps {
  queue: EntityView;
  contexts: readonly ContextTag[];
  row: EntityView;
  onMove?: (by: number) => void;
  onDecided: () => void;
  onClose: () => void;
}

export function ReviewStep({ queue, contexts, row, onMove, onDecided, onClose }: ReviewStepProps): ReactNode {
  const { t } = useTranslation();
  const client = useClient();
  const [{ singleKeys }] = usePreferences();
  const { isBusy, error, decide } = useDecide(queue);
  const [problem, setProblem] = useState('');
  /** The decision that waits for its comment. */
  const [pending, setPending] = useState<QueueDecision>();
  const [body, comment] = [useRef<HTMLDivElement>(null), useRef<HTMLTextAreaElement>(null)];
  const decisions = decisionsOf(queue);
  const Action = findPolicy(queue, 'QueuePolicy')?.OpenAction ?? '';
  // It is read once, and never replaced behind the reader's back.
  const { data: shown, ...reading } = useQuery({
    queryKey: [client.scope, 'review', row.ItemId],
    queryFn: ({ signal }) => client.ask({ ...asReference(row), Action }, signal),
    staleTime: 'static',
    gcTime: 0,
  });

  async function give(decision: QueueDecision): Promise<void> {
    if (!shown || reading.isFetching) return;
    const text = comment.current?.value.trim() ?? '';
    if (decision.NeedsComment && !text) {
      setPending(decision);
      return comment.current?.focus();
    }
    const [outcome] = (await decide([shown], decision, text)) ?? [];
    if (!outcome) return;
    if (!outcome.problem) return onDecided();
    setProblem(outcome.problem);
    await reading.refetch();
  }

  const onKeyDown = useEffectEvent((event: KeyboardEvent) => {
    // A key that is held down must not decide rows that nobody has read.
    if (event.repeat || isComposing(event) || isBusy) return;
    const hasModifier = event.ctrlKey || event.metaKey || event.altKey;
    const key = singleKeys && !hasModifier && event.target !== comment.current ? event.key.toLowerCase() : '';
    const decision = hasModifier && event.key === 'Enter' ? pending : decisions.find(({ Key }) => Key === key);
    const step = { j: 1, k: -1 }[key];
    if (decision ?? step) event.preventDefault();
    if (decision) void give(decision);
    else if (step) onMove?.(step);
  });
  useEffect(() => {
    body.current?.focus();
    const listener = (event: KeyboardEvent): void => onKeyDown(event);
    addEventListener('keydown', listener, true);
    return () => removeEventListener('keydown', listener, true);
  }, [body]);

  const keyHint = (key: string): ReactNode => singleKeys && <kbd aria-hidden>{key.toUpperCase()}</kbd>;
  const turn = (name: 'previous' | 'next', by: number, key: string): ReactNode => (
    <Button variant="quiet" data-command={name} aria-keyshortcuts={key} disabled={isBusy} onClick={() => onMove?.(by)}>
      {t(`queue.${name}`)} {keyHint(key)}
    </Button>
  );
  return (
    <div className={styles.step}>
      <DialogBody isText ref={body} data-review={shown && !reading.isFetching ? row.ItemId : undefined}>
        {problem && <Notice tone="critical">{problem}</Notice>}
        {(error ?? reading.error) !== null && <FailureNotice error={error ?? reading.error} />}
        {reading.isPending && <progress aria-label={t('common.loading')} />}
        {shown && <RowFacts row={shown} />}
        {shown && <Views views={shown.ChildViews} contexts={contexts} />}
        <CommentField ref={comment} isMissing={pending !== undefined} />
        {pending && <p className="muted">{t('queue.thenSend', { action: pending.DisplayName })}</p>}
      </DialogBody>
      <DialogFooter
        start={
          onMove && (
            <>
              {turn('previous', -1, 'k')}
              {turn('next', 1, 'j')}
            </>
          )
        }
      >
        <Button data-command="close" onClick={onClose}>
          {t('common.close')}
        </Button>
        {decisions.map((decision) => (
          <Button
            key={decision.Name}
            variant={decision.IsPrimary ? 'primary' : 'plain'}
            data-decision={decision.Name}
            aria-keyshortcuts={decision.Key}
            aria-disabled={!shown || isBusy}
            onClick={() => void give(decision)}
          >
            {decision.DisplayName} {keyHint(decision.Key)}
          </Button>
        ))}
      </DialogFooter>
    </div>
  );
}
