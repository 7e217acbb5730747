import { tryParseJson } from '../../../core/index.ts';

/** A JSON array of texts is the form that can hold any entry. */
export function jsonTexts(text: string): string[] | undefined {
  const json = text.startsWith('[') ? tryParseJson(text) : undefined;
  return Array.isArray(json) && json.every((entry) => typeof entry === 'string') ? json : undefined;
}

export const trimmed = (entries: string[]): string[] => entries.map((entry) => entry.trim()).filter(Boolean);

/** Splits at the characters that no backslash escapes, and leaves the escapes in. */
function splitUnescaped(text: string, separators: string): string[] {
  const parts = [];
  let start = 0;
  for (let index = 0; index < text.length; index++) {
    const character = text.charAt(index);
    if (character === '\\') index++;
    else if (separators.includes(character)) {
      parts.push(text.slice(start, index));
      start = index + 1;
    }
  }
  return trimmed([...parts, text.slice(start)]);
}

/** Where a cell has lines or bars, its commas belong to the entries. */
function entriesOf(text: string): string[] {
  return splitUnescaped(text, /[\n|]/.test(text) ? '\n|' : ',;、，；');
}

const unescaped = (text: string): string => text.replace(/\\([\\,;|>/\n])/g, '$1');

export const readList = (text: string): string[] => jsonTexts(text) ?? entriesOf(text).map(unescaped);

// An address can hold commas, so one separates only after a file's extension or before another address.
const BETWEEN_IMAGES = /[\n|]|(?<=\.(?:jpe?g|png|gif|webp|avif|svg)) ?[,;]|[,; ](?=https?:\/\/)|[,;] /i;

export const readImages = (text: string): string[] => jsonTexts(text) ?? trimmed(text.split(BETWEEN_IMAGES));

export const ARROWS = '>›»＞';

/** Category paths, whose levels are separated by any of `levelMarks`. */
export function readPaths(text: string, levelMarks: string): string[][] {
  return (jsonTexts(text) ?? entriesOf(text)).map((path) => splitUnescaped(path, levelMarks).map(unescaped));
}

/** One path a line, each beginning with its catalog. A backslash makes the next character part of a name. */
export function readPlaces(text: string): string[][] {
  const names = (line: string): string[] => splitUnescaped(line, '>').map((name) => name.replace(/\\(.)/gs, '$1'));
  return splitUnescaped(text, '\n').map(names);
}

export function writePlaces(paths: string[][]): string {
  return paths.map((path) => path.map((name) => name.replace(/[\\>\n]/g, '\\$&')).join(' > ')).join('\n');
}

/** `a=1,b="x, y"`, or one pair a line. A piece with no `=` continues the value before it. */
export function readPairs(text: string): [name: string, value: string][] {
  const pairs: [string, string][] = [];
  for (const [piece, separator = '', body = ''] of text.matchAll(/(^|[,\n])((?:"[^"]*"|[^,\n])*)/g)) {
    const [, name, value = ''] = /^([^="<]{1,80})=(.*)$/s.exec(body) ?? [];
    const last = pairs.at(-1);
    if (name) pairs.push([name.trim(), value]);
    else if (last) last[1] += separator + body;
    else if (piece.trim()) pairs.push(['', body]);
  }
  return pairs.map(([name, value]) => [
    name,
    value
      .trim()
      .replace(/^"(.*)"$/s, '$1')
      .replaceAll('""', '"'),
  ]);
}
