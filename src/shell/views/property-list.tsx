import type { ReactNode } from 'react';
import type { EntityView, ViewProperty } from '../../protocol/types.ts';
import { Display } from '../fields/display/display.tsx';
import { isBlank } from '../fields/plain-text.ts';
import type { ContextTag } from '../registry.ts';
import styles from './views.module.css';

interface PropertyListProps {
  view: EntityView;
  properties: ViewProperty[];
  contexts: readonly ContextTag[];
}

export function PropertyList({ view, properties, contexts }: PropertyListProps): ReactNode {
  return (
    <dl className={styles.properties}>
      {properties.map((property, index) => (
        <div key={index}>
          <dt>{property.DisplayName}</dt>
          <dd data-property={property.Name} data-value={property.Value} data-blank={isBlank(property) || undefined}>
            <Display property={property} view={view} contexts={contexts} />
          </dd>
        </div>
      ))}
    </dl>
  );
}
