import * as v from 'valibot';
import { isCurrencyCode, readSettings, resolveSettingPath } from '../../core/index.ts';

const filled = v.pipe(v.string(), v.trim(), v.nonEmpty());

const sheetSchema = v.strictObject({
  file: filled,
  label: filled,
  name: v.optional(v.pipe(v.string(), v.regex(/^[\w-]+$/))),
  mount: v.optional(v.pipe(v.string(), v.regex(/^Entity-(Catalog|Category)-./))),
  /** A saved import mapping. The choices below go before its own. */
  mapping: v.optional(filled),
  columns: v.optional(v.record(v.string(), v.string())),
  currency: v.optional(v.pipe(v.string(), v.check(isCurrencyCode))),
  language: v.optional(filled),
  decimalMark: v.optional(v.picklist(['.', ','])),
  dateOrder: v.optional(v.picklist(['day-first', 'month-first'])),
  encoding: v.optional(filled),
  separator: v.optional(v.pipe(v.string(), v.length(1))),
  sheet: v.optional(filled),
});

const settingsSchema = v.object({ supplierSheets: v.optional(v.array(sheetSchema), []) });

export type SheetSettings = Omit<v.InferOutput<typeof sheetSchema>, 'name'> & { name: string };

export function readSheetSettings(settings: unknown): SheetSettings[] {
  const { supplierSheets } = readSettings(settingsSchema, settings);
  return supplierSheets.map((sheet, index) => ({
    ...sheet,
    file: resolveSettingPath(settings, `supplierSheets.${index}.file`, sheet.file),
    name: sheet.name ?? `sheet-${index + 1}`,
  }));
}
