import { Refusal } from '../../../core/index.ts';
import { RecordReader } from './record-reader.ts';

/** Of two that fit equally, the earlier is less likely to be part of a text or number. */
const SEPARATORS = ['\t', ';', ',', '|'];
const RECORDS_TO_JUDGE = 100;
const SAMPLE_LENGTH = 1_000_000;

function firstRecords(reader: RecordReader): string[][] {
  const records: string[][] = [];
  try {
    while (!reader.isAtEnd && records.length < RECORDS_TO_JUDGE) {
      const cells = reader.next();
      if (cells.length > 1 || cells[0]) records.push(cells);
    }
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    reader.strayQuotes++;
  }
  return records;
}

/** The right separator splits nearly every record, most into as many cells, and leaves no quotes within them. */
function fitOf(sample: string, separator: string): number {
  const reader = new RecordReader(sample, separator);
  const records = firstRecords(reader);
  const split = records.filter(({ length }) => length > 1);
  const [first] = split;
  if (!first) return -Infinity;
  const widths = new Map<number, number>();
  for (const { length } of split) widths.set(length, (widths.get(length) ?? 0) + 1);
  const alike = Math.max(...widths.values());
  // A header, unlike a row that is cut at its decimal commas, has no numbers and leaves no other separator unused.
  const isHeader = (cells: string[]): boolean =>
    cells.filter(Boolean).length > 1 && cells.every((cell) => !/^\d+$|[\t;]/.test(cell));
  const headerWidth = Math.max(0, ...split.slice(0, 10).map((cells) => (isHeader(cells) ? cells.length : 0)));
  const strays = Math.min(reader.strayQuotes, records.length) / 2;
  return (split.length + alike - strays) / records.length + Math.min(headerWidth, 6) / 4;
}

export function guessSeparator(text: string): string {
  const sample = text.slice(0, SAMPLE_LENGTH);
  const fits = SEPARATORS.map((separator) => fitOf(sample, separator));
  const best = Math.max(...fits);
  return (best > -Infinity && SEPARATORS[fits.indexOf(best)]) || ',';
}
