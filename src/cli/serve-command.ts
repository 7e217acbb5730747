import { Command, InvalidArgumentError } from 'commander';
import { networkSettingsSchema } from '../engine/core/access-settings.ts';
import { type Log, refuse } from '../engine/core/index.ts';
import { createProxyServer } from '../engine/http/proxy-server.ts';
import { Configuration } from './configuration/configuration.ts';
import { Sources } from './configuration/sources.ts';
import { type Console, withInstallationFlags } from './console.ts';
import { type LoggingOptions, openLog } from './open-log.ts';
import { type RemoteFlags, shellConfigFor, withRemoteFlags } from './remote-flags.ts';
import { rendererFiles } from './renderer-files.ts';
import { drainer, stopOnSignal } from './shutdown.ts';
import { DEFAULT_ADDRESS, listen, type RunningServer, type ServerOptions, startServer } from './start-server.ts';

type ServeFlags = ServerOptions & RemoteFlags;
type Serving = Pick<RunningServer, 'url' | 'close'> & { log: Log };

/** The demo's terminal is for its address, not for a line per request. */
const logging = ({ demo }: ServeFlags): LoggingOptions => ({ defaultLogLevel: demo ? 'warn' : 'info' });

async function serveEmbedded({ t, terms }: Console, flags: ServeFlags): Promise<Serving> {
  const stray = (['shellConfig', 'shop', 'environment', 'identity'] as const).find((name) => flags[name]);
  if (stray) throw refuse('failed', 'cli.NeedsEngine', { flag: `--${stray.replace('Config', '-config')}` });
  // Standard error is the log, where every line is JSON.
  const onWarning: Console['onWarning'] = ({ key, values }) => console.log(t(key, values));
  const server = await startServer({ ...flags, ...logging(flags), terms, onWarning });
  if (!flags.demo && (await server.engine.services.store.accounts.isEmpty())) console.log(t('cli.NoAccounts'));
  return { ...server, log: server.engine.services.log };
}

async function serveRemote({ terms }: Console, engine: string, flags: ServeFlags): Promise<Serving> {
  if (flags.demo) throw refuse('failed', 'cli.DemoWithEngine');
  const configuration = new Configuration(new Sources(flags));
  const log = openLog(configuration, logging(flags));
  const network = configuration.read(networkSettingsSchema);
  const app = await createProxyServer(terms, shellConfigFor(engine, flags), rendererFiles(configuration), log, network);
  const close = drainer(app);
  return { url: await listen(app, flags), close, log };
}

export function serveCommand(cli: Console): Command {
  const { t } = cli;
  const readPort = (text: string): number => {
    if (/^\d+$/.test(text) && Number(text) <= 65_535) return Number(text);
    throw new InvalidArgumentError(t('cli.BadPort'));
  };
  return withRemoteFlags(withInstallationFlags(new Command('serve'), cli), cli)
    .description(t('cli.commands.serve'))
    .option('--port <n>', t('cli.flags.port'), readPort, DEFAULT_ADDRESS.port)
    .option('--host <host>', t('cli.flags.host'), DEFAULT_ADDRESS.host)
    .option('--demo', t('cli.flags.demo'))
    .action(async (flags: ServeFlags) => {
      const server = await (flags.engine ? serveRemote(cli, flags.engine, flags) : serveEmbedded(cli, flags));
      stopOnSignal(server.close, server.log);
      server.log.info({ url: server.url }, 'started');
      console.log(t('cli.Listening', { url: server.url }));
    });
}
