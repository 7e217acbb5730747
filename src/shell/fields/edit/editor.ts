import type { ComponentType } from 'react';
import type { EntityView, ViewProperty } from '../../../protocol/types.ts';
import type { Config } from '../../../protocol/client/config.ts';
import type { Formats } from '../../../protocol/formats.ts';
import { type ContextTag, pickRenderer, type Registry } from '../../registry.ts';
import { kindsOf } from '../kinds.ts';

/** What goes on the element that takes the input. */
export interface ControlProps {
  id: string;
  'aria-labelledby': string;
  'aria-describedby'?: string;
  'aria-invalid'?: boolean;
  'aria-required'?: boolean;
}

export interface InputProps {
  property: ViewProperty;
  /** What the user typed. It is read only on submit, so nothing is rewritten under the caret. */
  text: string;
  onChange: (text: string) => void;
  control: ControlProps;
  contexts: readonly ContextTag[];
  /** The present text of a property beside this one. */
  useSibling: (name: string | undefined) => string;
  /** For an input that holds others. */
  editors: Editors;
  /** What the engine said about an entry or member, and the positions that lead to it. */
  refusal?: { path: number[]; text: string };
}

export interface ReadingSetup {
  formats: Formats;
  dateFormat: Config['DateFormat'];
  sibling: (name: string) => string;
}

export type WireReading = { value: string } | { error: string };

export interface Editor {
  Input: ComponentType<InputProps>;
  /** `inline` puts the label after the input, as for a check box; `group` is for several inputs under one label. */
  label?: 'inline' | 'group';
  /** From the wire to the text to edit. The default keeps it. */
  toText?(value: string, property: ViewProperty, formats: Formats): string;
  /** From text that is not blank to the wire. The default keeps it. */
  toWire?(text: string, property: ViewProperty, setup: ReadingSetup): WireReading;
  /** The editor of a list or group is made of those of its parts. */
  withEditors?(editors: Editors): Editor;
}

export type Editors = Registry<Editor>;

export function editorOf(
  editors: Editors,
  property: ViewProperty,
  view: Pick<EntityView, 'Name'>,
  contexts: readonly ContextTag[],
): Editor {
  // A single line would drop the breaks of a text that has them.
  const kinds = [...kindsOf(property), ...(/[\r\n]/.test(property.Value ?? '') ? ['MultiLine'] : [])];
  const editor = pickRenderer(editors, { kinds, view: view.Name, contexts });
  return editor.withEditors?.(editors) ?? editor;
}
