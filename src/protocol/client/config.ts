import { scalarText } from '../json.ts';
import { sameName } from '../views.ts';
import { Failure } from './errors.ts';

export type Dialect = '9' | '10';

/** The first group has the names that the Business Tools' `config.json` uses. */
const DEFAULTS = {
  EngineUri: '',
  IdentityServerUri: '',
  EnvironmentName: 'Authoring',
  ShopName: 'Storefront',
  Language: 'en',
  Currency: 'USD',
  LanguageCookieName: 'selectedLanguage',
  EnvironmentCookieName: 'selectedEnvironment',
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
  /** The engine behind `EngineUri`, where that is a proxy. Drafts are kept per engine. */
  ProxiedEngine: '',
};

export type Config = typeof DEFAULTS & {
  /** ES modules on the shell's own origin, with custom renderers. */
  Renderers?: string[];
};

const CHOICES: Partial<Record<keyof Config, string[]>> = {
  SignIn: ['local', 'implicit', 'code', 'none'],
  Dialect: ['9', '10'],
  DateFormat: ['iso', 'monthFirst'],
};

function isValid(key: string, text: string): boolean {
  if (key.endsWith('Uri')) return /^[./]/.test(text) || (/^https?:\/\/[^/]/i.test(text) && URL.canParse(text));
  if (key.endsWith('_ms')) return /^\d+$/.test(text);
  if (key.endsWith('Header')) return /^[\w-]+$/.test(text);
  return CHOICES[key as keyof Config]?.includes(text) ?? true;
}

function readRenderers(json: Record<string, unknown>): Pick<Config, 'Renderers'> {
  const names = Object.entries(json).find(([name]) => sameName(name, 'Renderers'))?.[1];
  if (!names) return {};
  if (Array.isArray(names) && names.every((name) => typeof name === 'string')) return { Renderers: names };
  throw new Failure('config', { reason: `Renderers: ${JSON.stringify(names)}` });
}

/** Unknown keys are ignored, and an empty value means the default. */
export function readConfig(json: Record<string, unknown>): Config {
  const entries = Object.entries(DEFAULTS).map(([key, fallback]) => {
    const text = scalarText(Object.entries(json).find(([name]) => sameName(name, key))?.[1])?.trim();
    if (!text) return [key, fallback];
    if (!isValid(key, text)) throw new Failure('config', { reason: `${key}: ${text}` });
    return [key, typeof fallback === 'number' ? Number(text) : text];
  });
  return { ...(Object.fromEntries(entries) as Config), ...readRenderers(json) };
}

export const engineRoot = (url: string): string => url.replace(/(\/api)?\/*$/i, '');
