import { fold } from '../../../core/index.ts';
import { currenciesOf } from './currencies.ts';
import { isStock, priceKey, REPEATABLE, stockTarget, UNIT_KEYS } from './targets.ts';
import { meansPieces, unitOf } from './units.ts';
import type { Name, Vocabulary } from './vocabulary.ts';
import { squash, wordList } from './words.ts';

/** What a header says of its column. */
export interface Meaning extends Name {
  /** Whose value it is, on a row that describes both a product and a variant. */
  scope?: 'product' | 'variant';
  language?: string;
  /** The currencies that its sign can stand for. */
  currencies?: string[];
  unit?: string;
}

const LONGEST_HEADER = 300;
const MOST_WORDS = 10;
/** `Image 2` comes after `Image 1`, and both after `Thumbnail`, wherever they stand. */
const RANKS_PER_NUMBER = 100_000;
const PRODUCT_WORDS = new Set(wordList('product, item, Produkt, Artikel, produit, 商品'));
const VARIANT_WORDS = new Set(wordList('variant, variation, Variante, Varianten, バリエーション'));
const FILLERS = new Set(wordList('in, en, auf, html'));
const PRICE_WORDS = new Set(
  wordList(
    'net, gross, incl, excl, inc, ex, vat, tax, netto, brutto, inkl, exkl, zzgl, MwSt, TTC, HT, 税込, 税込み, 税抜, 税別',
  ),
);
const WORD = /(?<![\p{L}\p{N}])[a-z]{2}[-_][a-z]{2}(?![\p{L}\p{N}])|[a-z]{0,3}\$[a-z]{0,2}|\p{Sc}|[\p{L}\p{M}\p{N}]+/gu;

/** `Label [target]` names its target outright, and `Label []` says that it has none. */
export const withTarget = (label: string, target: string): string => `${label} [${target}]`;

export function splitTarget(header: string): { label: string; stated?: string } {
  const start = header.endsWith(']') ? header.lastIndexOf('[') : -1;
  return start < 0 ? { label: header } : { label: header.slice(0, start).trim(), stated: header.slice(start + 1, -1) };
}

/** Takes in one word from around the name. False if the word makes it another column, as in `Cost price`. */
function qualify(vocabulary: Vocabulary, meaning: Meaning, word: string): boolean {
  const { target } = meaning;
  const language = vocabulary.attributes.get(target)?.field.translatable && vocabulary.findLanguage(word);
  const currencies = target === 'price' && currenciesOf(word);
  const unit = unitOf(UNIT_KEYS[target] ?? '', word);
  if (language) meaning.language = language;
  else if (currencies) meaning.currencies = currencies;
  else if (unit) meaning.unit = unit;
  else if (target === 'price' && PRICE_WORDS.has(word)) meaning.rank += 0.5;
  else return FILLERS.has(word) || (isStock(target) && meansPieces(word));
  return true;
}

function findName(vocabulary: Vocabulary, name: string): Name | undefined {
  const exact = vocabulary.find(name);
  const numbered = exact ? undefined : vocabulary.find(name.replace(/\d{1,3}/, ''));
  if (!numbered || !REPEATABLE.has(numbered.target)) return exact;
  return { ...numbered, rank: numbered.rank + RANKS_PER_NUMBER * Number(/\d+/.exec(name)?.[0]) };
}

/** The longest run of words that is a known name, and whose neighbours all say something about it. */
function readWords(vocabulary: Vocabulary, words: string[]): Meaning | undefined {
  for (let length = words.length; length > 0; length--) {
    for (let start = 0; start + length <= words.length; start++) {
      const name = findName(vocabulary, squash(words.slice(start, start + length).join('')));
      if (!name) continue;
      const meaning: Meaning = { ...name };
      const [before, after] = [words.slice(0, start), words.slice(start + length)];
      const [first = ''] = words;
      if (PRODUCT_WORDS.has(first)) meaning.scope = 'product';
      if (VARIANT_WORDS.has(first)) meaning.scope = 'variant';
      if (meaning.scope) before.shift();
      if ([...before, ...after].every((word) => qualify(vocabulary, meaning, word))) return meaning;
    }
  }
  return undefined;
}

function wordsOf(header: string): string[] {
  // What follows a locale, as in `description-de_DE-web`, is a sales channel.
  const text = header.replace(/(-[a-z]{2}_[a-z]{2})-\w+$/i, '$1');
  return fold(text).match(WORD) ?? [];
}

const LOCALE_IN_WORDS = /[ _-](?:([a-z]{2})[ _-](\1)|(en|de|fr|ja)[ _-](us|gb|at|ch|ca|be|jp))(?:[ _-][a-z]+)?$/i;

/** Words can be run together or taken apart: `ListPriceEur`, `VARIANTPRICEEUR`, `Name De De Web`. */
function spellingsOf(label: string): Set<string> {
  const scoped = label.replace(/^(variant|product)(?=[a-z])/i, '$1 ');
  const camelCased = label.replace(/(?<=\p{Ll})(?=\p{Lu})/gu, ' ');
  return new Set([
    label,
    camelCased,
    label.replace(LOCALE_IN_WORDS, '-$1$3_$2$4'),
    scoped,
    scoped.replace(/(price|preis|prix)([a-z]{3})$/i, '$1 $2'),
  ]);
}

function readLabel(vocabulary: Vocabulary, label: string): Meaning | undefined {
  const [, name = '', set] = /^([^:：]+)[:：](.+)$/s.exec(label) ?? [];
  const stock = vocabulary.find(squash(name));
  if (set && stock?.target === 'stock') return { ...stock, target: stockTarget(set.trim()) };
  for (const spelling of spellingsOf(label)) {
    const words = wordsOf(spelling);
    const meaning = words.length <= MOST_WORDS ? readWords(vocabulary, words) : undefined;
    if (meaning) return meaning;
  }
  return undefined;
}

/** A column that was mapped by hand keeps the unit, currency and scope that its header names. */
export function meaningAs(vocabulary: Vocabulary, header: string, target: string): Meaning {
  const meaning: Meaning = { target, rank: -1 };
  const words = wordsOf(header.slice(0, LONGEST_HEADER));
  for (const word of words) if (!FILLERS.has(word)) qualify(vocabulary, meaning, word);
  return {
    ...meaning,
    rank: -1,
    language: undefined,
    scope: VARIANT_WORDS.has(words[0] ?? '') ? 'variant' : undefined,
  };
}

export function readHeader(vocabulary: Vocabulary, header: string): Meaning | undefined {
  if (header.length > LONGEST_HEADER) return undefined;
  const { label, stated } = splitTarget(header);
  if (stated === '') return { target: '', rank: -1 };
  if (stated && vocabulary.isTarget(stated)) return meaningAs(vocabulary, label, stated);
  if (header.includes('.') && vocabulary.isTarget(header)) return { target: header, rank: 0 };
  if (stated && vocabulary.find(squash(label))?.target === 'problems') return { target: 'problems', rank: 0 };

  const meaning = readLabel(vocabulary, header);
  if (!meaning) return undefined;
  const [currency, otherCurrency] = meaning.currencies ?? [];
  const target = currency && !otherCurrency ? priceKey(currency) : vocabulary.keyIn(meaning.target, meaning.language);
  return { ...meaning, target };
}
