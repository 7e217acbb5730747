import { existsSync, realpathSync } from 'node:fs';
import { resolve } from 'node:path';
import { Command } from 'commander';
import { refuse } from '../engine/core/index.ts';
import { backUp, checkBackup, copyToPostgres, formatOfFile, restore } from '../engine/store/backups.ts';
import { isInUse } from '../engine/store/sqlite-file.ts';
import { isPostgresAddress } from '../engine/store/store.ts';
import { databaseAddress, type Installation, storeAddress } from './assemble.ts';
import { type Console, withInstallationFlags, withPlan } from './console.ts';
import { databaseRefusal, shownAddress } from './database-refusal.ts';

type Flags = Installation & { replace?: boolean };

/** These commands start no engine, which would upgrade the database and write to it. */
async function addressOf(flags: Installation, cli: Console): Promise<string> {
  return storeAddress(databaseAddress(flags, (await withPlan(flags, cli)).database));
}

const blaming =
  (address: string, key?: string) =>
  (error: unknown): never => {
    throw databaseRefusal(error, address, key);
  };

function backupPath(name: string, address: string): string {
  if (isPostgresAddress(name)) throw refuse('failed', 'databases.NotAFile');
  const file = resolve(name);
  if (existsSync(file) && existsSync(address) && realpathSync(file) === realpathSync(address))
    throw refuse('failed', 'databases.SameFile', { file });
  return file;
}

export function backupCommand(cli: Console): Command {
  const { t } = cli;
  return withInstallationFlags(new Command('backup'), cli)
    .description(t('databases.commands.backup'))
    .argument('<file>')
    .option('--replace', t('databases.flags.replaceFile'))
    .action(async (name: string, flags: Flags) => {
      const address = await addressOf(flags, cli);
      const file = backupPath(name, address);
      if (!flags.replace && existsSync(file)) throw refuse('failed', 'databases.FileExists', { file });
      if (await isInUse(file).catch(blaming(file))) throw refuse('failed', 'databases.InUse', { file });
      await backUp(address, file).catch(blaming(address, 'databases.CannotBackUp'));
      console.log(t('databases.BackedUp', { file }));
    });
}

export function restoreCommand(cli: Console): Command {
  const { t } = cli;
  return withInstallationFlags(new Command('restore'), cli)
    .description(t('databases.commands.restore'))
    .argument('<file>')
    .option('--replace', t('databases.flags.replaceData'))
    .action(async (name: string, flags: Flags) => {
      const address = await addressOf(flags, cli);
      const file = backupPath(name, address);
      await checkBackup(file).catch(blaming(file));
      await restore(file, address, flags.replace ?? false).catch(blaming(address, 'databases.CannotFill'));
      console.log(t('databases.Restored', { file, database: shownAddress(address) }));
    });
}

export function moveCommand(cli: Console): Command {
  const { t } = cli;
  return withInstallationFlags(new Command('move'), cli)
    .description(t('databases.commands.move'))
    .requiredOption('--to <url>', t('databases.flags.to'))
    .action(async ({ to, ...flags }: Installation & { to: string }) => {
      const file = await addressOf(flags, cli);
      if (isPostgresAddress(file) || !isPostgresAddress(to)) throw refuse('failed', 'databases.WrongWay');
      await formatOfFile(file).catch(blaming(file));
      if (await isInUse(file).catch(blaming(file))) console.error(t('databases.StillServed', { file }));
      const rows = await copyToPostgres(file, to).catch(blaming(to, 'databases.CannotFill'));
      console.log(t('databases.Moved', { rows, file, database: shownAddress(to) }));
    });
}
