import { unreadable } from '../limits.ts';
import type { OpenOptions, Table } from '../model.ts';
import { RowCollector } from '../row-collector.ts';
import { countOf, decode, decodeExactly, standardName } from './decode.ts';
import { guessEncoding, markedEncoding } from './guess-encoding.ts';
import { guessSeparator } from './guess-separator.ts';
import { RecordReader } from './record-reader.ts';

const CHARACTERS_PER_TURN = 200_000;
/** Excel's way to name the separator, on a first line of its own. */
const SEPARATOR_LINE = /^"?sep=([^"\r\n])"?[,;\t]*(?=[\r\n])/i;
/** Web shops often give an HTML or XML table the name of a spreadsheet. */
const OTHER_FORMAT = /^\s*(%PDF-|<(\?xml|!doctype|html|table)\b|\{\\rtf|(\[\s*)?\{\s*")/i;

function requireTableText(start: string): void {
  // eslint-disable-next-line no-control-regex -- they are what tells a binary file
  const controls = countOf(start, /[\0-\x08\x0e-\x19]/g);
  if (OTHER_FORMAT.test(start) || controls > Math.max(2, start.length / 50)) throw unreadable('NotATable');
}

function chosenSeparator(chosen: string): string {
  const separator = /^(tab|\\t)$/i.test(chosen) ? '\t' : chosen;
  if (!/^[^"\r\n]$/.test(separator)) throw unreadable('BadSeparator', { separator });
  return separator;
}

export async function readDelimited(bytes: Buffer, options: OpenOptions): Promise<Table> {
  const marked = markedEncoding(bytes);
  const known = marked ?? (options.encoding && standardName(options.encoding));
  const found = known ? { encoding: known } : guessEncoding(bytes);
  // Without a mark, any bytes pass for UTF-16 letters; a table has some ASCII too.
  const start = decode(bytes.subarray(0, 4096), found.encoding);
  requireTableText(start);
  if (!known && found.encoding.startsWith('utf-16') && /[\p{Cn}\p{Co}]/u.test(start)) throw unreadable('NotATable');
  const text = decodeExactly(bytes, found.encoding);

  const named = SEPARATOR_LINE.exec(text);
  const separator = options.separator ? chosenSeparator(options.separator) : (named?.[1] ?? guessSeparator(text));
  const reader = new RecordReader(text, separator);
  reader.position = named?.[0].length ?? 0;
  const collector = new RowCollector();
  while (!reader.isAtEnd) {
    await options.advance?.(reader.position, text.length);
    const pause = reader.position + CHARACTERS_PER_TURN;
    while (!reader.isAtEnd && reader.position < pause) collector.add(reader.line, reader.next());
  }
  return { format: separator === '\t' ? 'tsv' : 'csv', rows: collector.rows, ...found, separator, otherSheets: [] };
}
