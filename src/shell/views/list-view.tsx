import type { ReactNode } from 'react';
import { humanize, visibleProperties } from '../../protocol/views.ts';
import { sortActions } from '../../protocol/client/adapters/row-actions.ts';
import { isBlank } from '../fields/plain-text.ts';
import { Panel, PanelContent } from './panel.tsx';
import { PropertyList } from './property-list.tsx';
import { RowActions } from './row-actions.tsx';
import { PagingFooter } from './table/paging-footer.tsx';
import { useRows } from './table/use-rows.ts';
import { useActionEntries } from './use-action-entries.ts';
import { type ViewProps, Views } from './view.tsx';
import styles from './views.module.css';

/** Each child is a card. */
export function ListView({ view, contexts }: ViewProps): ReactNode {
  const toEntry = useActionEntries();
  const listing = useRows(view);
  const { forView, forRows, forEither } = sortActions(view);
  return (
    <Panel
      view={view}
      contexts={contexts}
      count={listing.count}
      isEmpty={listing.isEmpty}
      actions={forView}
      menuActions={forEither}
    >
      {listing.rows.length > 0 && (
        <PanelContent>
          <ul className={styles.cards}>
            {listing.rows.map((card, index) => (
              <li key={index} data-item-id={card.ItemId}>
                <div>
                  {card.DisplayName !== humanize(card.Name) && <h3>{card.DisplayName}</h3>}
                  <PropertyList
                    view={card}
                    properties={visibleProperties(card).filter((property) => !isBlank(property))}
                    contexts={contexts}
                  />
                  <Views views={card.ChildViews} contexts={contexts} />
                </div>
                {!contexts.includes('dialog') && (
                  <RowActions owner={view} row={card} actions={forRows} toEntry={toEntry} />
                )}
              </li>
            ))}
          </ul>
        </PanelContent>
      )}
      <PagingFooter listing={listing} />
    </Panel>
  );
}
