import type { Plugin } from '../../core/index.ts';

export const supplierSheetsPlugin: Plugin = { name: 'supplier-sheets' };
