import { resolve } from 'node:path';
import * as v from 'valibot';
import { coreSettingsSchema } from '../engine/core/settings.ts';
import type { Configuration } from './configuration/configuration.ts';

/** The files of the setting `renderers`, each found from the configuration file that names it. */
export function rendererFiles(configuration: Configuration): string[] {
  const { renderers = [] } = configuration.read(v.pick(coreSettingsSchema, ['renderers']));
  return renderers.map((file, index) => resolve(configuration.sources.directoryOf(`renderers.${index}`), file));
}
