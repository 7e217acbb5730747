import * as v from 'valibot';
import { type Context, missingRole, type Phrase, type Plugin, readSettings } from '../../core/index.ts';
import { VERSIONED_TYPES } from '../catalog/index.ts';
import { readWorkflows } from '../workflow/index.ts';
import { exportRoutes } from './export-routes.ts';
import { importJob } from './import-job.ts';
import { importRoutes } from './import-routes.ts';
import { ARCHIVES } from './operations.ts';
import { statusRoutes } from './status-routes.ts';

const settingsSchema = v.object({ importFolder: v.optional(v.pipe(v.string(), v.nonEmpty())) });

/** The protocol's operations for Sitecore's ZIPs. */
export const transferApiPlugin: Plugin = {
  name: 'transfer-api',
  dependsOn: ['catalog', 'workflow', 'transfer'],
  backgroundJobs: [importJob],
  withSettings(settings) {
    const workflows = readWorkflows(settings);
    const obstacleToPublishing = (ctx: Context): Phrase | undefined =>
      VERSIONED_TYPES.map((type) => {
        const { commands, states } = workflows.of(type);
        const last = commands.filter(({ to }) => states.some(({ name, publishes }) => name === to && publishes));
        // Where a second person must agree, only an administrator publishes alone.
        return missingRole(
          ctx,
          last.flatMap(({ role, secondPerson }) => (secondPerson ? [] : role)),
        );
      }).find(Boolean);
    const rules = { ...readSettings(settingsSchema, settings), obstacleToPublishing };
    return {
      ...transferApiPlugin,
      routes: [
        ...ARCHIVES.flatMap((archive) => [...exportRoutes(archive), ...importRoutes(archive, rules)]),
        ...statusRoutes,
      ],
    };
  },
};
