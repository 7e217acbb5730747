import { isRecord, scalarText, tryParseJson } from '../../protocol/json.ts';
import { sameName } from '../../protocol/views.ts';
import { Failure } from './errors.ts';

export type Dialect = '9' | '10';

/** The first group has the names that the Business Tools' `config.json` uses. */
const DEFAULTS = {
  EngineUri: '',
  IdentityServerUri: '',
  BizFxUri: '',
  EnvironmentName: 'Authoring',
  ShopName: 'Storefront',
  Language: 'en',
  Currency: 'USD',
  AutoCompleteTimeout_ms: 200,

  /** `local`, `implicit`, `code` or `none`. By default `implicit` where there is an identity server. */
  SignIn: '',
  ClientId: 'CommerceBusinessTools',
  Scopes: 'openid EngineAPI',
  /** `9` or `10`; detected by default. */
  Dialect: '',
  EntityVersionHeader: 'EntityVersion',
  AntiForgeryCookieName: 'XSRF-TOKEN',
  /** `iso`, or `monthFirst` for an engine that cannot read ISO 8601. */
  DateFormat: 'iso',
  RequestTimeout_ms: 60_000,
};

export type Config = typeof DEFAULTS;

const CHOICES: Partial<Record<keyof Config, string[]>> = {
  SignIn: ['local', 'implicit', 'code', 'none'],
  Dialect: ['9', '10'],
  DateFormat: ['iso', 'monthFirst'],
};

/** Unknown keys are ignored, and an empty value means the default. */
export function readConfig(json: Record<string, unknown>): Config {
  const entries = Object.entries(DEFAULTS).map(([key, fallback]) => {
    const text = scalarText(Object.entries(json).find(([name]) => sameName(name, key))?.[1])?.trim();
    if (!text) return [key, fallback];
    const isWrong =
      CHOICES[key as keyof Config]?.includes(text) === false || (key.endsWith('_ms') && !/^\d+$/.test(text));
    const isWrongUri = key.endsWith('Uri') && !/^(https?:\/\/[^/]|[./])/i.test(text);
    if (isWrong || isWrongUri) throw new Failure('config', { reason: `${key}: ${text}` });
    return [key, typeof fallback === 'number' ? Number(text) : text];
  });
  return Object.fromEntries(entries) as Config;
}

export async function loadConfig(): Promise<Config> {
  // The query also gets past caches between here and the host.
  const url = new URL(`assets/config.json?t=${Date.now()}`, document.baseURI).href;
  const response = await fetch(url, { cache: 'no-store', signal: AbortSignal.timeout(20_000) }).catch(() => undefined);
  const json = response?.ok ? tryParseJson(await response.text()) : undefined;
  if (!isRecord(json)) throw new Failure('config', { status: response?.ok ? undefined : response?.status });
  const config = readConfig(json);
  return { ...config, EngineUri: new URL(config.EngineUri, document.baseURI).href.replace(/(\/api)?\/*$/i, '') };
}
