import type { ReactNode } from 'react';
import { Panel, PanelContent } from '../panel.tsx';
import type { ViewProps } from '../view.tsx';
import { Tree } from './tree.tsx';

/** A tree as a panel. The view's action gives its levels. */
export function TreeView({ view, contexts }: ViewProps): ReactNode {
  return (
    <Panel view={view} contexts={contexts}>
      <PanelContent>
        <Tree source={view} action={view.Action} way={[]} />
      </PanelContent>
    </Panel>
  );
}
