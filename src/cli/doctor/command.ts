import { Command } from 'commander';
import { dashboardName, toolEntries } from '../../protocol/client/adapters/tool-lists.ts';
import type { Config } from '../../protocol/client/config.ts';
import { Connection } from '../../protocol/client/connection.ts';
import { EngineClient } from '../../protocol/client/engine-client.ts';
import { Failure } from '../../protocol/client/errors.ts';
import { isRecord, tryParseJson } from '../../protocol/json.ts';
import type { EntityView } from '../../protocol/types.ts';
import { type Console, withInstallationFlags } from '../console.ts';
import { type RemoteFlags, shellConfigFor, urlReader, withRemoteFlags } from '../remote-flags.ts';
import { DEFAULT_ADDRESS } from '../start-server.ts';
import { fallbacksIn, iconFallbacks } from './fallbacks.ts';
import { commandLinePlatform, networkReason } from './platform.ts';
import { Report } from './report.ts';
import { walk } from './walk.ts';

const deadline = (config: Config): AbortSignal => AbortSignal.timeout(config.RequestTimeout_ms);

async function checkCors(report: Report, config: Config, origin: string): Promise<void> {
  const headers = {
    Origin: origin,
    'Access-Control-Request-Method': 'POST',
    'Access-Control-Request-Headers': 'authorization,content-type',
  };
  const answer = await fetch(`${config.EngineUri}/api/GetEntityView()`, {
    method: 'OPTIONS',
    headers,
    redirect: 'manual',
    signal: deadline(config),
  }).catch(() => undefined);
  const allows = (name: string, value: string): boolean =>
    answer?.headers.get(`Access-Control-Allow-${name}`) === value;
  if (allows('Origin', origin) && allows('Credentials', 'true')) report.say('ok', 'cors', { origin });
  else report.failure('note', new Failure('cors'));
}

async function checkIdentity(report: Report, config: Config): Promise<void> {
  const url = `${config.IdentityServerUri.replace(/\/$/, '')}/.well-known/openid-configuration`;
  let reason = url;
  try {
    const metadata = tryParseJson(await (await fetch(url, { signal: deadline(config) })).text());
    if (isRecord(metadata) && typeof metadata.issuer === 'string')
      return report.say('ok', 'identity', { issuer: metadata.issuer });
  } catch (error) {
    reason = networkReason(error);
  }
  report.failure('failed', new Failure('identity', { url, reason }));
}

async function checkToolLists(report: Report, client: EngineClient): Promise<void> {
  for (const name of ['Environments', 'Languages'] as const) {
    const entries = await client.toolsView(name).then(toolEntries, () => []);
    if (entries.length > 0) report.say('ok', name, { names: entries.map(({ Name }) => Name) });
    else report.say('note', 'noList', { name });
  }
}

async function checkVocabulary(report: Report, client: EngineClient, navigation: EntityView): Promise<void> {
  const { pages, forms, unreadable } = await walk(client, navigation.ChildViews.map(dashboardName));
  if (pages.length > 0) report.say('ok', 'read', { pages: pages.length, forms: forms.length });
  for (const { path, error } of unreadable)
    report.say('note', 'unreadable', { path, reason: report.explain(error).slice(0, -1).join(' ') });
  if (pages.length === 0 && unreadable[0]) return report.failure('failed', unreadable[0].error);

  const all = [
    ...iconFallbacks(navigation),
    ...[...pages, ...forms].flatMap((view) => fallbacksIn(view, view.Action || view.EntityId || view.Name)),
  ];
  const firsts = all.filter(
    (fallback, index) => all.findIndex(({ kind, name }) => kind === fallback.kind && name === fallback.name) === index,
  );
  for (const { kind, name, place } of firsts) report.say('note', `fallbacks.${kind}`, { name, place });
  if (firsts.length === 0) report.say('ok', 'noFallbacks');
}

async function examine(report: Report, config: Config, origin: string, locale: string): Promise<void> {
  const platform = commandLinePlatform();
  const credentials = { accessToken: () => Promise.resolve(process.env.ENDCAP_TOKEN), expire: () => undefined };
  const client = new EngineClient(new Connection(config, credentials, platform), {
    environment: config.EnvironmentName,
    language: config.Language,
    locale,
  });
  if (config.IdentityServerUri) await checkIdentity(report, config);

  const navigation = await client.toolsView('Navigation');
  report.say('ok', 'navigation', { count: navigation.ChildViews.length });
  report.say('ok', 'dialect', { dialect: await client.dialect() });
  await checkCors(report, config, origin);
  if (platform.cookie(config.AntiForgeryCookieName))
    report.say('note', 'antiForgery', { name: config.AntiForgeryCookieName });
  await checkToolLists(report, client);
  await checkVocabulary(report, client, navigation);
}

export function doctorCommand(cli: Console): Command {
  return withRemoteFlags(withInstallationFlags(new Command('doctor'), cli), cli, { required: true })
    .description(cli.t('cli.commands.doctor'))
    .option(
      '--origin <url>',
      cli.t('cli.flags.origin'),
      urlReader(cli),
      `http://${DEFAULT_ADDRESS.host}:${DEFAULT_ADDRESS.port}`,
    )
    .action(async (flags: RemoteFlags & { engine: string; origin: string }) => {
      const config = shellConfigFor(flags.engine, flags);
      const { origin } = new URL(flags.origin);
      const report = new Report(cli, flags.engine, origin);
      await examine(report, config, origin, cli.locale).catch((error: unknown) => report.failure('failed', error));
      if (report.hasFailed) process.exitCode = 1;
    });
}
