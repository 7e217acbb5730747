import type { Plugin } from '../../core/index.ts';

export { defineProvider, type Provider, type SourceCall, type SourceContent, type SourceNode } from './provider.ts';

export const providersPlugin: Plugin = { name: 'providers' };
