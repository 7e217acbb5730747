import type { Plugin } from '../../core/index.ts';

export const jobsPlugin: Plugin = { name: 'jobs' };
