import { scalarText, tryParseJson } from './json.ts';

export const ORIGINAL_TYPES = {
  text: 'System.String',
  boolean: 'System.Boolean',
  integer: 'System.Int32',
  decimal: 'System.Decimal',
  instant: 'System.DateTimeOffset',
  day: 'System.DateOnly',
  money: 'Sitecore.Commerce.Core.Money',
  list: 'List',
} as const;

/** `System.Int32`, `Int32` and a nullable Int32 are all `Int32`; every generic list is `List`. */
export function shortTypeName(originalType: string): string {
  const type = /^(?:System\.)?Nullable`1\[+([^,\]]+)/i.exec(originalType)?.[1] ?? originalType;
  return (
    type
      .replace(/[`,].*$/, '')
      .split('.')
      .at(-1) ?? ''
  );
}

export function decodeBoolean(text: string): boolean | undefined {
  const word = text.trim().toLowerCase();
  return word === 'true' || word === 'false' ? word === 'true' : undefined;
}

export function encodeList(entries: readonly string[]): string {
  return JSON.stringify(entries, null, 2);
}

// A quote that never closes takes the rest, or each later one would scan to the end again.
const QUOTED = /"(?:[^"\\]|\\.)*"|'((?:[^'\\]|\\.)*)'|["'].*/gs;

function withDoubleQuotes(text: string): string {
  const requote = (inner: string): string =>
    inner.replace(/\\.|"/gs, (piece) => ({ '"': '\\"', "\\'": "'" })[piece] ?? piece);
  return text.replace(QUOTED, (whole, inner?: string) => (inner === undefined ? whole : `"${requote(inner)}"`));
}

/** Reads a JSON array of scalars, also with single quotes. */
export function decodeList(text: string): string[] | undefined {
  if (text.trim() === '') return [];
  const json = tryParseJson(text) ?? (text.length < 100_000 ? tryParseJson(withDoubleQuotes(text)) : undefined);
  if (!Array.isArray(json)) return undefined;
  const entries = json.filter((entry) => entry !== null).map(scalarText);
  return entries.every((entry) => entry !== undefined) ? entries : undefined;
}
