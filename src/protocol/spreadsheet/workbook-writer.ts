import { strToU8, Zip, ZipDeflate } from 'fflate';
import { columnLetters, keepApostrophe, type OutCell } from './cells.ts';
import { escapeText, fixedParts, SHEET_END, SHEET_PATH, sheetStart, STYLES } from './workbook-parts.ts';

/** Excel takes a workbook past these for a damaged one. */
export const WORKBOOK_LIMITS = { rows: 1_048_576, cellLength: 32_767 };

const EXACT_DIGITS = 15;
const CHUNK_LENGTH = 250_000;

const staysExact = (number: string): boolean =>
  /^-?\d+(\.\d+)?$/.test(number) && number.replace(/\D/g, '').replace(/^0+/, '').length <= EXACT_DIGITS;

function cellXml(cell: OutCell, address: string, style: number): string {
  if (typeof cell !== 'string' && staysExact(cell.number)) return `<c r="${address}"><v>${cell.number}</v></c>`;
  const text = typeof cell === 'string' ? keepApostrophe(cell) : cell.number;
  if (!text) return '';
  const space = /^\s|\s$|\n/.test(text) ? ' xml:space="preserve"' : '';
  return `<c r="${address}" s="${style}" t="inlineStr"><is><t${space}>${escapeText(text)}</t></is></c>`;
}

/** Writes an XLSX file row by row. Only packed bytes stay in memory, where write-excel-file needs every cell at once. */
export class WorkbookWriter {
  private readonly chunks: Uint8Array[] = [];
  private readonly zip = new Zip((error, chunk) => {
    if (error) throw error;
    this.chunks.push(chunk);
  });
  private readonly sheet = new ZipDeflate(SHEET_PATH, { level: 2 });
  private pending: string;
  private line = 0;

  constructor(header: string[], title = '') {
    for (const [path, xml] of Object.entries(fixedParts(title))) {
      const part = new ZipDeflate(path);
      this.zip.add(part);
      part.push(strToU8(xml), true);
    }
    this.zip.add(this.sheet);
    this.pending = sheetStart(header);
    this.add(header);
  }

  add(cells: OutCell[]): void {
    const line = ++this.line;
    const style = line === 1 ? STYLES.header : STYLES.text;
    const xml = cells.map((cell, index) => cellXml(cell, columnLetters(index) + line, style));
    this.pending += `<row r="${line}">${xml.join('')}</row>`;
    if (this.pending.length < CHUNK_LENGTH) return;
    this.sheet.push(strToU8(this.pending));
    this.pending = '';
  }

  /** The file, in pieces. */
  finish(): Uint8Array[] {
    this.sheet.push(strToU8(this.pending + SHEET_END), true);
    this.zip.end();
    return this.chunks;
  }
}
