import type { EntityView, ViewProperty } from '../../protocol/types.ts';
import { pickedItemId } from '../../protocol/client/adapters/media.ts';
import { hasType, selectionsOf } from '../fields/kinds.ts';

/** Per property: null when untouched, a value for the wire, or text that could not be read as one yet. */
export type Edit = null | string | { unread: string };

export const ADDED_ROW = -1;

/** Mirrors a form's views. A row that is left out of `children` was removed. */
export interface FormNode<Value> {
  /** The child of the parent view that it stands for, or `ADDED_ROW`. */
  source: number;
  values: Value[];
  children: FormNode<Value>[];
  /** The media item that was picked. */
  picked?: string;
}

/** What the user changed, in no particular locale. */
export type Edits = FormNode<Edit>;

export function isEditable(property: ViewProperty): boolean {
  return !property.IsHidden && !property.IsReadOnly && !hasType(property, ['DownloadCsv']);
}

export function hasEditable(view: EntityView): boolean {
  return view.Properties.some(isEditable) || view.ChildViews.some(hasEditable);
}

/** A new row is modelled on the first, with empty values that can be edited. */
export function blankRow(grid: EntityView): EntityView | undefined {
  const [model] = grid.ChildViews;
  const blank = (property: ViewProperty): ViewProperty => ({ ...property, Value: '', IsReadOnly: false });
  return (
    model && { ...model, ItemId: '', VersionedItemId: '', Properties: model.Properties.map(blank), ChildViews: [] }
  );
}

export function childFor(view: EntityView, source: number): EntityView | undefined {
  return source === ADDED_ROW ? blankRow(view) : view.ChildViews[source];
}

/** Pairs each of a node's children with the view that it stands for. */
export function childrenOf<Value>(view: EntityView, node: FormNode<Value>): [EntityView, FormNode<Value>][] {
  return node.children.flatMap((child) => {
    const childView = childFor(view, child.source);
    return childView ? [[childView, child] as [EntityView, FormNode<Value>]] : [];
  });
}

export function noEdits(view: EntityView, source = 0): Edits {
  return { source, values: view.Properties.map(() => null), children: view.ChildViews.map(noEdits) };
}

function preselection(property: ViewProperty): Edit {
  const choices = selectionsOf(property) ?? [];
  if (property.Value || !isEditable(property)) return null;
  const only = property.IsRequired && choices.length === 1 ? choices[0] : undefined;
  return (choices.find((choice) => choice.IsDefault) ?? only)?.Name ?? null;
}

/** How a form opens: an empty choice takes its default, or the only one there is. */
export function openingEdits(view: EntityView, source = 0): Edits {
  return { source, values: view.Properties.map(preselection), children: view.ChildViews.map(openingEdits) };
}

export function isPristine(view: EntityView, edits: Edits): boolean {
  const essence = ({ source, values, children, picked }: Edits): unknown[] => [
    source,
    values,
    picked ?? '',
    children.map(essence),
  ];
  return JSON.stringify(essence(edits)) === JSON.stringify(essence(openingEdits(view)));
}

export function editedValue(edit: Edit | undefined, property: ViewProperty): string | null {
  return typeof edit === 'string' ? edit : (edit?.unread ?? property.Value);
}

/** The view to submit. A property that was not touched is the very object that was received. */
export function applyEdits(view: EntityView, edits: Edits): EntityView {
  return {
    ...view,
    ItemId: edits.picked ? pickedItemId(view, edits.picked) : view.ItemId,
    Properties: view.Properties.map((property, index) => {
      const Value = editedValue(edits.values[index], property);
      return Value === property.Value ? property : { ...property, Value };
    }),
    ChildViews: childrenOf(view, edits).map(([child, node]) => applyEdits(child, node)),
  };
}
