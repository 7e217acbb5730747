import { findPolicy } from '../../../protocol/policies.ts';
import type { EntityView, ViewProperty } from '../../../protocol/types.ts';
import { hasType } from '../../fields/kinds.ts';

/** Rows need not have the same properties. A column is the first visible property of its name. */
export function columnsOf(rows: EntityView[]): ViewProperty[] {
  const columns = new Map<string, ViewProperty>();
  const filled = new Set<string>();
  for (const row of rows) {
    for (const property of row.Properties) {
      if (property.IsHidden || filled.has(property.Name)) continue;
      const key = property.Name.toLowerCase();
      if (!columns.has(key)) columns.set(key, property);
      if (property.Value) filled.add(key).add(property.Name);
    }
  }
  // A column of placeholders says nothing.
  return [...columns]
    .filter(([key, column]) => column.UiType !== 'Image' || filled.has(key))
    .map(([, column]) => column);
}

export function sortFieldOf(column: ViewProperty): string | undefined {
  return (
    findPolicy(column, 'SortPolicy')?.Field ?? (hasType(column, ['Sortable']) ? column.Name.toLowerCase() : undefined)
  );
}
