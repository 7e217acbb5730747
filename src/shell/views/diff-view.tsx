import type { ReactNode } from 'react';
import type { EntityView } from '../../protocol/types.ts';
import { findProperty } from '../../protocol/views.ts';
import { Panel, PanelContent } from './panel.tsx';
import { ValueChange } from './value-change.tsx';
import type { ViewProps } from './view.tsx';
import styles from './views.module.css';

export function ChangeList({ view, contexts }: ViewProps): ReactNode {
  const changes: EntityView[] = view.ChildViews;
  // On a page of its own, a long list has all the room it needs.
  const scrolls = changes.length > 5 && contexts.includes('dialog');
  return (
    <dl
      className={`${styles.properties} ${styles.diff}`}
      tabIndex={scrolls ? 0 : undefined}
      data-long={scrolls || undefined}
    >
      {changes.map((change, index) => (
        <div key={index} data-item-id={change.ItemId}>
          <dt>{change.DisplayName}</dt>
          <dd>
            <ValueChange
              view={change}
              contexts={contexts}
              before={findProperty(change, 'Before')}
              after={findProperty(change, 'After')}
            />
          </dd>
        </div>
      ))}
    </dl>
  );
}

/** Each child is one change, with the properties `Before` and `After`. */
export function DiffView({ view, contexts }: ViewProps): ReactNode {
  const isEmpty = view.ChildViews.length === 0;
  return (
    <Panel view={view} contexts={contexts} isEmpty={isEmpty}>
      {!isEmpty && (
        <PanelContent>
          <ChangeList view={view} contexts={contexts} />
        </PanelContent>
      )}
    </Panel>
  );
}
