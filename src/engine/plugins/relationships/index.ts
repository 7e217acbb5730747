import type { Plugin } from '../../core/index.ts';

export const relationshipsPlugin: Plugin = { name: 'relationships' };
