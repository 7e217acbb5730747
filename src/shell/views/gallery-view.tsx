import type { ReactNode } from 'react';
import { mediaItem } from '../../protocol/client/adapters/media.ts';
import { sortActions } from '../../protocol/client/adapters/row-actions.ts';
import { Display } from '../fields/display/display.tsx';
import { Picture } from '../fields/display/image-display.tsx';
import { Panel, PanelContent } from './panel.tsx';
import { RowActions } from './row-actions.tsx';
import { useActionEntries } from './use-action-entries.ts';
import type { ViewProps } from './view.tsx';
import styles from './views.module.css';

export function GalleryView({ view, contexts }: ViewProps): ReactNode {
  const toEntry = useActionEntries();
  const { forView, forRows } = sortActions(view);
  const tiles = view.ChildViews;
  return (
    <Panel view={view} contexts={contexts} count={tiles.length} isEmpty={tiles.length === 0} actions={forView}>
      {tiles.length > 0 && (
        <PanelContent>
          <ul className={styles.gallery}>
            {tiles.map((tile) => (
              <li key={tile.ItemId} data-item-id={tile.ItemId}>
                <Picture url={mediaItem(tile).imageUrl} />
                {tile.Properties.filter(({ UiType }) => UiType === 'Badge').map((badge) => (
                  <Display key={badge.Name} property={badge} view={tile} contexts={contexts} />
                ))}
                <div>
                  <span title={tile.DisplayName}>{tile.DisplayName}</span>
                  <RowActions owner={view} row={tile} actions={forRows} toEntry={toEntry} />
                </div>
              </li>
            ))}
          </ul>
        </PanelContent>
      )}
    </Panel>
  );
}
