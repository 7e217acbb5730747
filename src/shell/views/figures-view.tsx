import type { ReactNode } from 'react';
import { findPolicy } from '../../protocol/policies.ts';
import { visibleProperties } from '../../protocol/views.ts';
import { Display } from '../fields/display/display.tsx';
import { hasType } from '../fields/kinds.ts';
import { isBlank, isNumeric } from '../fields/plain-text.ts';
import { ProgressSteps } from '../ui/progress-steps.tsx';
import styles from './figures.module.css';
import { Panel, PanelContent } from './panel.tsx';
import type { ViewProps } from './view.tsx';

/** How some work stands: its steps, its numbers as tiles, and its other properties as lines of text. */
export function FiguresView({ view, contexts }: ViewProps): ReactNode {
  const filled = visibleProperties(view).filter((property) => !isBlank(property));
  const figures = filled.filter(isNumeric);
  const hasBody = filled.length > 0 || findPolicy(view, 'ProgressPolicy') !== undefined;
  return (
    <Panel view={view} contexts={contexts} isEmpty={!hasBody && !findPolicy(view, 'EntityViewMessagePolicy')}>
      {hasBody && (
        <PanelContent>
          <div className={styles.body}>
            <ProgressSteps view={view} />
            {figures.length > 0 && (
              <dl className={styles.figures}>
                {figures.map((property) => (
                  <div key={property.Name} data-figure={findPolicy(property, 'TonePolicy')?.Tone ?? 'neutral'}>
                    <dt>{property.DisplayName}</dt>
                    <dd data-property={property.Name} data-value={property.Value}>
                      <Display property={property} view={view} contexts={contexts} />
                    </dd>
                  </div>
                ))}
              </dl>
            )}
            {filled
              .filter((property) => !isNumeric(property))
              .map((property, index) => (
                <p key={index} data-property={property.Name} data-value={property.Value}>
                  {hasType(property, ['Progress']) && <span className="muted">{property.DisplayName}</span>}
                  <Display property={property} view={view} contexts={contexts} />
                </p>
              ))}
          </div>
        </PanelContent>
      )}
    </Panel>
  );
}
