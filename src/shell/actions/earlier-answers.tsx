import type { ReactNode } from 'react';
import type { EntityView, ViewProperty } from '../../protocol/types.ts';
import { findProperty } from '../../protocol/views.ts';
import { isBlank } from '../fields/plain-text.ts';
import { useText } from '../locale/use-text.ts';
import { PropertyList } from '../views/property-list.tsx';
import styles from './actions.module.css';
import { applyEdits, isEditable } from './edits.ts';
import type { Step } from './flow.ts';

const DIALOG = ['dialog'] as const;

function answersIn(steps: Step[]): ViewProperty[] {
  return steps.flatMap(({ view, edits }) => applyEdits(view, edits).Properties.filter(isEditable));
}

/** Engines repeat earlier answers read-only, or not at all. Either way they are shown once, above the form. */
export function withoutAnswered(view: EntityView, earlier: Step[]): EntityView {
  if (earlier.length === 0) return view;
  const answers = { Properties: answersIn(earlier) };
  const isRepeat = (property: ViewProperty): boolean =>
    property.IsReadOnly && findProperty(answers, property.Name) !== undefined;
  return {
    ...view,
    Properties: view.Properties.map((property) => (isRepeat(property) ? { ...property, IsHidden: true } : property)),
  };
}

export function EarlierAnswers({ steps }: { steps: Step[] }): ReactNode {
  const t = useText();
  const [first] = steps;
  if (!first) return null;
  return (
    <section className={styles.earlier} data-earlier-answers>
      <h3>{t('actions.earlierAnswers')}</h3>
      <PropertyList
        view={first.view}
        properties={answersIn(steps).filter((answer) => !isBlank(answer))}
        contexts={DIALOG}
      />
    </section>
  );
}
