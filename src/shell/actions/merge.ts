import type { EntityView, ViewProperty } from '../../protocol/types.ts';
import { findProperty, sameName, visibleProperties } from '../../protocol/views.ts';
import { ADDED_ROW, childrenOf, editedValue, type Edits, isEditable, isPristine, noEdits } from './edits.ts';
import { mergeEntries } from './merge-entries.ts';

/** One field, or one row, that someone else changed while this form was open. */
export interface Difference {
  key: string;
  /** For a field in a row: the cell that names the row. */
  row?: ViewProperty;
  label: string;
  /** Absent where that side removed the row. */
  theirs?: ViewProperty[];
  mine?: ViewProperty[];
  /** Both sides changed it, in different ways. */
  collides: boolean;
}

export interface Merge {
  /** Edits to the fresh form. */
  edits: Edits;
  differences: Difference[];
}

interface Run {
  /** The keys of the collisions in which the user chose the other side. */
  theirsFor: ReadonlySet<string>;
  differences: Difference[];
}

const same = (left: string | null, right: string | null): boolean => (left ?? '') === (right ?? '');
const contentOf = (row: EntityView): string => JSON.stringify(visibleProperties(row).map(({ Value }) => Value ?? ''));

/** A row is known by its id, else by its read-only cells, else by its first cell. */
function identityOf(row: EntityView): string {
  const fixed = visibleProperties(row).filter((property) => property.IsReadOnly);
  const naming = fixed.length > 0 ? fixed : visibleProperties(row).slice(0, 1);
  return JSON.stringify([row.Name, row.ItemId, ...naming.map(({ Value }) => Value)]);
}

function mergeValues(base: EntityView, edits: Edits, fresh: EntityView, path: string, run: Run): Edits['values'] {
  return fresh.Properties.map((theirs) => {
    const index = base.Properties.findIndex(({ Name }) => sameName(Name, theirs.Name));
    const [before, edit = null] = [base.Properties[index], edits.values[index]];
    if (!before || theirs.IsHidden) return null;
    const mine = { ...before, Value: editedValue(edit, before) };
    if (!isEditable(theirs) && edit === null) return null;
    if (same(before.Value, theirs.Value) && isEditable(theirs)) return edit;
    if (same(mine.Value, theirs.Value)) return null;

    const key = `${path}/${theirs.Name}`;
    const both =
      typeof edit === 'string' && isEditable(theirs) ? mergeEntries(before, edit, theirs.Value ?? '') : undefined;
    const collides = edit !== null && isEditable(theirs) && both === undefined;
    run.differences.push({
      key,
      row: path ? visibleProperties(fresh)[0] : undefined,
      label: theirs.DisplayName,
      theirs: [theirs],
      mine: [mine],
      collides,
    });
    return both ?? (collides && !run.theirsFor.has(key) ? edit : null);
  });
}

function mergeRows(base: EntityView, edits: Edits, fresh: EntityView, path: string, run: Run): Edits[] {
  const unmatched = new Set(base.ChildViews.keys());
  const mineAt = (source: number): Edits | undefined => edits.children.find((node) => node.source === source);
  const report = (row: EntityView, key: string, sides: Pick<Difference, 'theirs' | 'mine' | 'collides'>): void =>
    void run.differences.push({ key, row: visibleProperties(row)[0], label: '', ...sides });

  const kept = fresh.ChildViews.flatMap((row, source): Edits[] => {
    const key = `${path}/${source}`;
    const baseIndex =
      [...unmatched].find((index) => identityOf(base.ChildViews[index] ?? row) === identityOf(row)) ?? -1;
    const [before, mine] = [base.ChildViews[baseIndex], mineAt(baseIndex)];
    unmatched.delete(baseIndex);
    if (before && mine) return [{ ...mergeNode(before, mine, row, key, run), source }];
    if (before && contentOf(before) === contentOf(row)) return [];
    if (row.Properties.some(isEditable))
      report(row, key, { theirs: visibleProperties(row), collides: before !== undefined });
    return before && !run.theirsFor.has(key) ? [] : [noEdits(row, source)];
  });

  // A row that they removed and this user edited can be put back, as a new one.
  const revived = childrenOf(base, edits).flatMap(([row, mine]): Edits[] => {
    if (mine.source === ADDED_ROW) return [mine];
    if (!unmatched.has(mine.source) || !row.Properties.some(isEditable)) return [];
    const key = `${path}/was-${mine.source}`;
    const values = row.Properties.map((property, index) => editedValue(mine.values[index], property));
    const collides = !isPristine(row, { ...mine, source: 0 });
    report(row, key, {
      mine: visibleProperties({
        ...row,
        Properties: row.Properties.map((cell, index) => ({ ...cell, Value: values[index] ?? null })),
      }),
      collides,
    });
    return collides && !run.theirsFor.has(key) ? [{ source: ADDED_ROW, values, children: [] }] : [];
  });
  return [...kept, ...revived];
}

function mergeNode(base: EntityView, edits: Edits, fresh: EntityView, path: string, run: Run): Edits {
  return {
    ...edits,
    values: mergeValues(base, edits, fresh, path, run),
    children: mergeRows(base, edits, fresh, path, run),
  };
}

/** A three-way merge of the form as it was opened, the user's edits to it, and the form as it is now. */
export function merge(
  base: EntityView,
  edits: Edits,
  fresh: EntityView,
  theirsFor: ReadonlySet<string> = new Set(),
): Merge {
  const run: Run = { theirsFor, differences: [] };
  return { edits: mergeNode(base, edits, fresh, '', run), differences: run.differences };
}

/** Carries typed values to a form that an earlier answer has changed. A choice that it no longer offers is dropped. */
export function carryOver(base: EntityView, edits: Edits, fresh: EntityView, opening: Edits): Edits {
  const values = fresh.Properties.map((property, index) => {
    const before = findProperty(base, property.Name);
    const isAlike =
      before &&
      isEditable(property) &&
      same(before.Value, property.Value) &&
      JSON.stringify(before.Policies) === JSON.stringify(property.Policies);
    return (isAlike ? edits.values[base.Properties.indexOf(before)] : null) ?? opening.values[index] ?? null;
  });
  return { ...opening, values };
}
