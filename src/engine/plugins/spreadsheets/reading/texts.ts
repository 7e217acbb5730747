import { InvalidValue } from '../../../core/index.ts';
import { type Layout, OWN } from './layouts.ts';

const FORMULA_ERROR = /^#(N\/A|NV|REF!|BEZUG!|VALUE!|WERT!|VALEUR!|DIV\/0!|NAME\?|NOM\?|NUM!|ZAHL!|NULL!)$/;
const SCIENTIFIC = /^\d[.,]\d+E\+\d\d$/i;
const ENTITIES: Record<string, string> = { amp: '&', lt: '<', gt: '>', quot: '"', apos: "'", nbsp: '\u00a0' };

function withoutEntities(text: string): string {
  return text.replace(/&(?:#(\d{2,5})|(amp|lt|gt|quot|apos|nbsp));/g, (entity, code?: string, name?: string) =>
    code ? String.fromCodePoint(Number(code)) : (ENTITIES[name ?? ''] ?? entity),
  );
}

/** Undoes what the file's program did to a text. Our own export does nothing to it. */
export function readText(cell: string, layout: Layout): string {
  if (layout === OWN) return cell;
  if (cell.startsWith('#') && FORMULA_ERROR.test(cell)) {
    throw new InvalidValue('reading.errors.SpreadsheetError', { value: cell });
  }
  let text = cell.includes('\r') ? cell.replace(/\r\n?/g, '\n') : cell;
  if (layout.escapesLines) text = text.replace(/\\(\\?)n/g, (_, escaped: string) => (escaped ? '\\n' : '\n'));
  // Inside HTML the entities belong there.
  return layout.escapesHtml && !/<\/?[a-z]/i.test(text) ? withoutEntities(text) : text;
}

/** An id as it is compared: without full-width forms, or the `="…"` by which programs keep its zeros. */
export function plainCode(cell: string, layout: Layout): string {
  if (layout === OWN || !/^=|[！-～]/.test(cell)) return cell;
  return cell.replace(/^="(.*)"$/, '$1').replace(/[！-～]/g, (character) => character.normalize('NFKC'));
}

/** An id, SKU or barcode. */
export function readCode(cell: string, layout: Layout): string {
  if (SCIENTIFIC.test(cell)) throw new InvalidValue('reading.errors.Scientific', { value: cell });
  return readText(plainCode(cell, layout), layout);
}

/** The key and text of a barcode, by its length. A GTIN-14 of a single item is its GTIN-13 after a zero. */
export function readBarcode(code: string): { key: string; text: string } | undefined {
  const digits = code.replace(/[.,]0$/, '').replace(/[\s-]|[.,'](?=\d{3}\b)/g, '');
  const text = digits.replace(/^0(?=\d{13}$)/, '');
  return /^(\d{8}|\d{12,13})$/.test(text) ? { key: `Identifiers.gtin${text.length}`, text } : undefined;
}
