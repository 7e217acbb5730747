import { existsSync, statSync } from 'node:fs';
import { register } from 'node:module';
import { extname, isAbsolute, join, resolve } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { isRecord } from '../../protocol/json.ts';
import { MADE_WITH } from '../../engine/core/clashes.ts';
import { type Plugin, refuse, Refusal } from '../../engine/core/index.ts';
import { readJsonFile } from '../configuration/files.ts';
import { checkShape } from './shape.ts';

/** `.js` in the package, and `.ts` in a checkout's sources. */
export const EXTENSION = extname(fileURLToPath(import.meta.url));

let isHooked = false;

/** A path starts as an import's would, or names something that is there. */
function isPath(entry: string, directory: string): boolean {
  return /^\.\.?([/\\]|$)/.test(entry) || isAbsolute(entry) || existsSync(resolve(directory, entry));
}

/** The `exports` of a package.json, which may be nested by sub-path and by condition. */
function mainOf(target: unknown): string | undefined {
  if (typeof target === 'string') return target;
  return isRecord(target) ? mainOf(target['.'] ?? target.node ?? target.import ?? target.default) : undefined;
}

function moduleAt(path: string): string | undefined {
  if (!existsSync(path)) return undefined;
  if (!statSync(path).isDirectory()) return path;
  const manifest = existsSync(join(path, 'package.json')) ? readJsonFile(join(path, 'package.json')) : {};
  const names = [mainOf(manifest.exports), mainOf(manifest.main), 'index.js', 'index.mjs'];
  return names.flatMap((name) => (name ? join(path, name) : [])).find((file) => existsSync(file));
}

function specifierOf(entry: string, directory: string, path: string): string {
  if (isPath(entry, directory)) {
    const file = moduleAt(resolve(directory, entry));
    if (!file) throw refuse('failed', 'startUp.NoModule', { entry, place: resolve(directory, entry), path });
    return pathToFileURL(file).href;
  }
  // Beside the settings file first, and then beside Endcap itself.
  for (const from of [pathToFileURL(join(directory, '/')).href, import.meta.url]) {
    const url = resolvePackage(entry, from);
    if (url) return url;
  }
  throw refuse('failed', 'startUp.NoPackage', { entry, place: directory, path });
}

function resolvePackage(name: string, from: string): string | undefined {
  try {
    return import.meta.resolve(`endcap-package:?${new URLSearchParams({ name, from }).toString()}`);
  } catch {
    return undefined;
  }
}

/** Loads the plugins that one entry of the setting `plugins` names. `path` is that entry's place in the settings. */
export async function loadPlugins(entry: string, directory: string, path: string): Promise<Plugin[]> {
  if (!isHooked) register(new URL(`./resolve-hook${EXTENSION}`, import.meta.url));
  isHooked = true;
  const specifier = specifierOf(entry, directory, path);
  let exported: unknown;
  try {
    exported = ((await import(specifier)) as { default?: unknown }).default;
  } catch (error) {
    if (error instanceof Refusal) throw error;
    throw refuse('failed', 'startUp.CannotLoad', { entry, reason: String(error), path });
  }
  return [exported].flat().map((plugin) => {
    checkShape(plugin, entry, path);
    if (MADE_WITH in plugin && plugin[MADE_WITH] !== Refusal)
      throw refuse('failed', 'startUp.SecondCopy', { entry, path });
    return { ...plugin, source: entry };
  });
}
