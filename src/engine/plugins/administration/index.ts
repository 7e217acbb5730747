import type { Plugin } from '../../core/index.ts';

export const administrationPlugin: Plugin = { name: 'administration' };
