export { TABLE_LIMITS } from './limits.ts';
export type * from './model.ts';
export { openTable } from './open-table.ts';
export { formatOfName, writeTable } from './write-table.ts';
