import { type Context, matchingLanguages, refuse } from '../../../core/index.ts';
import { type OpenOptions, openTable, type Row, type Table } from '../../tabular/index.ts';
import type { NamedFile, ReadingChoices } from '../model.ts';
import { byRank, cellOf, type Column, mapColumns } from './columns.ts';
import { currenciesOf } from './currencies.ts';
import { readHeader, splitTarget } from './headers.ts';
import { type Layout, OWN } from './layouts.ts';
import { isNote } from './note-rows.ts';
import { KEYS } from './targets.ts';
import { Vocabulary } from './vocabulary.ts';

export type Advance = NonNullable<OpenOptions['advance']>;

/** A table whose header is found and whose columns are mapped. */
export interface Sheet {
  table: Omit<Table, 'rows'>;
  vocabulary: Vocabulary;
  choices: ReadingChoices;
  layout: Layout;
  header: Row;
  columns: Column[];
  rows: Row[];
  notes: Row[];
}

const MOST_TITLE_ROWS = 30;
const CELLS_SCORED = 60;
const MOST_SHEETS_TRIED = 10;

export const columnsFor = ({ columns }: Pick<Sheet, 'columns'>, ...targets: string[]): Column[] =>
  targets.flatMap((wanted) => columns.filter(({ target }) => target === wanted).sort(byRank));

export const keyColumns = (sheet: Pick<Sheet, 'columns'>): Column[] => columnsFor(sheet, 'id', 'sku', 'variantId');

/** In a file that commas separate, cells past the header mean that a value has been split and the rest have moved. */
export const spillColumns = ({ table, header, columns }: Sheet): Column[] =>
  table.separator === ',' ? columns.filter(({ index, target }) => index >= header.cells.length && !target) : [];

/** Among the first rows that are not much narrower than the rest, the one with the most known names. */
function findHeader(vocabulary: Vocabulary, rows: Row[], { columns = {} }: ReadingChoices): number {
  const filled = rows.slice(0, MOST_TITLE_ROWS).map(({ cells }) => cells.map((cell) => cell.trim()).filter(Boolean));
  const widest = Math.max(...filled.map((cells) => cells.length));
  const meaningOf = (cell: string): string | undefined =>
    Object.hasOwn(columns, cell) ? cell : readHeader(vocabulary, cell)?.target;
  const scores = filled.map((cells) =>
    cells.length * 2 < widest ? -1 : new Set(cells.slice(0, CELLS_SCORED).map(meaningOf).filter(Boolean)).size,
  );
  const best = Math.max(...scores);
  // One known word is as likely a value as a header.
  return best > 1 ? scores.indexOf(best) : filled.findIndex((cells) => cells.length * 2 > widest);
}

/** A file of failed rows carries the choices that it needs in the header of its problems. */
function withCarriedChoices(columns: Column[], choices: ReadingChoices): ReadingChoices {
  const carried = columnsFor({ columns }, 'problems')
    .map(({ header }) => splitTarget(header).stated)
    .join(' ');
  const find = (pattern: RegExp): string | undefined => pattern.exec(carried)?.[1];
  return {
    ...choices,
    decimalMark: choices.decimalMark ?? (find(/\b0([.,])5\b/) as ReadingChoices['decimalMark']),
    dateOrder: choices.dateOrder ?? (find(/\b((?:day|month)-first)\b/) as ReadingChoices['dateOrder']),
    currency: choices.currency || find(/\bcurrency=(\w+)/),
    language: choices.language || find(/\blanguage=([\w-]+)/),
  };
}

function checked({ shop }: Context, choices: ReadingChoices): ReadingChoices {
  const currency = choices.currency && currenciesOf(choices.currency)?.[0];
  const language = choices.language && matchingLanguages(choices.language.replaceAll('_', '-'), shop.languages)[0];
  if (choices.currency && !currency)
    throw refuse('invalid', 'reading.errors.NotACurrency', { value: choices.currency });
  if (choices.language && !language) {
    throw refuse('invalid', 'reading.refusals.UnknownLanguage', { value: choices.language, known: shop.languages });
  }
  return { ...choices, currency: currency || undefined, language: language || undefined };
}

function sheetOf(ctx: Context, vocabulary: Vocabulary, { rows: all, ...table }: Table, given: ReadingChoices): Sheet {
  const start = findHeader(vocabulary, all, given);
  const [header = { line: 1, cells: [] }, body] = [all[start], all.slice(start + 1)];
  const width = body.reduce((widest, { cells }) => Math.max(widest, cells.length), header.cells.length);
  const names = Array.from({ length: width }, (_, index) => header.cells[index]?.trim() ?? '');
  const { layout, columns } = mapColumns(ctx, vocabulary, names, body, given);
  const choices = checked(ctx, withCarriedChoices(columns, given));
  if (layout === OWN) choices.language = undefined;

  const name = columns.find(({ target }) => target.replace(/@[^.]+/, '') === KEYS.name);
  const clues = { header, keys: keyColumns({ columns }), name, used: columns.filter(({ target }) => target), width };
  const [rows, notes]: [Row[], Row[]] = [[], []];
  for (const row of body.reverse()) {
    (clues.keys.length > 0 && isNote(row, clues, rows.length === 0) ? notes : rows).push(row);
  }
  const isEmpty = ({ index }: Column): boolean => !names[index] && !rows.some((row) => cellOf(row, columns[index]));
  const kept = columns.filter((column) => !isEmpty(column));
  return { table, vocabulary, choices, layout, header, columns: kept, rows: rows.reverse(), notes: notes.reverse() };
}

/** Of a workbook, the chosen sheet, or else the first that has products. */
export async function openSheet(
  ctx: Context,
  file: NamedFile,
  choices: ReadingChoices,
  advance?: Advance,
): Promise<Sheet> {
  const vocabulary = new Vocabulary(ctx);
  const { encoding, separator } = choices;
  const open = async (sheet: string | undefined): Promise<Sheet> =>
    sheetOf(ctx, vocabulary, await openTable(file, { encoding, separator, sheet, advance }), choices);
  const first = await open(choices.sheet);
  if (choices.sheet || keyColumns(first).length > 0) return first;
  for (const name of first.table.otherSheets.slice(0, MOST_SHEETS_TRIED)) {
    const other = await open(name);
    if (keyColumns(other).length > 0) return other;
  }
  return first;
}
