import type { Context } from '../../../core/index.ts';
import { attributesOf } from '../attributes.ts';
import type { Attribute } from '../model.ts';
import { languageFinder } from './languages.ts';
import { ATTRIBUTE_NAMES, STRUCTURE_NAMES } from './synonyms.ts';
import { isStock, STRUCTURE } from './targets.ts';
import { squash, wordList } from './words.ts';

export interface Name {
  target: string;
  /** Of two columns with one target, the lower rank is used. */
  rank: number;
}

/** Every name that a column can have: synonyms, and the labels and names of all declared fields in all locales. */
export class Vocabulary {
  readonly attributes: Map<string, Attribute>;
  readonly findLanguage: (text: string) => string | undefined;
  private readonly names = new Map<string, Name>();
  private readonly translations = new Map<string, Record<string, string>>();

  constructor(ctx: Context) {
    const attributes = attributesOf(ctx);
    this.attributes = new Map(attributes.map((attribute) => [attribute.key, attribute]));
    this.findLanguage = languageFinder(ctx);
    for (const { key, language } of attributes) {
      if (!language) continue;
      const base = key.replace(`@${language}`, '');
      this.translations.set(base, { ...this.translations.get(base), [language]: key });
    }

    const inLocales = ctx.terms.locales.map((locale) => ({ ...ctx, locale, t: ctx.terms.translator(locale) }));
    const unqualified = (all: Attribute[]): Attribute[] => all.filter((one) => !one.language && !one.currency);
    for (const [target, names] of Object.entries(STRUCTURE_NAMES)) this.learn(target, wordList(names));
    for (const target of STRUCTURE) {
      const labels = inLocales.map(({ t }) => squash(t(`reading.targets.${target}`)));
      this.learn(target, labels);
    }
    for (const { key, label } of unqualified(inLocales.flatMap(attributesOf))) this.learn(key, [squash(label)]);
    for (const [key, names] of Object.entries(ATTRIBUTE_NAMES)) this.learn(key, wordList(names));
    for (const { key } of unqualified(attributes)) this.learn(key, [squash(key.slice(key.indexOf('.') + 1))]);
  }

  private learn(target: string, names: string[]): void {
    if (!this.isTarget(target)) return;
    for (const name of names)
      if (name && !this.names.has(name)) this.names.set(name, { target, rank: this.names.size });
  }

  find(squashedName: string): Name | undefined {
    return this.names.get(squashedName);
  }

  isTarget(target: string): boolean {
    return (
      this.attributes.has(target) ||
      STRUCTURE.includes(target) ||
      isStock(target) ||
      /^ListPrice\.[A-Z]{3}$/.test(target)
    );
  }

  /** The key of a text in a language. What is not translated has one key for all. */
  keyIn(key: string, language: string | undefined): string {
    return (language && this.translations.get(key)?.[language]) || key;
  }
}
