import { type ComponentType, createContext, type ReactNode, use } from 'react';
import type { EntityView } from '../../protocol/types.ts';
import { byRank } from '../../protocol/views.ts';
import { useText } from '../locale/use-text.ts';
import { type ContextTag, pickRenderer, type Registry } from '../registry.ts';
import { ErrorBoundary } from '../ui/error-boundary.tsx';
import { Notice } from '../ui/notice.tsx';
import { Panel, PanelContent } from './panel.tsx';

export interface ViewProps {
  view: EntityView;
  contexts: readonly ContextTag[];
}

export type ViewRenderers = Registry<ComponentType<ViewProps>>;

export const ViewRenderersContext = createContext<ViewRenderers>({ entries: [], fallback: () => null });

export function useViewRenderer({ view, contexts }: ViewProps): {
  Renderer: ComponentType<ViewProps>;
  isFallback: boolean;
} {
  const renderers = use(ViewRenderersContext);
  const Renderer = pickRenderer(renderers, { kinds: [view.UiHint], view: view.Name, contexts });
  return { Renderer, isFallback: Renderer === renderers.fallback };
}

/** Draws any view. A renderer that throws takes down only its own panel. */
export function View(props: ViewProps): ReactNode {
  const t = useText();
  const { Renderer } = useViewRenderer(props);
  const failed = (error: Error): ReactNode => (
    <Panel {...props} view={{ ...props.view, Policies: [] }}>
      <PanelContent>
        <Notice tone="critical" title={t('errors.panel')}>
          {error.message}
        </Notice>
      </PanelContent>
    </Panel>
  );
  return (
    <ErrorBoundary fallback={failed} resetKey={props.view}>
      <Renderer {...props} />
    </ErrorBoundary>
  );
}

export function Views({ views, contexts }: { views: EntityView[]; contexts: readonly ContextTag[] }): ReactNode {
  return byRank(views).map((view) => (
    <View
      key={`${view.Name} ${views.filter(({ Name }) => Name === view.Name).indexOf(view)}`}
      view={view}
      contexts={contexts}
    />
  ));
}
