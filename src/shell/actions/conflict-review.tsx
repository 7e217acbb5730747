import { type ReactNode, useId, useState } from 'react';
import { useTranslation } from 'react-i18next';
import type { EntityView, ViewProperty } from '../../protocol/types.ts';
import { Display } from '../fields/display/display.tsx';
import cards from '../fields/edit/editors.module.css';
import { isBlank, isNumeric, plainText } from '../fields/plain-text.ts';
import { useFormats } from '../shell-context.ts';
import { Button } from '../ui/button.tsx';
import { DialogBody, DialogFooter, DialogForm } from '../ui/dialog.tsx';
import { Notice } from '../ui/notice.tsx';
import styles from './actions.module.css';
import type { Edits } from './edits.ts';
import type { Step } from './flow.ts';
import { type Difference, merge } from './merge.ts';

const DIALOG = ['dialog'] as const;

function Side({ view, properties }: { view: EntityView; properties?: ViewProperty[] }): ReactNode {
  const { t } = useTranslation();
  const filled = properties?.filter((property) => !isBlank(property));
  if (!filled?.length) return <em className="muted">{t(filled ? 'conflict.empty' : 'conflict.removed')}</em>;
  return filled.map((property) => (
    <div key={property.Name}>
      <Display property={property} view={view} contexts={DIALOG} />
    </div>
  ));
}

interface ConflictReviewProps {
  step: Step;
  fresh: EntityView;
  onAccept: (edits: Edits) => void;
  onCancel: () => void;
}

/** After a conflict: both values of each field that collides, to choose between, and what merges by itself. */
export function ConflictReview({ step, fresh, onAccept, onCancel }: ConflictReviewProps): ReactNode {
  const { t } = useTranslation();
  const formats = useFormats();
  const id = useId();
  const [theirsFor, setTheirsFor] = useState<ReadonlySet<string>>(new Set());
  const { edits, differences } = merge(step.view, step.edits, fresh, theirsFor);
  const merged = differences.filter(({ collides }) => !collides);
  // A bare number would not say which row is meant.
  const nameOf = (cell: ViewProperty): string =>
    (isNumeric(cell) ? `${cell.DisplayName} ` : '') + plainText(cell, formats);
  const titleOf = ({ row, label }: Difference): string => [row && nameOf(row), label].filter(Boolean).join(' · ');
  const choose = (key: string, side: 'theirs' | 'mine'): void =>
    setTheirsFor(new Set([...[...theirsFor].filter((other) => other !== key), ...(side === 'theirs' ? [key] : [])]));

  return (
    <DialogForm
      data-conflict
      onSubmit={(event) => {
        event.preventDefault();
        onAccept(edits);
      }}
    >
      <DialogBody isText>
        <Notice tone="warning">{t('conflict.intro')}</Notice>
        {differences
          .filter(({ collides }) => collides)
          .map((difference) => (
            <fieldset
              key={difference.key}
              className={styles.collision}
              data-collision={difference.key.replace(/^.*\//, '')}
            >
              <legend>{titleOf(difference)}</legend>
              <div className={cards.cards}>
                {(['theirs', 'mine'] as const).map((side) => (
                  <label key={side} className={cards.card} data-side={side}>
                    <input
                      type="radio"
                      name={id + difference.key}
                      checked={theirsFor.has(difference.key) === (side === 'theirs')}
                      onChange={() => choose(difference.key, side)}
                    />
                    <strong>{t(`conflict.${side}`)}</strong>
                    <div className={styles.side}>
                      <Side view={fresh} properties={difference[side]} />
                    </div>
                  </label>
                ))}
              </div>
            </fieldset>
          ))}
        {merged.length > 0 && (
          <section className={styles.earlier} data-merged>
            <h3>{t('conflict.alsoChanged')}</h3>
            <dl className={styles.merged}>
              {merged.map((difference) => (
                <div key={difference.key}>
                  <dt>{titleOf(difference)}</dt>
                  <dd>
                    <Side view={fresh} properties={difference.theirs} />
                  </dd>
                </div>
              ))}
            </dl>
          </section>
        )}
      </DialogBody>
      <DialogFooter>
        <Button data-command="cancel" onClick={onCancel}>
          {t('common.cancel')}
        </Button>
        <Button type="submit" data-command="merge" variant="primary" autoFocus>
          {t('conflict.accept')}
        </Button>
      </DialogFooter>
    </DialogForm>
  );
}
