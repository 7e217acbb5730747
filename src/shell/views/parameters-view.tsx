import { useQuery } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import type { EntityView } from '../../protocol/types.ts';
import { findProperty, withValues } from '../../protocol/views.ts';
import { engineQuery } from '../client/queries.ts';
import { useClient } from '../shell-context.ts';
import { FailureNotice } from '../ui/failure-notice.tsx';
import { onDemand } from '../ui/on-demand.tsx';
import { Panel, PanelContent } from './panel.tsx';
import styles from './parameters.module.css';
import { useUrlState } from './use-url-state.ts';
import { type ViewProps, Views } from './view.tsx';

const ParameterInputs = onDemand(async () => (await import('./parameter-inputs.tsx')).ParameterInputs);

/** The URL has no room for an empty value, which may differ from the first one. */
const CLEARED = '-';

/** Inputs above results. A change submits the view's action, which only reads, and shows the view that comes back. */
export function ParametersView({ view, contexts }: ViewProps): ReactNode {
  const client = useClient();
  const [params, setParams] = useUrlState();
  const chosen = Object.fromEntries(
    view.Properties.flatMap(({ Name }) => {
      const value = params.get(`${view.Name}.${Name}`);
      return value === null ? [] : [[Name, value === CLEARED ? '' : value]];
    }),
  );
  const isChanged = Object.keys(chosen).length > 0;
  const request: EntityView = { ...withValues(view, chosen), ChildViews: [] };
  const key = ['parameters', view.EntityId, view.EntityVersion, view.ItemId, view.Name, chosen];
  const { data, error, isPlaceholderData } = useQuery({
    ...engineQuery(client, key, async (signal) => (await client.ask(request, signal)) ?? request),
    enabled: isChanged,
  });
  const shown = (isChanged && data) || view;
  // An answer can give the label of a value that the URL holds only as an id.
  const Properties = view.Properties.map((it) => ({ ...it, Policies: (findProperty(shown, it.Name) ?? it).Policies }));

  const choose = (values: Record<string, string | undefined>): void => {
    const changes = Object.entries(values).map(
      ([name, value]) => [`${view.Name}.${name}`, value === '' ? CLEARED : value] as const,
    );
    const firstPages = shown.ChildViews.map(({ Name }) => [`${Name}.page`, undefined] as const);
    setParams(Object.fromEntries([...changes, ...firstPages]));
  };

  return (
    <Panel view={view} contexts={contexts} shown={shown}>
      <div className={styles.inputs} data-parameters>
        <ParameterInputs view={{ ...view, Properties }} chosen={chosen} contexts={contexts} onChoose={choose} />
      </div>
      {isChanged && error ? (
        <PanelContent>
          <FailureNotice error={error} />
        </PanelContent>
      ) : (
        <div className={styles.results} aria-busy={isChanged && (isPlaceholderData || !data)}>
          <Views views={shown.ChildViews} contexts={contexts} />
        </div>
      )}
    </Panel>
  );
}
