/** The parts of the protocol that plugins need: the shapes of views, and exact values. */
export { decodeEntries, decodeMembers, encodeEntries, encodeMembers } from '../../protocol/compound.ts';
export * from '../../protocol/dates.ts';
export * from '../../protocol/decimal.ts';
export type { DiagramPolicy } from '../../protocol/diagram.ts';
export type { ExportAnswer } from '../../protocol/export.ts';
export type { Crumb, Preview, PreviewEdit, ProgressStep, Status, Tone } from '../../protocol/extensions.ts';
export type { FileValue } from '../../protocol/files.ts';
export { Formats } from '../../protocol/formats.ts';
export { isRecord, scalarText, stringifyExactJson, tryParseJson } from '../../protocol/json.ts';
export { canonicalLocale, languageName, matchingLanguages } from '../../protocol/language.ts';
export { wordsOfMarkup } from '../../protocol/markup.ts';
export * from '../../protocol/money.ts';
export { pagePath } from '../../protocol/paths.ts';
export { findPolicy, makePolicy } from '../../protocol/policies.ts';
export type { SubmittedView } from '../../protocol/schemas.ts';
export type { SheetChange, SheetResult, SheetRow } from '../../protocol/sheet.ts';
export { columnLetters, markAsText, type OutCell, withoutMark } from '../../protocol/spreadsheet/cells.ts';
export { XLSX_TYPE } from '../../protocol/spreadsheet/workbook-parts.ts';
export { WORKBOOK_LIMITS, WorkbookWriter } from '../../protocol/spreadsheet/workbook-writer.ts';
export { decimalSeparator } from '../../protocol/typed-number.ts';
export { plainText } from '../../protocol/typed-text.ts';
export type {
  ActionView,
  Command,
  EntityView,
  Message,
  MessageCode,
  Model,
  Policy,
  ViewProperty,
} from '../../protocol/types.ts';
export { decodeBoolean, decodeList, encodeList, ORIGINAL_TYPES } from '../../protocol/values.ts';
export { findProperty, humanize, sameName, SUMMARY_VIEW } from '../../protocol/views.ts';
