import type { Plugin } from '../../core/index.ts';

export const importDialogPlugin: Plugin = { name: 'import-dialog' };
