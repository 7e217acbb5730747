import type { EntityView, ViewProperty } from './types.ts';

/** Asks for `packed` rows. Stock JSON describes every cell in full, which makes a long table ten times as large. */
export const ROWS_HEADER = 'Endcap-Rows';

/** A property's value, or its fields that differ from the property above it. */
type PackedCell = string | null | Partial<ViewProperty>;

/** What differs from the row before: first the view's own fields, then one entry for each property. */
type PackedRow = [Partial<EntityView>, ...PackedCell[]];

export type PackedView = Omit<EntityView, 'ChildViews'> & { ChildViews: (PackedView | PackedRow)[] };

const isSame = (left: unknown, right: unknown): boolean =>
  left === right || (typeof left === 'object' && JSON.stringify(left) === JSON.stringify(right));

/** Undefined where a field of `model` is missing in `next`, which no list of changes can say. */
function changedFields<Fields extends object>(
  model: Fields,
  next: Fields,
  skipped?: string,
): Partial<Fields> | undefined {
  for (const key in model) if (model[key] !== undefined && next[key] === undefined) return undefined;
  const changes: Partial<Fields> = {};
  for (const key in next) if (key !== skipped && !isSame(model[key], next[key])) changes[key] = next[key];
  return changes;
}

function packCell(above: ViewProperty | undefined, cell: ViewProperty): PackedCell | undefined {
  const changes = above && changedFields(above, cell, 'Value');
  return changes && (Object.keys(changes).length === 0 ? cell.Value : { ...changes, Value: cell.Value });
}

function packRow(above: EntityView | undefined, row: EntityView): PackedRow | undefined {
  if (!above || above.ChildViews.length + row.ChildViews.length > 0) return undefined;
  const changes = changedFields(above, row, 'Properties');
  const cells = row.Properties.map((cell, index) => packCell(above.Properties[index], cell));
  return changes && cells.every((cell) => cell !== undefined) ? [changes, ...cells] : undefined;
}

/** `readView` gives back the same view. */
export function packRows(view: EntityView): PackedView {
  return {
    ...view,
    ChildViews: view.ChildViews.map((row, index, rows) => packRow(rows[index - 1], row) ?? packRows(row)),
  };
}
