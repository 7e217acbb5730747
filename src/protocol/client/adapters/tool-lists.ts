import { findPolicy } from '../../policies.ts';
import type { EntityView } from '../../types.ts';

export interface ToolEntry {
  Name: string;
  DisplayName: string;
}

/** Inferred: environments and languages come as child views, else as a property's choices, else as properties. */
export function toolEntries({ ChildViews, Properties }: EntityView): ToolEntry[] {
  if (ChildViews.length > 0) {
    return ChildViews.map(({ Name, ItemId, DisplayName }) => ({
      Name: Name || ItemId,
      DisplayName: DisplayName || ItemId,
    }));
  }
  const choices = Properties.flatMap((property) => findPolicy(property, 'AvailableSelectionsPolicy')?.List ?? []);
  return choices.length > 0
    ? choices
    : Properties.map(({ Name, Value, DisplayName }) => ({ Name: Value || Name, DisplayName: Value || DisplayName }));
}

export function dashboardName(entry: EntityView): string {
  return entry.ItemId || entry.Name;
}
