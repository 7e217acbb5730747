import { expect, test } from 'vitest';
import { canonicalLocale, languageName, matchingLanguages } from './language.ts';

test('tags are read as terminals and headers write them', () => {
  expect(['de_de', ' EN-au ', 'C', ''].map(canonicalLocale)).toEqual(['de-DE', 'en-AU', undefined, undefined]);
});

test('the exact tag stands in first, then the bare language, then other regions', () => {
  expect(matchingLanguages('de-at', ['en', 'de-DE', 'de', 'de-AT'])).toEqual(['de-AT', 'de', 'de-DE']);
});

test('a language names its region only to tell it from another', () => {
  expect(languageName('de-DE', 'fr', ['en', 'de-DE'])).toBe('Allemand');
  expect(languageName('en-AU', 'en', ['en', 'en-AU'])).toBe('English (Australia)');
});
