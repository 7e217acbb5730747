import type { Plugin } from '../../core/index.ts';

export { requireSize, TABLE_LIMITS } from './limits.ts';
export type * from './model.ts';
export { openTable } from './open-table.ts';
export { formatOfName, writeTable } from './write-table.ts';

/** Reads and writes tables for other plugins, and adds nothing itself. */
export const tabularPlugin: Plugin = { name: 'tabular', dependsOn: ['transfer'] };
