import type { Plugin } from '../../core/index.ts';

export { runPath } from './model.ts';

export const jobsPlugin: Plugin = { name: 'jobs' };
