import { memo, type ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import type { EntityView } from '../../../protocol/types.ts';
import { sameName, visibleProperties } from '../../../protocol/views.ts';
import { Display } from '../../fields/display/display.tsx';
import { hasType } from '../../fields/kinds.ts';
import { isBlank, plainText } from '../../fields/plain-text.ts';
import type { ContextTag } from '../../registry.ts';
import { useFormats } from '../../shell-context.ts';
import { Button } from '../../ui/button.tsx';
import { ChangeList } from '../diff-view.tsx';
import { View } from '../view.tsx';
import styles from './queue.module.css';

/** The properties after the first: short ones on a line, long ones as quotations. */
export function RowFacts({ row }: { row: EntityView }): ReactNode {
  const formats = useFormats();
  const facts = visibleProperties(row)
    .slice(1)
    .filter((property) => !isBlank(property));
  const long = facts.filter((property) => hasType(property, ['MultiLine']));
  const short = facts.filter((property) => !long.includes(property));
  return (
    <div className={styles.facts}>
      <p>{short.map((property) => plainText(property, formats)).join(' · ')}</p>
      {long.map(({ Name, Value }) => (
        <blockquote key={Name}>{Value}</blockquote>
      ))}
    </div>
  );
}

interface QueueRowProps {
  row: EntityView;
  contexts: readonly ContextTag[];
  isChosen: boolean;
  onChoose: (row: EntityView, isChosen: boolean) => void;
  onReview: (row: EntityView) => void;
}

export const QueueRow = memo(function QueueRow({
  row,
  contexts,
  isChosen,
  onChoose,
  onReview,
}: QueueRowProps): ReactNode {
  const { t } = useTranslation();
  const [title] = visibleProperties(row);
  const name = row.DisplayName;
  return (
    <li className={styles.row} data-queue-row={row.ItemId} data-chosen={isChosen || undefined}>
      <input
        type="checkbox"
        aria-label={t('bulk.select', { name })}
        checked={isChosen}
        onChange={(event) => onChoose(row, event.target.checked)}
      />
      <div>
        {title && <Display property={title} view={row} contexts={['cell']} />}
        <RowFacts row={row} />
      </div>
      <div className={styles.changes}>
        {row.ChildViews.map((child, index) =>
          sameName(child.UiHint, 'Diff') && child.ChildViews.length > 0 ? (
            <div key={index} className={styles.facts}>
              {child.ChildViews.length > 1 && <p>{child.DisplayName}</p>}
              <ChangeList view={child} contexts={contexts} />
            </div>
          ) : (
            <View key={index} view={child} contexts={contexts} />
          ),
        )}
      </div>
      <Button variant="text" aria-label={t('queue.reviewOne', { name })} onClick={() => onReview(row)}>
        {t('queue.review')}
      </Button>
    </li>
  );
});
