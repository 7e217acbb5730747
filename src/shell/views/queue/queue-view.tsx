import { type ReactNode, useCallback, useMemo, useState } from 'react';
import { useTranslation } from 'react-i18next';
import type { QueueDecision } from '../../../protocol/extensions.ts';
import type { EntityView } from '../../../protocol/types.ts';
import { useAfterAction } from '../../actions/use-after-action.ts';
import type { ContextTag } from '../../registry.ts';
import { Button } from '../../ui/button.tsx';
import { Panel } from '../panel.tsx';
import { PagingFooter } from '../table/paging-footer.tsx';
import { useRows } from '../table/use-rows.ts';
import type { ViewProps } from '../view.tsx';
import { BulkDecision } from './bulk-decision.tsx';
import { QueueRow } from './queue-row.tsx';
import styles from './queue.module.css';
import { ReviewDialog } from './review-dialog.tsx';
import { ShowAll } from './show-all.tsx';
import { decisionsOf } from './use-decide.ts';

/** Each child waits for a decision, and shows beside its name what there is to decide. */
export function QueueView({ view, contexts }: ViewProps): ReactNode {
  const { t } = useTranslation();
  const listing = useRows(view);
  const { rows } = listing;
  const isNarrow = contexts.includes('narrow');
  // What is under review is only read, as in a dialog.
  const readOnly = useMemo((): ContextTag[] => (isNarrow ? ['dialog', 'narrow'] : ['dialog']), [isNarrow]);
  const refresh = useAfterAction();
  // A row is kept as it was when it was selected, so a list that reloads cannot slip a change in.
  const [selection, setSelection] = useState<EntityView[]>([]);
  const [bulk, setBulk] = useState<{ decision: QueueDecision; rows: EntityView[] }>();
  const [reviewed, setReviewed] = useState<EntityView>();
  const kept = new Map(selection.map((row) => [row.ItemId, row]));
  const chosen = rows.flatMap((row) => kept.get(row.ItemId) ?? []);
  const choose = useCallback((row: EntityView, isChosen: boolean) => {
    setSelection((earlier) => [...earlier.filter(({ ItemId }) => ItemId !== row.ItemId), ...(isChosen ? [row] : [])]);
  }, []);
  const close = (mayHaveChanged: boolean): void => {
    setBulk(undefined);
    setReviewed(undefined);
    if (!mayHaveChanged) return;
    setSelection([]);
    refresh();
  };

  return (
    <Panel view={view} contexts={contexts} count={listing.count} isEmpty={listing.isEmpty}>
      {rows.length > 0 && (
        <div>
          <div className={styles.bar}>
            <label>
              <input
                type="checkbox"
                data-select-all
                checked={chosen.length === rows.length}
                onChange={(event) =>
                  setSelection(event.target.checked ? rows.map((row) => kept.get(row.ItemId) ?? row) : [])
                }
              />
              {t('queue.selectAll')}
            </label>
            <ShowAll listing={listing} />
            <span role="status">{chosen.length > 0 && t('bulk.selected', { count: chosen.length })}</span>
            {chosen.length === 0 ? (
              <Button variant="primary" data-primary onClick={() => setReviewed(rows[0])}>
                {t('queue.reviewAll')}
              </Button>
            ) : (
              decisionsOf(view).map((decision) => (
                <Button
                  key={decision.Name}
                  variant={decision.IsPrimary ? 'primary' : 'plain'}
                  data-decision={decision.Name}
                  onClick={() => setBulk({ decision, rows: chosen })}
                >
                  {decision.DisplayName}…
                </Button>
              ))
            )}
          </div>
          <ul aria-busy={listing.isStale}>
            {rows.map((row) => (
              <QueueRow
                key={row.ItemId}
                row={kept.get(row.ItemId) ?? row}
                contexts={readOnly}
                isChosen={kept.has(row.ItemId)}
                onChoose={choose}
                onReview={setReviewed}
              />
            ))}
          </ul>
        </div>
      )}
      {(listing.paging?.page !== 1 || listing.count !== rows.length) && <PagingFooter listing={listing} />}
      {bulk && <BulkDecision queue={view} {...bulk} onClose={close} />}
      {reviewed && (
        <ReviewDialog queue={view} contexts={readOnly} rows={rows} first={reviewed} onClose={() => close(true)} />
      )}
    </Panel>
  );
}
