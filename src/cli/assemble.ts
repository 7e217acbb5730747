import { mkdirSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { Engine } from '../engine/core/engine.ts';
import { type Phrase, type Plugin, refuse, Refusal } from '../engine/core/index.ts';
import { Terms } from '../engine/core/terms.ts';
import { databaseFailure } from '../engine/store/failures.ts';
import { isPostgresAddress, Store } from '../engine/store/store.ts';
import { databaseRefusal } from './database-refusal.ts';
import { planEngine, type PlanOptions, pluginFailure } from './plan.ts';

export { readJsonFile } from './configuration/files.ts';

export const DEFAULT_DATA_DIRECTORY = './endcap-data';

/** Where an installation keeps its data and settings: the flags that every command takes. */
export interface Installation {
  data?: string;
  database?: string;
  config?: string | string[];
}

export interface AssemblyOptions extends Installation, PlanOptions {
  terms?: Terms;
  onWarning?: (warning: Phrase) => void;
}

/** Either flag wins over the setting. */
export function databaseAddress({ data, database }: Installation, setting?: string): string {
  return database || (!data && setting) || `sqlite:${join(data ?? DEFAULT_DATA_DIRECTORY, 'endcap.sqlite')}`;
}

export function storeAddress(database: string): string {
  if (isPostgresAddress(database)) return database;
  const scheme = /^([a-z][a-z\d+]+):/i.exec(database)?.[1];
  // Only the scheme is named, since the rest may hold a password.
  if (scheme && scheme !== 'sqlite' && scheme !== 'file') throw refuse('failed', 'cli.UnsupportedDatabase', { scheme });
  return resolve(database.replace(/^(sqlite|file):(\/\/)?/, ''));
}

/** Each waits 15 seconds for the write lock. */
const MOST_TRIES = 20;

/** Another process may be upgrading, seeding or importing, which takes longer than a save would wait. */
async function whenFree<Result>(step: () => Promise<Result>): Promise<Result> {
  for (let tries = 1; ; tries++) {
    try {
      return await step();
    } catch (error) {
      if (databaseFailure(error) !== 'busy' || tries === MOST_TRIES) throw error;
    }
  }
}

async function openStore(address: string): Promise<Store> {
  try {
    if (!isPostgresAddress(address)) mkdirSync(dirname(address), { recursive: true, mode: 0o700 });
    return await whenFree(() => Store.open(address));
  } catch (error) {
    throw databaseRefusal(error, address);
  }
}

/** Builds the engine from its plugins. They and the settings are checked before the database is touched. */
export async function assembleEngine(options: AssemblyOptions = {}): Promise<Engine> {
  const terms = options.terms ?? new Terms();
  const { plugins, settings, database, log, warnings, configuration } = await planEngine(options, terms);
  for (const warning of warnings) options.onWarning?.(warning);
  const store = await openStore(storeAddress(databaseAddress(options, database)));
  const reason = store.searchIndexFailure;
  if (reason) options.onWarning?.({ key: 'databases.NoSearchIndex', values: { reason } });
  try {
    return await whenFree(() => Engine.start({ store, plugins: plugins.map(namingItsFailure), settings, terms, log }));
  } catch (error) {
    await store.close();
    throw error instanceof Refusal ? configuration.explain(error) : error;
  }
}

/** A configured plugin that fails to start is named, in place of a stack trace. */
function namingItsFailure(plugin: Plugin): Plugin {
  if (!plugin.source) return plugin;
  return {
    ...plugin,
    async start(ctx) {
      try {
        await plugin.start?.(ctx);
      } catch (error) {
        throw databaseFailure(error) === 'busy' ? error : pluginFailure(plugin, error);
      }
    },
  };
}
