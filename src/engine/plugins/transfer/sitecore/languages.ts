import { canonicalLocale, type Context, matchingLanguages } from '../../../core/index.ts';

export type Texts = [language: string, text: string][];

const inFull = (tag: string): string => new Intl.Locale(tag).maximize().toString();

/** `en-US` is the shop's `en`, and `de` its `de-DE`. `fr-CA` is not its `fr-FR`, and stays what it is. */
function shopLanguageOf(ctx: Context, tag: string): string {
  if (ctx.shop.languages.includes(tag)) return tag;
  const canonical = canonicalLocale(tag);
  if (!canonical) return tag;
  return matchingLanguages(canonical, ctx.shop.languages).find((own) => inFull(own) === inFull(canonical)) ?? tag;
}

/** One field's translations as they are stored: in the shop's tags, without blanks or a repeat of the stored text. */
export function foldTexts(ctx: Context, texts: Texts, storedText: string): Record<string, string> {
  const written = texts.filter(([, text]) => text !== '');
  const folded = new Map(written.filter(([tag]) => ctx.shop.languages.includes(tag)));
  for (const [tag, text] of written) {
    const language = shopLanguageOf(ctx, tag);
    folded.set(folded.has(language) ? tag : language, text);
  }
  if (folded.get(ctx.shop.languages[0]) === storedText) folded.delete(ctx.shop.languages[0]);
  return Object.fromEntries(folded);
}
