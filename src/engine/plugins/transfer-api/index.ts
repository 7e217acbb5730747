import type { Plugin } from '../../core/index.ts';

export const transferApiPlugin: Plugin = { name: 'transfer-api' };
