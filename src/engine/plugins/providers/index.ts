import type { Plugin } from '../../core/index.ts';

export const providersPlugin: Plugin = { name: 'providers' };
