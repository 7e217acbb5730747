import { Check } from 'lucide-react';
import type { ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import { findPolicy } from '../../protocol/policies.ts';
import type { EntityView } from '../../protocol/types.ts';
import { Badge } from './badge.tsx';
import styles from './progress.module.css';

const TONES = { done: 'positive', current: 'warning', ahead: 'neutral' } as const;

/** The steps of the view's `ProgressPolicy`, if it has one. */
export function ProgressSteps({ view }: { view: EntityView }): ReactNode {
  const { t } = useTranslation();
  const steps = findPolicy(view, 'ProgressPolicy')?.Steps;
  if (!steps) return null;
  return (
    <ol className={styles.progress} aria-label={t('workflow.progress')}>
      {steps.map(({ DisplayName, Position }, index) => (
        <li key={index} data-position={Position} aria-current={Position === 'current' ? 'step' : undefined}>
          <Badge tone={TONES[Position]}>
            {Position === 'done' && <Check />}
            {DisplayName}
          </Badge>
        </li>
      ))}
    </ol>
  );
}
