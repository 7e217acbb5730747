import type { EntityView, Message } from '../../protocol/types.ts';
import { sameName } from '../../protocol/views.ts';
import { childrenOf, type Edits, isEditable } from './edits.ts';

export interface PlacedMessages {
  /** Texts by the name of their input, with the way to the entry or member that is meant. */
  atFields: [name: string, text: string, path?: string[]][];
  general: Message[];
}

/** Inferred: a stock engine names the property only in its text, and in quotes. */
function namesProperty({ PropertyName, Text }: Message, name: string): boolean {
  if (PropertyName) return sameName(PropertyName, name);
  return [...Text.matchAll(/['"“„«「]\s?(\w+)\s?['"”“»」]/g)].some(([, quoted = '']) => sameName(quoted, name));
}

function inputNamed(message: Message, form: EntityView, edits: Edits): string | undefined {
  const { RowIndex } = message;
  const view = RowIndex === undefined ? form : childrenOf(form, edits)[RowIndex]?.[0];
  const named = (view?.Properties ?? []).flatMap((property, index) =>
    isEditable(property) && namesProperty(message, property.Name) ? index : [],
  );
  return named.length === 1 ? `${RowIndex === undefined ? '' : `children.${RowIndex}.`}values.${named[0]}` : undefined;
}

/** A message goes to its field when it names exactly one that can be edited; any other is shown above the form. */
export function placeMessages(messages: Message[], form: EntityView, edits: Edits): PlacedMessages {
  const placed: PlacedMessages = { atFields: [], general: [] };
  for (const message of messages) {
    const name = inputNamed(message, form, edits);
    if (name && !placed.atFields.some(([taken]) => taken === name))
      placed.atFields.push([name, message.Text, message.ValuePath?.map(String)]);
    else placed.general.push(message);
  }
  return placed;
}
