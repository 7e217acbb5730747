#!/usr/bin/env node
import { setFlagsFromString } from 'node:v8';
import { Command } from 'commander';
import { outageRefusal, Refusal } from '../engine/core/index.ts';
import { type Console, createConsole } from './console.ts';

const COMMANDS: [name: string, load: () => Promise<(cli: Console) => Command>][] = [
  ['serve', async () => (await import('./serve-command.ts')).serveCommand],
  ['import', async () => (await import('./import-command.ts')).importCommand],
  ['export', async () => (await import('./export-command.ts')).exportCommand],
  ['job', async () => (await import('./job-command.ts')).jobCommand],
  ['user', async () => (await import('./user-command.ts')).userCommand],
  ['definitions', async () => (await import('./definitions-command.ts')).definitionsCommand],
  ['config', async () => (await import('./config-command.ts')).configCommand],
  ['plugin', async () => (await import('./plugin-command.ts')).pluginCommand],
  ['pipelines', async () => (await import('./pipelines-command.ts')).pipelinesCommand],
  ['backup', async () => (await import('./database-commands.ts')).backupCommand],
  ['restore', async () => (await import('./database-commands.ts')).restoreCommand],
  ['move', async () => (await import('./database-commands.ts')).moveCommand],
  ['doctor', async () => (await import('./doctor/command.ts')).doctorCommand],
];

// By default the heap grows to four times what is in use before it is collected, which doubles a large import's memory.
setFlagsFromString('--heap-growing-percent=80');

const cli = createConsole();
const program = new Command('endcap').description(cli.t('cli.commands.endcap'));
// Only the command that is asked for is loaded; help needs them all.
const asked = COMMANDS.filter(([name]) => name === process.argv[2]);
for (const [, load] of asked.length > 0 ? asked : COMMANDS) program.addCommand((await load())(cli));

try {
  await program.parseAsync();
} catch (error) {
  const refusal = error instanceof Refusal ? error : outageRefusal(error);
  if (!refusal) throw error;
  for (const message of refusal.messages(cli.t)) console.error(message.Text);
  process.exitCode = 1;
}
