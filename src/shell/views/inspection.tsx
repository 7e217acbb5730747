import type { ReactNode } from 'react';
import type { EntityView } from '../../protocol/types.ts';
import { useText } from '../locale/use-text.ts';
import { usePreferences } from '../shell-context.ts';
import type { MenuEntry } from '../ui/menu-button.tsx';
import { observable, useObservable } from '../ui/observable.ts';
import { onDemand } from '../ui/on-demand.tsx';

const Inspector = onDemand(async () => (await import('./inspector.tsx')).Inspector);
const inspected = observable<EntityView | undefined>(undefined);

export const inspect = inspected.set;

/** One entry that shows the view's JSON, for those who asked for it in their preferences. */
export function useInspectEntry(view: EntityView): MenuEntry[] {
  const t = useText();
  const [{ developer }] = usePreferences();
  return developer ? [{ id: 'inspect', label: t('inspector.open'), run: () => inspect(view) }] : [];
}

export function Inspection(): ReactNode {
  const view = useObservable(inspected);
  return view && <Inspector view={view} onClose={() => inspect(undefined)} />;
}
