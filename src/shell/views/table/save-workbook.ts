import i18next from 'i18next';
import { Failure } from '../../../protocol/client/errors.ts';
import type { OutCell } from '../../../protocol/spreadsheet/cells.ts';
import { XLSX_TYPE } from '../../../protocol/spreadsheet/workbook-parts.ts';
import { WORKBOOK_LIMITS, WorkbookWriter } from '../../../protocol/spreadsheet/workbook-writer.ts';
import { downloadFile } from '../../ui/download.ts';

export function saveWorkbook(title: string, header: string[], rows: OutCell[][]): void {
  const max = WORKBOOK_LIMITS.cellLength;
  const workbook = new WorkbookWriter(header, title);
  for (const cells of rows) {
    if (cells.some((cell) => typeof cell === 'string' && cell.length > max)) {
      throw new Failure('refused', { reason: i18next.t('table.tooLongForExcel', { max }) });
    }
    workbook.add(cells);
  }
  downloadFile(`${title}.xlsx`, new Blob(workbook.finish() as BlobPart[], { type: XLSX_TYPE }));
}
