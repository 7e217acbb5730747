import { TABLE_LIMITS, tooManyColumns, unreadable } from '../limits.ts';
import { countLineBreaks } from './decode.ts';

const [TAB, LF, CR, SPACE, QUOTE] = [9, 10, 13, 32, 34];
/** Excel may write its whole width as empty cells. */
const WIDEST = Math.max(16_384, TABLE_LIMITS.columns);
/** How some programs keep leading zeros. */
const TEXT_FORMULA = /^="([^"]*)"$/;

/**
 * Splits delimited text into records. csv-parse either refuses a stray quote or lets it swallow the rows below; this
 * keeps one that stays on its line as text, and refuses the other kind.
 */
export class RecordReader {
  position = 0;
  /** Where the next record begins. */
  line = 1;
  /** Cells with a quote where none belongs. Many of them speak against the separator. */
  strayQuotes = 0;
  private readonly separator: number;

  constructor(
    private readonly text: string,
    separator: string,
  ) {
    this.separator = separator.charCodeAt(0);
  }

  get isAtEnd(): boolean {
    return this.position >= this.text.length;
  }

  next(): string[] {
    const { text } = this;
    const cells: string[] = [];
    do {
      const start = this.afterPadding(this.position);
      cells.push(text.charCodeAt(start) === QUOTE ? this.quoted(start) : this.bare(start));
      if (cells.length > WIDEST) throw tooManyColumns(this.line);
    } while (text.charCodeAt(this.position++) === this.separator);
    if (text.charCodeAt(this.position - 1) === CR && text.charCodeAt(this.position) === LF) this.position++;
    this.line++;
    return cells;
  }

  private endsCell(at: number): boolean {
    const code = this.text.charCodeAt(at);
    return code === this.separator || code === LF || code === CR || at >= this.text.length;
  }

  private afterPadding(from: number): number {
    for (let at = from; ; at++) {
      const code = this.text.charCodeAt(at);
      if (code === this.separator || (code !== SPACE && code !== TAB)) return at;
    }
  }

  private upToCellEnd(start: number, from: number): string {
    let end = from;
    while (!this.endsCell(end)) end++;
    this.position = end;
    return this.text.slice(start, end).trim();
  }

  private bare(start: number): string {
    const cell = this.upToCellEnd(start, start);
    if (!cell.includes('"')) return cell;
    const inFormula = TEXT_FORMULA.exec(cell)?.[1];
    if (inFormula === undefined) this.strayQuotes++;
    return inFormula ?? cell;
  }

  private quoted(start: number): string {
    const { text } = this;
    let close = text.indexOf('"', start + 1);
    while (close >= 0 && text.charCodeAt(close + 1) === QUOTE) close = text.indexOf('"', close + 2);
    if (close < 0) throw unreadable('UnclosedQuote', { line: this.line });
    const inner = text.slice(start + 1, close);
    const lineBreaks = inner.includes('\n') || inner.includes('\r') ? countLineBreaks(inner) : 0;
    this.position = this.afterPadding(close + 1);
    if (this.endsCell(this.position)) {
      this.line += lineBreaks;
      const cell = inner.replaceAll('""', '"');
      return cell[0] === '=' ? cell.replace(TEXT_FORMULA, '$1') : cell;
    }
    const opensAnotherCell = text.charCodeAt(close - 1) === this.separator;
    if (lineBreaks > 0 || opensAnotherCell) throw unreadable('UnclosedQuote', { line: this.line });
    return this.withStrayQuote(start, close);
  }

  /** Either `"Alpine" tent`, whose quotes are its text, or `"The "Alpine" tent"`, whose inner ones were not doubled. */
  private withStrayQuote(start: number, stray: number): string {
    this.strayQuotes++;
    const cell = this.upToCellEnd(start, stray);
    return /^"[^"]*\s"\S.*"$|^"[^"]*"[^"]*"$/.test(cell) ? cell.slice(1, -1) : cell;
  }
}
