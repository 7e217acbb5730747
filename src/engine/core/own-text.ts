import { matchingLanguages } from '../../protocol/language.ts';

const MARK = '\u0001';

/**
 * A user's text in the place of a term's key, such as a label of their own. It is shown as it is, and since it holds
 * its own words, history can still name a field that is gone.
 */
export function ownText(text: string, byLanguage: Record<string, string> = {}): string {
  return MARK + JSON.stringify([text, byLanguage]);
}

/** Undefined for the key of a term. */
export function readOwnText(key: string, locale: string): string | undefined {
  if (!key.startsWith(MARK)) return undefined;
  const [text, byLanguage] = JSON.parse(key.slice(1)) as [string, Record<string, string>];
  const [language = ''] = matchingLanguages(locale, Object.keys(byLanguage));
  return byLanguage[language] ?? text;
}
