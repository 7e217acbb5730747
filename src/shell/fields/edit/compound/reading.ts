import i18next from 'i18next';
import {
  decodeEntries,
  encodeEntries,
  encodeMembers,
  entryModel,
  isCompound,
  memberModels,
  partsOf,
} from '../../../../protocol/compound.ts';
import { Formats } from '../../../../protocol/formats.ts';
import { findPolicy } from '../../../../protocol/policies.ts';
import type { ViewProperty } from '../../../../protocol/types.ts';
import { isBlank } from '../../plain-text.ts';
import { packParts, type TypedPart, unpackParts } from '../../typed-parts.ts';
import { type Editor, editorOf, type Editors, type ReadingSetup, type WireReading } from '../editor.ts';

/** A part with all that its input needs. */
export interface ReadPart {
  part: TypedPart;
  property: ViewProperty;
  editor: Editor;
  reading: WireReading;
}

const editorOfPart = (editors: Editors, part: ViewProperty): Editor =>
  editorOf(editors, part, { Name: '' }, ['dialog']);

export function typedPart(editors: Editors, property: ViewProperty, key: number, formats: Formats): TypedPart {
  const value = property.Value ?? '';
  const text = editorOfPart(editors, property).toText?.(value, property, formats) ?? value;
  return { key, text, value, given: text, locale: formats.locale, timeZone: formats.timeZone };
}

export function partsAsText(editors: Editors, property: ViewProperty, formats: Formats): string {
  // A group that is still empty starts with its members' own first values.
  const parts = isBlank(property) ? memberModels(property) : partsOf(property);
  return packParts(parts.map((part, key) => typedPart(editors, part, key, formats)));
}

function readPart(editors: Editors, model: ViewProperty, part: TypedPart, setup: ReadingSetup): ReadPart {
  const { locale, timeZone } = setup.formats;
  if ((part.locale !== locale || part.timeZone !== timeZone) && !isCompound(model)) {
    const { reading } = readPart(editors, model, part, { ...setup, formats: new Formats(part.locale, part.timeZone) });
    const retyped =
      'value' in reading && typedPart(editors, { ...model, Value: reading.value }, part.key, setup.formats);
    return readPart(editors, model, retyped || { ...part, locale, timeZone }, setup);
  }
  const property = { ...model, Value: part.value };
  const editor = editorOfPart(editors, property);
  const { text } = part;
  // An amount follows the currency beside it, and an empty check box means no.
  const isSettled = !findPolicy(model, 'CurrencyPolicy')?.CurrencyProperty && editor.label !== 'inline';
  if (text === part.given && isSettled) return { part, property, editor, reading: { value: part.value } };
  const reading = text.trim() === '' ? { value: '' } : (editor.toWire?.(text, property, setup) ?? { value: text });
  return { part, property, editor, reading };
}

export const isFilled = ({ property, reading }: ReadPart): boolean =>
  'error' in reading || !isBlank({ ...property, Value: reading.value });

export function readEntries(editors: Editors, list: ViewProperty, text: string, setup: ReadingSetup): ReadPart[] {
  const model = entryModel(list);
  return model ? (unpackParts(text) ?? []).map((part) => readPart(editors, model, part, setup)) : [];
}

/** A check box always has a value, so an untouched one beside empty inputs does not make a group filled in. */
function isGroupFilled(members: ReadPart[]): boolean {
  const boxes = members.filter(({ editor }) => editor.label === 'inline');
  if (boxes.length === members.length) return true;
  return members.some((member) => (boxes.includes(member) ? member.part.text !== member.part.given : isFilled(member)));
}

export function readMembers(editors: Editors, group: ViewProperty, text: string, setup: ReadingSetup): ReadPart[] {
  const [models, parts] = [memberModels(group), unpackParts(text) ?? []];
  const sibling = (name: string): string => parts[models.findIndex(({ Name }) => Name === name)]?.text ?? '';
  const members = models.map((model, key) =>
    readPart(editors, model, parts[key] ?? typedPart(editors, model, key, setup.formats), { ...setup, sibling }),
  );
  if (!isGroupFilled(members)) return members;
  return members.map((member) =>
    member.property.IsRequired && !isFilled(member)
      ? { ...member, reading: { error: i18next.t('fields.required') } }
      : member,
  );
}

const hasError = ({ reading }: ReadPart): boolean => 'error' in reading;

function wirePart(read: ReadPart): { text: string; isCompound: boolean } {
  const { reading, property } = read;
  return { text: 'value' in reading && isFilled(read) ? reading.value : '', isCompound: isCompound(property) };
}

export function listToWire(editors: Editors, list: ViewProperty, text: string, setup: ReadingSetup): WireReading {
  const entries = readEntries(editors, list, text, setup);
  if (entries.some(hasError)) return { error: i18next.t('list.mend') };
  const value = encodeEntries(entries.map(wirePart));
  const max = findPolicy(list, 'ListPolicy')?.MaxEntries ?? Infinity;
  return (decodeEntries(value)?.length ?? 0) > max ? { error: i18next.t('list.full', { count: max }) } : { value };
}

export function groupToWire(editors: Editors, group: ViewProperty, text: string, setup: ReadingSetup): WireReading {
  const members = readMembers(editors, group, text, setup);
  if (members.some(hasError)) return { error: i18next.t('list.mend') };
  const hadOnlyBoxes = !isBlank(group) && members.every(({ part }) => part.text === part.given);
  if (!isGroupFilled(members) && !hadOnlyBoxes) return { value: '' };
  return { value: encodeMembers(members.map((member) => [member.property.Name, wirePart(member)])) };
}
