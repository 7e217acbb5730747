import { unreadable } from '../limits.ts';
import type { OpenOptions, Table } from '../model.ts';
import { readContents, type Sheet } from './contents.ts';
import { readNumberFormats } from './number-formats.ts';
import { Package } from './package.ts';
import { type Shared, SheetReader } from './sheet-reader.ts';
import { readSharedStrings } from './strings.ts';

async function holdsAnything(parts: Package, { path }: Sheet): Promise<boolean> {
  let element = '';
  let isFound = false;
  await parts.read(path, {
    open: (name) => (element = name),
    text: (text) => (isFound ||= (element === 'v' || element === 't') && text.trim() !== ''),
    pause: () => Promise.resolve(isFound),
  });
  return isFound;
}

/** Reads the named sheet, or the first with data; a hidden one only if there is no other. */
export async function readWorkbook(bytes: Buffer, { sheet: wanted, advance }: OpenOptions): Promise<Table> {
  const parts = new Package(bytes);
  const { sheets, stringsPath = '', stylesPath = '', countsFrom1904 } = await readContents(parts);
  const filled: Sheet[] = [];
  for (const sheet of sheets) if (await holdsAnything(parts, sheet)) filled.push(sheet);
  const candidates = wanted
    ? sheets.filter(({ name }) => name.toLowerCase() === wanted.toLowerCase())
    : filled.toSorted((one, other) => Number(one.isHidden) - Number(other.isHidden));
  if (wanted && candidates.length === 0) {
    throw unreadable('UnknownSheet', { name: wanted, known: sheets.map(({ name }) => name) });
  }

  const betweenStrings = async (_: number, total: number): Promise<void> => advance?.(0, total);
  const shared: Shared = {
    strings: parts.has(stringsPath) ? await readSharedStrings(parts, stringsPath, betweenStrings) : [],
    formats: parts.has(stylesPath) ? await readNumberFormats(parts, stylesPath) : [],
    countsFrom1904,
  };
  for (const sheet of candidates) {
    const reader = new SheetReader(shared, advance);
    await parts.read(sheet.path, reader);
    const { rows } = reader.collector;
    const otherSheets = filled.filter((other) => other !== sheet).map(({ name }) => name);
    if (rows.length > 0) return { format: 'xlsx', rows, sheet: sheet.name, otherSheets };
  }
  return { format: 'xlsx', rows: [], otherSheets: [] };
}
