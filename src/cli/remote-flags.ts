import { type Command, InvalidArgumentError } from 'commander';
import { type Config, engineRoot, readConfig } from '../protocol/client/config.ts';
import { Failure } from '../protocol/client/errors.ts';
import { refuse } from '../engine/core/index.ts';
import { readJsonFile } from './assemble.ts';
import type { Console } from './console.ts';

/** How to reach an engine other than the embedded one. */
export interface RemoteFlags {
  engine?: string;
  shellConfig?: string;
  shop?: string;
  environment?: string;
  identity?: string;
}

export function urlReader({ t }: Console): (text: string) => string {
  return (text) => {
    const url = URL.canParse(text) ? new URL(text) : undefined;
    if (!url || !/^https?:$/.test(url.protocol) || url.username || url.password || url.search)
      throw new InvalidArgumentError(t('cli.BadUrl'));
    return engineRoot(url.origin + url.pathname);
  };
}

export function withRemoteFlags(command: Command, cli: Console, { required = false } = {}): Command {
  const { t } = cli;
  return command[required ? 'requiredOption' : 'option']('--engine <url>', t('cli.flags.engine'), urlReader(cli))
    .option('--shell-config <file>', t('cli.flags.shellConfig'))
    .option('--shop <name>', t('cli.flags.shop'))
    .option('--environment <name>', t('cli.flags.environment'))
    .option('--identity <url>', t('cli.flags.identity'), urlReader(cli));
}

/** The file's settings, with the flags over them. */
export function shellConfigFor(
  engine: string,
  { shellConfig: file, shop, environment, identity }: RemoteFlags,
): Config {
  try {
    const config = readConfig(file ? readJsonFile(file) : {});
    return {
      ...config,
      EngineUri: engine,
      ShopName: shop ?? config.ShopName,
      EnvironmentName: environment ?? config.EnvironmentName,
      IdentityServerUri: identity ?? config.IdentityServerUri,
    };
  } catch (error) {
    throw error instanceof Failure
      ? refuse('failed', 'cli.BadConfigFile', { file: file ?? '', reason: error.details.reason ?? '' })
      : error;
  }
}
