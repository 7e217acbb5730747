import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { createInstance, type i18n } from 'i18next';
import { canonicalLocale, matchingLanguages } from '../../protocol/language.ts';
import { humanize } from '../../protocol/views.ts';
import { readOwnText } from './own-text.ts';

export type TermValues = Record<string, string | number | readonly string[]>;
export type Translate = (key: string, values?: TermValues) => string;

/** A text that is not yet in any language. */
export interface Phrase {
  key: string;
  values?: TermValues;
}

export const LOCALES_DIRECTORY = fileURLToPath(new URL('../../../locales', import.meta.url));
export const SHELL_TEXTS = 'shell.json';

export interface TermsOptions {
  directory?: string;
  onMissing?: (key: string) => void;
}

const MOST_REMEMBERED = 20_000;
const MASKED_BRACE = '\uFDD0';

/** A value that holds `{{max}}` would otherwise be filled in, instead of the term's own placeholder. */
function masked(values: TermValues = {}): TermValues {
  const mask = (value: TermValues[string]): TermValues[string] =>
    typeof value === 'string' ? value.replaceAll('{', MASKED_BRACE) : value;
  return Object.fromEntries(Object.entries(values).map(([name, value]) => [name, mask(value)]));
}

/** Undefined for a text that holds users' words, which seldom come twice. */
function memoKey(locale: string, key: string, values?: TermValues): string | undefined {
  if (!values) return `${locale} ${key}`;
  const isNumbers = Object.values(values).every(Number.isFinite);
  return isNumbers ? `${locale} ${key} ${JSON.stringify(values)}` : undefined;
}

/** The engine's labels and messages: every JSON file in `locales/<tag>/` but the shell's, merged. */
export class Terms {
  readonly directory: string;
  readonly locales: string[];
  private readonly i18n: i18n = createInstance();
  /** A page asks for the same few labels in every row. */
  private readonly remembered = new Map<string, string>();
  private readonly absent = new Set<string>();
  private readonly onMissing: TermsOptions['onMissing'];

  constructor({ directory = LOCALES_DIRECTORY, onMissing }: TermsOptions = {}) {
    this.directory = directory;
    this.onMissing = onMissing;
    this.locales = readdirSync(directory).filter((name) => canonicalLocale(name) === name);
    void this.i18n.init({ resources: {}, initAsync: false, nsSeparator: false, interpolation: { escapeValue: false } });
    for (const locale of this.locales) {
      const files = readdirSync(join(directory, locale)).filter(
        (name) => name.endsWith('.json') && name !== SHELL_TEXTS,
      );
      for (const file of files) this.add(locale, readTermFile(join(directory, locale, file)));
    }
  }

  add(locale: string, terms: object): void {
    this.i18n.addResourceBundle(locale, 'translation', terms, true, true);
    this.remembered.clear();
    this.absent.clear();
  }

  /** The locales in which the shell has texts. */
  shellLocales(): string[] {
    return this.locales.filter((locale) => existsSync(join(this.directory, locale, SHELL_TEXTS)));
  }

  /** Words come from the nearest translation; numbers and lists are formatted for `locale` itself. */
  translator(locale: string): Translate {
    const fallbackLng = [...matchingLanguages(locale, this.locales), 'en'];
    return (key, values) => {
      const own = readOwnText(key, locale);
      if (own !== undefined) return own;
      const memo = memoKey(locale, key, values);
      const known = memo && this.remembered.get(memo);
      if (known) return known;
      const options = { lng: locale, fallbackLng, replace: masked(values), count: values?.count as number | undefined };
      const text: string = this.i18n.t(key, { ...options, defaultValue: '\0' });
      if (text !== '\0') return this.remember(memo, text.replaceAll(MASKED_BRACE, '{'));
      this.onMissing?.(key);
      // The name in `actions.EditOrigin.label` or `promotions.rules.HasGift.sentence`.
      const parts = key.split('.');
      return humanize(parts.findLast((part) => /^\p{Lu}/u.test(part)) ?? parts[1] ?? key);
    };
  }

  /** The text of a term that need not exist. */
  optional(locale: string, key: string, values?: TermValues): string | undefined {
    const memo = `${locale} ${key}`;
    if (this.absent.has(memo)) return undefined;
    const known = values ? undefined : this.remembered.get(memo);
    if (known) return known;
    const options = { lng: locale, fallbackLng: [...matchingLanguages(locale, this.locales), 'en'] };
    if (readOwnText(key, locale) !== undefined || this.i18n.exists(key, options))
      return this.translator(locale)(key, values);
    if (this.absent.size >= MOST_REMEMBERED) this.absent.clear();
    this.absent.add(memo);
    return undefined;
  }

  private remember(memo: string | undefined, text: string): string {
    if (this.remembered.size >= MOST_REMEMBERED) this.remembered.clear();
    if (memo) this.remembered.set(memo, text);
    return text;
  }
}

export function readTermFile(path: string): object {
  try {
    return JSON.parse(readFileSync(path, 'utf8').replace(/^\uFEFF/, '')) as object;
  } catch (cause) {
    throw new Error(`${path}: ${(cause as Error).message}`, { cause });
  }
}
