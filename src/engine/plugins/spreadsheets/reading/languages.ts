import { type Context, languageName, matchingLanguages } from '../../../core/index.ts';
import { squash } from './words.ts';

/** Finds the shop's language that a tag (`de_AT`) or a name (`German`, `allemand`) stands for. */
export function languageFinder({ shop, terms }: Context): (text: string) => string | undefined {
  const byName = new Map<string, string>();
  for (const language of shop.languages.toReversed()) {
    for (const locale of [...terms.locales, language]) byName.set(squash(languageName(language, locale)), language);
    if (language.startsWith('ja')) byName.set('jp', language);
  }
  return (text) => {
    const isTag = /^[a-z]{2,3}([-_][a-z]{4})?([-_][a-z]{2})?$/i.test(text);
    const tagged = isTag ? matchingLanguages(text.replaceAll('_', '-'), shop.languages)[0] : undefined;
    return tagged ?? byName.get(squash(text));
  };
}
