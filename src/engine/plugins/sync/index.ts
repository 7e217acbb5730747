import type { Plugin } from '../../core/index.ts';
import { syncJob } from './job.ts';
import { readSyncSettings } from './settings.ts';

/** Applies the change files that another system puts into a folder. */
export const syncPlugin: Plugin = {
  name: 'sync',
  dependsOn: ['catalog', 'workflow', 'spreadsheets', 'tabular'],
  settingNames: ['sync'],
  withSettings(settings) {
    const own = readSyncSettings(settings);
    return { ...syncPlugin, backgroundJobs: own ? [syncJob(own)] : [] };
  },
};
