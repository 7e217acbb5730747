import i18next from 'i18next';
import { decodeDay, decodeInstant, encodeDay } from '../../../protocol/dates.ts';
import { parseDecimal } from '../../../protocol/decimal.ts';
import { decodeMoney } from '../../../protocol/money.ts';
import type { OutCell } from '../../../protocol/spreadsheet/cells.ts';
import type { EntityView, ViewProperty } from '../../../protocol/types.ts';
import { findProperty } from '../../../protocol/views.ts';
import { DATE_TYPES, hasType, isCalendarDay } from '../../fields/kinds.ts';
import { isBlank, isNumeric, plainText } from '../../fields/plain-text.ts';
import type { Formats } from '../../../protocol/formats.ts';
import { columnsOf } from './columns.ts';

/** Numbers stay numbers and dates are ISO, so that a spreadsheet can sum and sort them. */
function outCell(cell: ViewProperty | undefined, formats: Formats): OutCell {
  if (!cell || cell.IsHidden || isBlank(cell)) return '';
  const value = cell.Value ?? '';
  const number = isNumeric(cell) ? (decodeMoney(value)?.Amount ?? parseDecimal(value)) : undefined;
  if (number !== undefined) return { number };
  const day = hasType(cell, DATE_TYPES) ? decodeDay(value) : undefined;
  if (day) return isCalendarDay(cell, value) ? encodeDay(day) : (decodeInstant(value)?.toISOString() ?? value);
  return hasType(cell, ['Html', 'RichText'])
    ? new DOMParser().parseFromString(value, 'text/html').body.textContent
    : plainText(cell, formats);
}

export function tableCells(
  rows: EntityView[],
  hidden: string[],
  formats: Formats,
): { header: string[]; lines: OutCell[][] } {
  const columns = columnsOf(rows).filter((column) => !hidden.includes(column.Name) && column.UiType !== 'Image');
  const isMoney = (column: ViewProperty): boolean => hasType(column, ['Money']);
  const header = columns.flatMap((column) => [
    column.DisplayName,
    ...(isMoney(column) ? [i18next.t('table.currencyOf', { name: column.DisplayName })] : []),
  ]);
  const lines = rows.map((row) =>
    columns.flatMap((column) => {
      const cell = findProperty(row, column.Name);
      return [outCell(cell, formats), ...(isMoney(column) ? [decodeMoney(cell?.Value ?? '')?.CurrencyCode ?? ''] : [])];
    }),
  );
  return { header, lines };
}
