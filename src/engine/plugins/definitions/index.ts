import type { Plugin } from '../../core/index.ts';

export * from './declare.ts';
export * from './file-format.ts';
export * from './kinds.ts';
export * from './transfer.ts';

/** Moves what other plugins let users define between installations, as one file. */
export const definitionsPlugin: Plugin = { name: 'definitions' };
