import i18next from 'i18next';
import { findPolicy } from '../../protocol/policies.ts';
import type { EntityView, ViewProperty } from '../../protocol/types.ts';
import { sameName } from '../../protocol/views.ts';
import { type Editor, editorOf, type Editors, type ReadingSetup, type WireReading } from '../fields/edit/editor.ts';
import { isBlank } from '../fields/plain-text.ts';
import type { ContextTag } from '../registry.ts';
import { childrenOf, type Edit, type Edits, type FormNode, isEditable } from './edits.ts';

/** What the inputs hold: texts in the user's locale. */
export type Inputs = FormNode<string>;

export interface FormSetup extends Omit<ReadingSetup, 'sibling'> {
  editors: Editors;
  contexts: readonly ContextTag[];
}

export function setupForChildren(view: EntityView, setup: FormSetup): FormSetup {
  return sameName(view.UiHint, 'Grid') ? { ...setup, contexts: [...setup.contexts, 'cell'] } : setup;
}

function textOf(editor: Editor, property: ViewProperty, edit: Edit | undefined, setup: FormSetup): string {
  if (edit && typeof edit === 'object') return edit.unread;
  const value = edit ?? property.Value ?? '';
  return isEditable(property) ? (editor.toText?.(value, property, setup.formats) ?? value) : value;
}

export function toInputs(view: EntityView, edits: Edits, setup: FormSetup): Inputs {
  return {
    source: edits.source,
    picked: edits.picked ?? '',
    values: view.Properties.map((property, index) =>
      textOf(editorOf(setup.editors, property, view, setup.contexts), property, edits.values[index], setup),
    ),
    children: childrenOf(view, edits).map(([child, node]) => toInputs(child, node, setupForChildren(view, setup))),
  };
}

/** Undefined when the input shows what it was given, so that the value goes back byte for byte. */
function readChanged(view: EntityView, texts: string[], index: number, setup: FormSetup): WireReading | undefined {
  const [property, text = ''] = [view.Properties[index], texts[index]];
  if (!property || !isEditable(property)) return undefined;
  const editor = editorOf(setup.editors, property, view, setup.contexts);
  if (text === textOf(editor, property, null, setup)) return undefined;
  if (text.trim() === '') return { value: '' };
  const sibling = (name: string): string => texts[view.Properties.findIndex(({ Name }) => sameName(Name, name))] ?? '';
  return editor.toWire?.(text, property, { ...setup, sibling }) ?? { value: text };
}

export const isRequired = (property: ViewProperty): boolean =>
  property.IsRequired || findPolicy(property, 'ShownWhenPolicy') !== undefined;

/** False while a `ShownWhenPolicy` is not met. */
export function isShown(view: EntityView, texts: string[], property: ViewProperty): boolean {
  const condition = findPolicy(property, 'ShownWhenPolicy');
  return (
    !condition || texts[view.Properties.findIndex(({ Name }) => sameName(Name, condition.Property))] === condition.Value
  );
}

/** What is wrong with one input, in the user's words. */
export function inputError(view: EntityView, texts: string[], index: number, setup: FormSetup): string | undefined {
  const property = view.Properties[index];
  if (!property || !isShown(view, texts, property)) return undefined;
  const reading = readChanged(view, texts, index, setup);
  if (reading && 'error' in reading) return reading.error;
  if (!isRequired(property) || editorOf(setup.editors, property, view, setup.contexts).label === 'inline')
    return undefined;
  return isBlank({ ...property, Value: reading?.value ?? property.Value }) ? i18next.t('fields.required') : undefined;
}

export function toEdits(view: EntityView, inputs: Inputs, setup: FormSetup): Edits {
  return {
    source: inputs.source,
    picked: inputs.picked || undefined,
    values: view.Properties.map((property, index) => {
      const reading = isShown(view, inputs.values, property)
        ? readChanged(view, inputs.values, index, setup)
        : undefined;
      return reading ? ('value' in reading ? reading.value : { unread: inputs.values[index] ?? '' }) : null;
    }),
    children: childrenOf(view, inputs).map(([child, node]) => toEdits(child, node, setupForChildren(view, setup))),
  };
}
