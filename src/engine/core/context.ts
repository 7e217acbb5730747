import { decodeInstant } from '../../protocol/dates.ts';
import { Formats, isTimeZone } from '../../protocol/formats.ts';
import { canonicalLocale, matchingLanguages } from '../../protocol/language.ts';
import { isCurrencyCode } from '../../protocol/money.ts';
import { sameName } from '../../protocol/views.ts';
import type { Audience } from '../store/documents.ts';
import type { Store } from '../store/store.ts';
import type { User } from './access.ts';
import type { Log } from './log.ts';
import { refuse } from './refusal.ts';
import type { Registry } from './registry.ts';
import type { CoreSettings, Environment, Shop } from './settings.ts';
import type { Terms, TermValues, Translate } from './terms.ts';

/** What an engine is made of. */
export interface Services {
  store: Store;
  registry: Registry;
  settings: CoreSettings;
  terms: Terms;
  log: Log;
}

/** Who asks, and in which setting: the first argument of everything in the engine. */
export interface Context extends Services {
  user: User;
  environment: Environment;
  audience: Audience;
  shop: Shop;
  /** The language of content, always one of the shop's. */
  language: string;
  /** The locale of labels and messages. */
  locale: string;
  currency: string;
  policyKeys: ReadonlySet<string>;
  now: Date;
  /** The moment that prices and promotions are calculated for. */
  effectiveDate: Date;
  /** For numbers, amounts and times inside sentences. A property's value is formatted by the shell. */
  formats: Formats;
  t: Translate;
  optionalTerm: (key: string, values?: TermValues) => string | undefined;
}

/** A request's headers, or a command's flags. What is absent takes the default. */
export interface ContextOptions {
  environment?: string;
  shop?: string;
  language?: string;
  locale?: string;
  currency?: string;
  policyKeys?: string;
  timeZone?: string;
  effectiveDate?: string;
}

export function localeOf({ locale = '', language = '' }: ContextOptions): string {
  return canonicalLocale(locale) ?? canonicalLocale(language) ?? 'en';
}

function pick<Item extends { name: string }>(
  items: [Item, ...Item[]],
  name: string | undefined,
  unknownKey: string,
): Item {
  const item = name ? items.find((candidate) => sameName(candidate.name, name)) : items[0];
  if (!item) throw refuse('malformed', unknownKey, { name: name ?? '', known: items.map((known) => known.name) });
  return item;
}

const MOST_FORMATS = 200;
const knownFormats = new Map<string, Formats>();

/** Shared between requests, since making a formatter is slow. */
function formatsFor(locale: string, timeZone = ''): Formats {
  const key = `${locale} ${timeZone}`;
  const formats = knownFormats.get(key) ?? new Formats(locale, timeZone && isTimeZone(timeZone) ? timeZone : 'UTC');
  if (knownFormats.size >= MOST_FORMATS) knownFormats.clear();
  knownFormats.set(key, formats);
  return formats;
}

export function createContext(services: Services, user: User, options: ContextOptions = {}): Context {
  const { store, registry, settings, terms, log } = services;
  // Stock clients ask for the list of environments under this name.
  const environmentName = options.environment === 'GlobalEnvironment' ? undefined : options.environment;
  const environment = pick(settings.environments, environmentName, 'messages.UnknownEnvironment');
  const shop = pick(settings.shops, options.shop, 'messages.UnknownShop');
  const currency = options.currency?.toUpperCase() || shop.currencies[0];
  if (!isCurrencyCode(currency)) throw refuse('malformed', 'messages.UnknownCurrency', { name: currency });
  const locale = localeOf(options);
  const now = new Date();
  const effectiveDate = options.effectiveDate ? decodeInstant(options.effectiveDate) : now;
  if (!effectiveDate) throw refuse('malformed', 'values.NotADate', { label: 'EffectiveDate' });
  return {
    ...{ store, registry, settings, terms, log, user, environment, shop, currency, locale },
    audience: environment.liveOnly ? 'live' : 'latest',
    language: matchingLanguages(options.language ?? '', shop.languages)[0] ?? shop.languages[0],
    policyKeys: new Set(
      options.policyKeys
        ?.toLowerCase()
        .split('|')
        .map((key) => key.trim()),
    ),
    now,
    effectiveDate,
    formats: formatsFor(locale, options.timeZone),
    t: terms.translator(locale),
    optionalTerm: (key, values) => terms.optional(locale, key, values),
  };
}

/** Runs `work` so that all it writes through its context is stored, or nothing is. */
export function inTransaction<Result>(ctx: Context, work: (ctx: Context) => Promise<Result>): Promise<Result> {
  return ctx.store.transaction((store) => work({ ...ctx, store }));
}
