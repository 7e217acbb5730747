import { type ReactNode, useRef, useState } from 'react';
import { useTranslation } from 'react-i18next';
import type { QueueDecision } from '../../../protocol/extensions.ts';
import type { EntityView } from '../../../protocol/types.ts';
import actions from '../../actions/actions.module.css';
import { Badge } from '../../ui/badge.tsx';
import { Button } from '../../ui/button.tsx';
import { Dialog, DialogBody, DialogFooter } from '../../ui/dialog.tsx';
import { FailureNotice } from '../../ui/failure-notice.tsx';
import { CommentField } from './comment-field.tsx';
import { type RowOutcome, useDecide } from './use-decide.ts';

/** What failed comes first, since that is what the user must still see to. */
function Outcomes({ outcomes, onClose }: { outcomes: RowOutcome[]; onClose: () => void }): ReactNode {
  const { t } = useTranslation();
  const done = outcomes.filter(({ problem }) => !problem);
  return (
    <>
      <DialogBody isText data-bulk="finished">
        <p role="status">{t('bulk.summary', { done: done.length, total: outcomes.length })}</p>
        <ul className={actions.results}>
          {[...outcomes.filter(({ problem }) => problem), ...done].map(({ row, problem }) => (
            <li key={row.ItemId} data-item-id={row.ItemId} data-result={problem ? 'failed' : 'done'}>
              <span>{row.DisplayName}</span>
              <Badge tone={problem ? 'critical' : 'positive'}>{t(problem ? 'bulk.failed' : 'bulk.done')}</Badge>
              {problem && <p className="muted">{problem}</p>}
            </li>
          ))}
        </ul>
      </DialogBody>
      <DialogFooter>
        <Button autoFocus data-command="close" onClick={onClose}>
          {t('common.close')}
        </Button>
      </DialogFooter>
    </>
  );
}

interface BulkDecisionProps {
  queue: EntityView;
  rows: EntityView[];
  decision: QueueDecision;
  onClose: (wasSent: boolean) => void;
}

export function BulkDecision({ queue, rows, decision, onClose }: BulkDecisionProps): ReactNode {
  const { t } = useTranslation();
  const { isBusy, error, decide } = useDecide(queue);
  const [outcomes, setOutcomes] = useState<RowOutcome[]>();
  const [isMissing, setIsMissing] = useState(false);
  const comment = useRef<HTMLTextAreaElement>(null);
  const close = (): void => onClose(outcomes !== undefined || error !== undefined);

  async function submit(): Promise<void> {
    const text = comment.current?.value.trim() ?? '';
    const lacksComment = decision.NeedsComment === true && !text;
    setIsMissing(lacksComment);
    if (lacksComment) return comment.current?.focus();
    const results = await decide(rows, decision, text);
    if (results) setOutcomes(results);
  }

  return (
    <Dialog
      name="endcap:decide"
      title={decision.DisplayName}
      subtitle={t('bulk.selected', { count: rows.length })}
      onClose={isBusy ? undefined : close}
    >
      {outcomes ? (
        <Outcomes outcomes={outcomes} onClose={close} />
      ) : (
        <>
          <DialogBody>
            <p>{t('queue.asShown')}</p>
            <CommentField ref={comment} autoFocus isMissing={isMissing} />
            {isBusy && <progress aria-label={t('common.loading')} />}
            {error !== undefined && <FailureNotice error={error} />}
          </DialogBody>
          <DialogFooter>
            <Button data-command="cancel" disabled={isBusy} onClick={close}>
              {t('common.cancel')}
            </Button>
            <Button variant="primary" data-command="submit" aria-disabled={isBusy} onClick={() => void submit()}>
              {decision.DisplayName}
            </Button>
          </DialogFooter>
        </>
      )}
    </Dialog>
  );
}
