import type { Plugin } from '../../core/index.ts';

export { attributesOf } from './attributes.ts';
export type * from './model.ts';
export * from './reading/index.ts';

/** Reads products from spreadsheets, and imports them. */
export const spreadsheetsPlugin: Plugin = {
  name: 'spreadsheets',
  dependsOn: ['catalog', 'workflow', 'transfer'],
};
