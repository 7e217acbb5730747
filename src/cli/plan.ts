import * as v from 'valibot';
import { registryOf } from '../engine/core/engine.ts';
import { type Log, type Phrase, type Plugin, refuse, Refusal } from '../engine/core/index.ts';
import type { Registry } from '../engine/core/registry.ts';
import { type CoreSettings, coreSettingsSchema } from '../engine/core/settings.ts';
import type { Terms } from '../engine/core/terms.ts';
import { approvalsPlugin } from '../engine/plugins/approvals/index.ts';
import { workflowPlugin } from '../engine/plugins/workflow/index.ts';
import { Configuration } from './configuration/configuration.ts';
import { type SourceOptions, Sources } from './configuration/sources.ts';
import { type LoggingOptions, openLog } from './open-log.ts';
import { loadPlugins } from './plugin-kit/load.ts';
import { addTermFolder } from './plugin-kit/term-folder.ts';
import { choosePlugins, SHIPPED_SETTING_NAMES } from './plugins.ts';
import { rendererFiles } from './renderer-files.ts';

export interface PlanOptions extends SourceOptions, LoggingOptions {
  plugins?: Plugin[];
  demoData?: boolean;
}

/** All that an engine is made of but its database. */
export interface Plan {
  configuration: Configuration;
  settings: CoreSettings;
  plugins: Plugin[];
  /** As it is before any stored definition shapes a plugin. */
  registry: Registry;
  database?: string;
  log: Log;
  warnings: Phrase[];
}

const filled = v.pipe(v.string(), v.nonEmpty());
const installationSchema = v.object({ database: v.optional(filled), plugins: v.optional(v.array(filled), []) });

export function pluginFailure({ name }: Plugin, error: unknown): Refusal {
  return error instanceof Refusal ? error : refuse('failed', 'startUp.Failed', { plugin: name, reason: String(error) });
}

function configured(plugin: Plugin, settings: unknown): Plugin {
  try {
    const { source, locales } = plugin;
    return plugin.withSettings ? { source, locales, ...plugin.withSettings(settings) } : plugin;
  } catch (error) {
    throw pluginFailure(plugin, error);
  }
}

async function plan(configuration: Configuration, options: PlanOptions, terms: Terms): Promise<Plan> {
  const settings = { ...configuration.read(coreSettingsSchema), renderers: rendererFiles(configuration) };
  const { database, plugins: entries } = configuration.read(installationSchema);
  const log = openLog(configuration, options);
  const added = [...(options.plugins ?? [])];
  for (const [index, entry] of entries.entries()) {
    const path = `plugins.${index}`;
    added.push(...(await loadPlugins(entry, configuration.sources.directoryOf(path), path)));
  }
  // Before their settings are read, since a refusal of one may use their terms.
  for (const plugin of added) {
    addTermFolder(terms, plugin);
    for (const [locale, texts] of Object.entries(plugin.terms ?? {})) terms.add(locale, texts);
  }

  configuration.declare([...SHIPPED_SETTING_NAMES, ...added.flatMap((plugin) => plugin.settingNames ?? [])]);
  const values = configuration.forPlugins();
  const features = [...choosePlugins(values, options.demoData ?? false), ...added].map((it) => configured(it, values));
  const versionedTypes = features.flatMap((plugin) => plugin.entityTypes ?? []).filter((type) => type.versioned);
  const plugins = [
    ...features,
    workflowPlugin(
      values,
      versionedTypes.map((type) => type.name),
    ),
    approvalsPlugin(values, features),
  ];
  const warnings = configuration.checkNames();
  return { configuration, settings, plugins, registry: registryOf(plugins, terms), database, log, warnings };
}

/** Reads and checks the settings and the plugins. It does not touch the database. */
export async function planEngine(options: PlanOptions, terms: Terms): Promise<Plan> {
  let configuration: Configuration | undefined;
  try {
    configuration = new Configuration(new Sources(options));
    return await plan(configuration, options, terms);
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    const refusal = configuration?.explain(error) ?? error;
    // For a caller that only logs the error.
    const texts = refusal.messages(terms.translator('en')).map(({ Text }) => Text);
    refusal.message = `${texts.join(' ')} (${refusal.message})`;
    throw refusal;
  }
}
