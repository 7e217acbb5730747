import { text } from 'node:stream/consumers';
import { Command } from 'commander';
import { addAccount } from '../engine/http/accounts.ts';
import type { Installation } from './assemble.ts';
import { type Console, withEngine, withInstallationFlags } from './console.ts';

export function userCommand(cli: Console): Command {
  const { t } = cli;
  const add = withInstallationFlags(new Command('add'), cli)
    .description(t('cli.commands.userAdd'))
    .argument('<name>')
    .requiredOption('--role <role...>', t('cli.flags.role'))
    .requiredOption('--password-stdin', t('cli.flags.passwordStdin'))
    .action(async (name: string, flags: Installation & { role: string[] }) => {
      const password = (await text(process.stdin)).replace(/\r?\n$/, '');
      const user = await withEngine(flags, cli, (ctx) => addAccount(ctx, name, password, flags.role));
      console.log(t('cli.UserAdded', { name: user.name, roles: user.roles }));
    });
  return new Command('user').description(t('cli.commands.user')).addCommand(add);
}
