#!/usr/bin/env node
import { setFlagsFromString } from 'node:v8';
import { Command } from 'commander';
import { Refusal } from '../engine/core/index.ts';
import { createConsole } from './console.ts';
import { doctorCommand } from './doctor/command.ts';
import { exportCommand } from './export-command.ts';
import { importCommand } from './import-command.ts';
import { jobCommand } from './job-command.ts';
import { serveCommand } from './serve-command.ts';
import { userCommand } from './user-command.ts';

// By default the heap grows to four times what is in use before it is collected, which doubles a large import's memory.
setFlagsFromString('--heap-growing-percent=80');

const cli = createConsole();
const program = new Command('endcap').description(cli.t('cli.commands.endcap'));
for (const command of [serveCommand, importCommand, exportCommand, jobCommand, userCommand, doctorCommand])
  program.addCommand(command(cli));

try {
  await program.parseAsync();
} catch (error) {
  if (!(error instanceof Refusal)) throw error;
  for (const message of error.messages(cli.t)) console.error(message.Text);
  process.exitCode = 1;
}
