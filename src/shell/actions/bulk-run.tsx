import type { ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import type { Command } from '../../protocol/types.ts';
import { useClient } from '../shell-context.ts';
import { Badge } from '../ui/badge.tsx';
import { Button } from '../ui/button.tsx';
import { DialogBody, DialogFooter } from '../ui/dialog.tsx';
import styles from './actions.module.css';
import type { Step } from './flow.ts';
import type { Launch } from './launch.ts';
import { useBulkRun } from './use-bulk-run.ts';

const TONES = {
  done: 'positive',
  failed: 'critical',
  unknown: 'warning',
  waiting: 'neutral',
  skipped: 'neutral',
} as const;

interface BulkRunProps {
  launch: Launch;
  steps: Step[];
  /** Where there was a form, the first row is already done. */
  firstResult?: Command;
  onClose: () => void;
}

export function BulkRun({ launch, steps, firstResult, onClose }: BulkRunProps): ReactNode {
  const { t } = useTranslation();
  const { results, isRunning, stop } = useBulkRun(useClient(), launch, steps, firstResult);
  const targets = launch.targets ?? [];
  const summary = t('bulk.summary', {
    done: results.filter(({ status }) => status === 'done').length,
    total: targets.length,
  });
  return (
    <>
      <DialogBody isText data-bulk={isRunning ? 'running' : 'finished'}>
        <div>
          <p role="status">{summary}</p>
          <progress aria-label={summary} max={targets.length} value={results.length} />
        </div>
        <ul className={styles.results}>
          {targets.map(({ itemId, label }, index) => {
            const status = results[index]?.status ?? (isRunning ? 'waiting' : 'skipped');
            return (
              <li key={index} data-item-id={itemId} data-result={status}>
                <span>{label}</span>
                <Badge tone={TONES[status]}>{t(`bulk.${status}`)}</Badge>
                {status !== 'done' && results[index] && <p className="muted">{results[index].text}</p>}
              </li>
            );
          })}
        </ul>
      </DialogBody>
      <DialogFooter>
        <Button autoFocus data-command={isRunning ? 'stop' : 'close'} onClick={isRunning ? stop : onClose}>
          {t(isRunning ? 'bulk.stop' : 'common.close')}
        </Button>
      </DialogFooter>
    </>
  );
}
