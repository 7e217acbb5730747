import type { Plugin } from '../../core/index.ts';
import { defineProvider } from '../providers/index.ts';
import { copyAction } from './copy.ts';
import { readSheetSettings } from './settings.ts';
import { fileOnDisk } from './sheet-file.ts';
import { SupplierSheet } from './supplier-sheet.ts';
import { valuesTable } from './values-table.ts';

export { SupplierSheet };

/** Suppliers' spreadsheets in the tree, with "Copy into catalog". */
export const supplierSheetsPlugin: Plugin = {
  name: 'supplier-sheets',
  dependsOn: ['catalog', 'providers', 'tabular', 'spreadsheets', 'import-dialog'],
  settingNames: ['supplierSheets'],
  actions: [copyAction],
  queries: [valuesTable.paging],
  withSettings: (settings) => ({
    ...supplierSheetsPlugin,
    blocks: [
      valuesTable.panel,
      ...readSheetSettings(settings).map(({ file, ...sheet }) =>
        defineProvider(new SupplierSheet(fileOnDisk(file), sheet)),
      ),
    ],
  }),
};
