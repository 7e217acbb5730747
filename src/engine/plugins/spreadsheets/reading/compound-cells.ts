import {
  decodeEntries,
  decodeMembers,
  encodeEntries,
  encodeMembers,
  type Field,
  InvalidValue,
  sameName,
} from '../../../core/index.ts';

type AnyField = Field<unknown>;

/** Between the wire text of one plain value and what a cell shows for it, in either direction. */
type Convert = (field: AnyField, text: string) => string;

export const isCompound = ({ entry, members }: AnyField): boolean => (entry ?? members) !== undefined;

const escaped = (text: string): string => text.replaceAll('|', '\\|');

const split = (text: string, separator: RegExp): string[] =>
  text.split(separator).flatMap((piece) => piece.trim() || []);

const pieces = (text: string): string[] => split(text, /(?<!\\)\||\n/).map((piece) => piece.replaceAll('\\|', '|'));

function writePlain(field: AnyField, wire: string, write: Convert): string {
  const { entry, members } = field;
  if (entry?.members) return (decodeEntries(wire) ?? []).map((text) => writePlain(entry, text, write)).join('\n');
  if (entry) return (decodeEntries(wire) ?? []).map((text) => escaped(write(entry, text))).join(' | ');
  const pairs = [...(decodeMembers(wire) ?? [])].map(([name, text]) => {
    const member = members?.[name];
    return `${name}: ${escaped(member ? write(member, text) : text)}`;
  });
  return pairs.join(' | ');
}

function readGroup(members: Record<string, AnyField>, text: string, read: Convert): string {
  const names = Object.keys(members);
  const texts = new Map<string, string>();
  for (const piece of pieces(text)) {
    const [, written = '', value = ''] = /^([^:]*):(.*)$/s.exec(piece) ?? [];
    const name = names.find((known) => sameName(known, written.trim()));
    if (!name || texts.has(name)) throw new InvalidValue('fieldKinds.NotAGroup', { names });
    texts.set(name, value.trim());
  }
  return encodeMembers(
    Object.entries(members).map(([name, member]) => {
      const value = texts.get(name);
      return [name, { text: value ? read(member, value) : '', isCompound: isCompound(member) }];
    }),
  );
}

/** The wire text of `a | b` for a list, `Name: a | Other: b` for a group, a line per group for a list of them, or JSON. */
export function readCompound(field: AnyField, text: string, read: Convert): string {
  const { entry, members = {} } = field;
  if ((entry ? decodeEntries(text) : decodeMembers(text)) !== undefined) return text;
  if (!entry) return readGroup(members, text, read);
  const texts = isCompound(entry) ? split(text, /\n/) : pieces(text);
  return encodeEntries(texts.map((piece) => ({ text: read(entry, piece), isCompound: isCompound(entry) })));
}

/** As a person would write it, unless that would be read back as something else. Then it is JSON. */
export function writeCompound(field: AnyField, wire: string, write: Convert, read: Convert): string {
  const plain = writePlain(field, wire, write);
  try {
    const back = readCompound(field, plain, read);
    return back === wire || field.encode(field.decode(back, () => '')) === wire ? plain : wire;
  } catch (error) {
    if (error instanceof InvalidValue) return wire;
    throw error;
  }
}
