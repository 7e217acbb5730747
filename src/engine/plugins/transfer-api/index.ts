import * as v from 'valibot';
import { type Plugin, readSettings } from '../../core/index.ts';
import { exportRoutes } from './export-routes.ts';
import { importJob } from './import-job.ts';
import { importRoutes } from './import-routes.ts';
import { ARCHIVES } from './operations.ts';
import { statusRoutes } from './status-routes.ts';

const settingsSchema = v.object({ importFolder: v.optional(v.pipe(v.string(), v.nonEmpty())) });

/** The protocol's operations for Sitecore's ZIPs. */
export const transferApiPlugin: Plugin = {
  name: 'transfer-api',
  dependsOn: ['catalog', 'transfer', 'spreadsheets'],
  settingNames: ['importFolder'],
  backgroundJobs: [importJob],
  withSettings(settings) {
    const { importFolder } = readSettings(settingsSchema, settings);
    const routes = ARCHIVES.flatMap((archive) => [...exportRoutes(archive), ...importRoutes(archive, importFolder)]);
    return { ...transferApiPlugin, routes: [...routes, ...statusRoutes] };
  },
};
