import { Command, InvalidArgumentError } from 'commander';
import { type Console, withInstallationFlags } from './console.ts';
import { DEFAULT_ADDRESS, type ServerOptions, startServer } from './start-server.ts';

export function serveCommand(cli: Console): Command {
  const { t, terms } = cli;
  const readPort = (text: string): number => {
    if (/^\d+$/.test(text) && Number(text) <= 65_535) return Number(text);
    throw new InvalidArgumentError(t('cli.BadPort'));
  };
  return withInstallationFlags(new Command('serve'), cli)
    .description(t('cli.commands.serve'))
    .option('--port <n>', t('cli.flags.port'), readPort, DEFAULT_ADDRESS.port)
    .option('--host <host>', t('cli.flags.host'), DEFAULT_ADDRESS.host)
    .option('--demo', t('cli.flags.demo'))
    .action(async (flags: ServerOptions) => {
      const server = await startServer({ ...flags, terms });
      for (const signal of ['SIGINT', 'SIGTERM']) process.once(signal, () => void server.close());
      console.log(t('cli.Listening', { url: server.url }));
      if (!flags.demo && (await server.engine.services.store.accounts.isEmpty())) console.log(t('cli.NoAccounts'));
    });
}
