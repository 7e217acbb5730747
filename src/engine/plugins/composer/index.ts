import type { Plugin } from '../../core/index.ts';

export const composerPlugin: Plugin = { name: 'composer' };
