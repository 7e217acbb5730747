import { type Config, engineRoot, readConfig } from '../../protocol/client/config.ts';
import { Failure } from '../../protocol/client/errors.ts';
import { isRecord, tryParseJson } from '../../protocol/json.ts';

export async function loadConfig(): Promise<Config> {
  // The query also gets past caches between here and the host.
  const url = new URL(`assets/config.json?t=${Date.now()}`, document.baseURI).href;
  const response = await fetch(url, { cache: 'no-store', signal: AbortSignal.timeout(20_000) }).catch(() => undefined);
  const json = response?.ok ? tryParseJson(await response.text()) : undefined;
  if (!isRecord(json)) throw new Failure('config', { status: response?.ok ? undefined : response?.status });
  const config = readConfig(json);
  return { ...config, EngineUri: engineRoot(new URL(config.EngineUri, document.baseURI).href) };
}
