import type { Plugin } from '../../core/index.ts';

export const exportsPlugin: Plugin = { name: 'exports' };
