import { isObject } from './json.ts';
import type { Fields, View } from './types.ts';

/** The first difference between what was sent and what came back, apart from values. */
function difference(sent: unknown, got: unknown, path: string): string | undefined {
  if (Array.isArray(sent)) {
    if (!Array.isArray(got) || got.length !== sent.length) return `${path} has other members than were sent`;
    return sent.map((member, index) => difference(member, got[index], `${path}[${index}]`)).find(Boolean);
  }
  if (!isObject(sent)) return sent === got ? undefined : `${path} was changed`;
  if (!isObject(got)) return `${path} is not an object`;
  const added = Object.keys(got).find((key) => !(key in sent));
  if (added) return `${path}.${added} was not sent`;
  for (const key of Object.keys(sent)) {
    if (!(key in got)) return `${path}.${key} was lost`;
    if (key === 'Value' && (got.Value === null || typeof got.Value === 'string')) continue;
    const found = difference(sent[key], got[key], `${path}.${key}`);
    if (found) return found;
  }
}

/** A new row may differ from its model only in its identity and in being editable. */
function newRowDifference(model: View, got: unknown, path: string) {
  const neutral = (row: Fields) => ({
    ...row,
    ItemId: '',
    VersionedItemId: '',
    Properties: Array.isArray(row.Properties) ? row.Properties.map((cell) => ({ ...cell, IsReadOnly: false })) : null,
  });
  return difference(neutral(model), isObject(got) ? neutral(got) : got, path);
}

function gridDifference(sent: View, rows: unknown) {
  if (!Array.isArray(rows)) return 'view.ChildViews was lost';
  const sentRows = sent.ChildViews ?? [];
  const mayAdd = sent.Properties?.some(({ Name, Value }) => Name === 'AllowAdd' && Value?.toLowerCase() !== 'false');
  if (!mayAdd && rows.length > sentRows.length) return 'view.ChildViews has more rows than were sent';
  for (const [index, row] of rows.entries()) {
    const path = `view.ChildViews[${index}]`;
    if (sentRows.some((sentRow) => !difference(sentRow, row, path))) continue;
    const found = mayAdd ? newRowDifference(sentRows[0]!, row, path) : difference(sentRows[index], row, path);
    if (found) return found;
  }
}

function viewDifference(sent: View, got: View) {
  const expected = { ...sent, Action: got.Action };
  const hint = sent.UiHint?.toLowerCase();
  if (hint === 'mediapicker') expected.ItemId = got.ItemId;
  if (hint !== 'grid' && hint !== 'table') return difference(expected, got, 'view');
  return (
    difference({ ...expected, ChildViews: [] }, { ...got, ChildViews: [] }, 'view') ??
    gridDifference(sent, got.ChildViews)
  );
}

/** Remembers every view that went out, so that a submitted one can be held against it. */
export function createLedger() {
  const issued = new Map<string, Set<string>>();
  const keyOf = (view: View) => `${view.Name}/${view.EntityId}`;

  function record(view: View) {
    const texts = issued.get(keyOf(view)) ?? new Set();
    const text = JSON.stringify(view);
    texts.delete(text);
    issued.set(keyOf(view), texts.add(text));
    view.ChildViews?.forEach(record);
  }

  function objection(got: View) {
    const candidates = [...(issued.get(keyOf(got)) ?? [])].map((text): View => JSON.parse(text));
    // A form that names its action cannot be turned into another one.
    const found = candidates
      .filter((sent) => !sent.Action || sent.Action === got.Action)
      .map((sent) => viewDifference(sent, got));
    if (found.length === 0) return `No view '${got.Name}' for action '${got.Action}' was sent`;
    return found.includes(undefined) ? undefined : found.at(-1);
  }

  return { record, objection };
}
