import type { Row } from '../../tabular/index.ts';
import { cellOf } from './columns.ts';
import type { Report } from './report.ts';
import { columnsFor, type Sheet } from './sheet.ts';

const ALL_STORES = /^(default|admin|)$/i;

/** The language of each row's texts. Rows in a language that the shop lacks are taken out of the sheet. */
export function takeLanguages(sheet: Sheet, report: Report): (row: Row) => string | undefined {
  const [column] = columnsFor(sheet, 'language');
  const { vocabulary, choices } = sheet;
  if (!column) return () => choices.language;
  const codeOf = (row: Row): string => cellOf(row, column).toLowerCase().replaceAll('_', '-');
  // A store view is named freely: `de_store`, `shop_french`.
  const languageOf = (code: string): string | undefined =>
    [code, ...code.split(/[- ]/)].map(vocabulary.findLanguage).find(Boolean);

  const codesByLanguage = new Map<string, string>();
  for (const code of new Set(sheet.rows.map(codeOf))) {
    const language = languageOf(code);
    const isExact = code === language?.toLowerCase() || code === 'en-us';
    if (language && (isExact || !codesByLanguage.has(language))) codesByLanguage.set(language, code);
  }
  const languages = new Map([...codesByLanguage].map(([language, code]) => [code, language]));
  sheet.rows = sheet.rows.filter((row) => {
    if (languages.has(codeOf(row)) || ALL_STORES.test(codeOf(row))) return true;
    report.warnOnce('OtherLanguage', { line: row.line, column: column.header }, { value: cellOf(row, column) });
    return false;
  });
  return (row) => languages.get(codeOf(row)) ?? choices.language;
}
