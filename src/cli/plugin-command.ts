import { existsSync, mkdirSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { Command } from 'commander';
import { refuse } from '../engine/core/index.ts';
import type { Console } from './console.ts';
import { pluginFiles } from './plugin-kit/template.ts';
import { SHIPPED_NAMES } from './plugins.ts';

const PACKAGE_ROOT = fileURLToPath(new URL('../..', import.meta.url));

function seesEndcap(folder: string): boolean {
  return existsSync(join(folder, 'node_modules/endcap')) || (dirname(folder) !== folder && seesEndcap(dirname(folder)));
}

function writePlugin(name: string): void {
  if (!/^[a-z][a-z\d]*(-[a-z\d]+)*$/.test(name) || name.length > 64)
    throw refuse('invalid', 'cli.BadPluginName', { name });
  if (SHIPPED_NAMES.includes(name)) throw refuse('invalid', 'cli.PluginNameTaken', { name });
  const folder = resolve(name);
  let isOurs = false;
  try {
    mkdirSync(folder);
    isOurs = true;
    for (const [path, content] of Object.entries(pluginFiles(name))) {
      mkdirSync(dirname(join(folder, path)), { recursive: true });
      writeFileSync(join(folder, path), content);
    }
    if (seesEndcap(folder)) return;
    // The engine needs no link, but the plugin's test and an editor do.
    mkdirSync(join(folder, 'node_modules'));
    symlinkSync(PACKAGE_ROOT, join(folder, 'node_modules/endcap'), 'junction');
  } catch (error) {
    if (isOurs) rmSync(folder, { recursive: true, force: true });
    const { code, message: reason } = error as NodeJS.ErrnoException;
    throw refuse('failed', code === 'EEXIST' ? 'cli.PluginExists' : 'cli.CannotWritePlugin', { folder, reason });
  }
}

export function pluginCommand({ t }: Console): Command {
  const create = new Command('new')
    .description(t('cli.commands.pluginNew'))
    .argument('<name>')
    .action((name: string) => {
      writePlugin(name);
      console.log(t('cli.PluginWritten', { name, setting: `{ "plugins": ["./${name}"] }` }));
    });
  return new Command('plugin').description(t('cli.commands.plugin')).addCommand(create);
}
