import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { LOCALES_DIRECTORY } from '../../src/engine/core/terms.ts';

const PLURAL = /_(zero|one|two|few|many|other)$/;
const files = readdirSync(join(LOCALES_DIRECTORY, 'en'));

const flatten = (terms, prefix = '') =>
  Object.entries(terms).flatMap(([key, text]) =>
    typeof text === 'string' ? [[prefix + key, text]] : flatten(text, `${prefix}${key}.`),
  );
const read = (locale, file) =>
  new Map(flatten(JSON.parse(readFileSync(join(LOCALES_DIRECTORY, locale, file), 'utf8'))));
const stems = (terms) => [...new Set([...terms.keys()].map((key) => key.replace(PLURAL, '')))].sort();

/** A form for exactly none or one may spell its number out. */
function placeholders(key, text) {
  const all = [...new Set(text.match(/\{\{.*?\}\}/g))].sort();
  return /_(zero|one)$/.test(key) ? all.filter((placeholder) => !placeholder.startsWith('{{count')) : all;
}

describe.each(['de-DE', 'fr-FR', 'ja-JP'])('%s', (locale) => {
  test.each(files)('%s has the English keys and placeholders', (file) => {
    const [english, translated] = [read('en', file), read(locale, file)];
    expect(stems(translated)).toEqual(stems(english));
    for (const [key, text] of translated) {
      const original = english.get(key) ?? english.get(key.replace(PLURAL, '_other'));
      expect(placeholders(key, text), key).toEqual(placeholders(key, original));
      expect(text.trim(), key).not.toBe('');
    }
  });

  test.each(files)('%s has every plural form of the language', (file) => {
    const { pluralCategories } = new Intl.PluralRules(locale).resolvedOptions();
    const translated = read(locale, file);
    const needed = [...read('en', file).keys()]
      .filter((key) => key.endsWith('_other'))
      .flatMap((key) => pluralCategories.map((category) => key.replace(PLURAL, `_${category}`)));
    expect(needed.filter((key) => !translated.has(key))).toEqual([]);
  });
});

test('no two of the engine’s files define the same term', () => {
  const keys = files.filter((file) => file !== 'shell.json').flatMap((file) => [...read('en', file).keys()]);
  expect(keys.filter((key, index) => keys.indexOf(key) !== index)).toEqual([]);
});

test('no two plugins give one term different texts, since all their files are merged', () => {
  const flat = (terms, prefix) =>
    Object.entries(terms).flatMap(([key, text]) =>
      typeof text === 'string' ? [[prefix + key, text]] : flat(text, `${prefix}${key}.`),
    );
  const clashes = readdirSync('locales').flatMap((locale) => {
    const names = readdirSync(`locales/${locale}`).filter((name) => name !== 'shell.json');
    const terms = names.flatMap((name) =>
      flat(JSON.parse(readFileSync(`locales/${locale}/${name}`, 'utf8')), `${locale}: `),
    );
    const merged = new Map(terms);
    return terms.filter(([key, text]) => merged.get(key) !== text).map(([key]) => key);
  });
  expect(clashes).toEqual([]);
});
