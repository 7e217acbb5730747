import type { Plugin } from '../../core/index.ts';

export * from './kinds.ts';

export const definitionsPlugin: Plugin = { name: 'definitions' };
