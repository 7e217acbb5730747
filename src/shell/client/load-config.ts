import { type Config, engineRoot, readConfig } from '../../protocol/client/config.ts';
import { Failure } from '../../protocol/client/errors.ts';
import { isRecord, tryParseJson } from '../../protocol/json.ts';
import { inlinedFile } from './inlined.ts';

async function fetchConfig(): Promise<unknown> {
  // The query also gets past caches between here and the host.
  const url = new URL(`assets/config.json?t=${Date.now()}`, document.baseURI).href;
  const response = await fetch(url, { cache: 'no-store', signal: AbortSignal.timeout(20_000) }).catch(() => undefined);
  if (!response) throw new Failure('config');
  if (!response.ok) throw new Failure('config', { problem: 'missing', status: response.status });
  return tryParseJson(await response.text());
}

export async function loadConfig(): Promise<Config> {
  const json = inlinedFile('assets/config.json') ?? (await fetchConfig());
  if (!isRecord(json)) throw new Failure('config', { problem: 'notJson' });
  const config = readConfig(json);
  return { ...config, EngineUri: engineRoot(new URL(config.EngineUri, document.baseURI).href) };
}
