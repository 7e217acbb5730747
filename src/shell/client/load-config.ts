import { type Config, engineRoot, readConfig } from '../../protocol/client/config.ts';
import { Failure } from '../../protocol/client/errors.ts';
import { isRecord, tryParseJson } from '../../protocol/json.ts';

export async function loadConfig(): Promise<Config> {
  // The query also gets past caches between here and the host.
  const url = new URL(`assets/config.json?t=${Date.now()}`, document.baseURI).href;
  const response = await fetch(url, { cache: 'no-store', signal: AbortSignal.timeout(20_000) }).catch(() => undefined);
  if (!response) throw new Failure('config');
  if (!response.ok) throw new Failure('config', { problem: 'missing', status: response.status });
  const json = tryParseJson(await response.text());
  if (!isRecord(json)) throw new Failure('config', { problem: 'notJson' });
  const config = readConfig(json);
  return { ...config, EngineUri: engineRoot(new URL(config.EngineUri, document.baseURI).href) };
}
