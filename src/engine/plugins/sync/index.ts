import type { Plugin } from '../../core/index.ts';

export const syncPlugin: Plugin = { name: 'sync' };
