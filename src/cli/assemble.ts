import { existsSync, mkdirSync, readFileSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { isRecord } from '../protocol/json.ts';
import { Engine } from '../engine/core/engine.ts';
import { type Plugin, refuse, Refusal } from '../engine/core/index.ts';
import { coreSettingsSchema, readSettings } from '../engine/core/settings.ts';
import { Terms } from '../engine/core/terms.ts';
import { approvalsPlugin } from '../engine/plugins/approvals/index.ts';
import { PRICING_SETTING_NAMES } from '../engine/plugins/pricing/index.ts';
import { workflowPlugin } from '../engine/plugins/workflow/index.ts';
import { NewerStoreError } from '../engine/store/migrations.ts';
import { Store } from '../engine/store/store.ts';
import { choosePlugins } from './plugins.ts';

export const DEFAULT_DATA_DIRECTORY = './endcap-data';
const DEFAULT_CONFIG_FILE = 'endcap.config.json';
const SETTING_NAMES = [
  'environments',
  'shops',
  'workflows',
  'withoutPlugins',
  'storefront',
  'preview',
  'sync',
  'supplierSheets',
  'renderers',
  'importFolder',
  ...PRICING_SETTING_NAMES,
];

/** Where an installation keeps its data and settings: the flags that every command takes. */
export interface Installation {
  data?: string;
  database?: string;
  config?: string;
}

export interface AssemblyOptions extends Installation {
  /** Used instead of a configuration file. */
  settings?: Record<string, unknown>;
  plugins?: Plugin[];
  demoData?: boolean;
  terms?: Terms;
}

export function readJsonFile(file: string): Record<string, unknown> {
  let settings: unknown;
  try {
    settings = JSON.parse(readFileSync(file, 'utf8').replace(/^\uFEFF/, ''));
  } catch (error) {
    throw refuse('failed', 'cli.BadConfigFile', { file, reason: (error as Error).message });
  }
  if (!isRecord(settings)) throw refuse('failed', 'cli.ConfigNotAnObject', { file });
  return settings;
}

function readConfigFile(named: string | undefined): Record<string, unknown> {
  const file = named ?? DEFAULT_CONFIG_FILE;
  const settings = named || existsSync(file) ? readJsonFile(file) : {};
  const path = Object.keys(settings).find((key) => !SETTING_NAMES.includes(key));
  if (path) throw refuse('failed', 'messages.UnknownSetting', { path });
  return settings;
}

function databaseFile({ data = DEFAULT_DATA_DIRECTORY, database }: Installation): string {
  if (!database) return resolve(join(data, 'endcap.sqlite'));
  const scheme = /^([a-z][a-z\d+]+):/i.exec(database)?.[1];
  // Only the scheme is named, since the rest may hold a password.
  if (scheme && scheme !== 'sqlite' && scheme !== 'file') throw refuse('failed', 'cli.UnsupportedDatabase', { scheme });
  return resolve(database.replace(/^(sqlite|file):(\/\/)?/, ''));
}

async function openStore(file: string): Promise<Store> {
  try {
    mkdirSync(dirname(file), { recursive: true, mode: 0o700 });
    return await Store.open(file);
  } catch (error) {
    if (error instanceof Refusal) throw error;
    throw refuse('failed', error instanceof NewerStoreError ? 'cli.NewerStore' : 'cli.CannotOpenDatabase', {
      file,
      reason: (error as Error).message,
    });
  }
}

/** Builds the engine from its plugins. Settings are checked before the database is touched. */
export async function assembleEngine(options: AssemblyOptions = {}): Promise<Engine> {
  const configured = options.settings ?? readConfigFile(options.config);
  const settings = readSettings(coreSettingsSchema, configured);
  const features = [...choosePlugins(configured, options.demoData ?? false), ...(options.plugins ?? [])].map(
    (plugin) => plugin.withSettings?.(configured) ?? plugin,
  );
  const versionedTypes = features.flatMap((plugin) => plugin.entityTypes ?? []).filter((type) => type.versioned);
  const plugins = [
    ...features,
    workflowPlugin(
      configured,
      versionedTypes.map((type) => type.name),
    ),
    approvalsPlugin(configured, features),
  ];

  const terms = options.terms ?? new Terms();
  const store = await openStore(databaseFile(options));
  try {
    return await Engine.start({ store, plugins, settings, terms });
  } catch (error) {
    await store.close();
    throw error;
  }
}
