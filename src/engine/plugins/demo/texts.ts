import { type Context, type Holder, setTextIn } from '../../core/index.ts';
import { type Text, TEXT_LANGUAGES } from './data/text.ts';

const baseOf = (language: string): string | undefined => language.split('-')[0];

/** Writes a field in those of the shop's languages that `text` has. The first language falls back to English. */
export function setText(ctx: Context, holder: Holder, field: string, text: Text, omitted?: string): void {
  for (const [index, language] of ctx.shop.languages.entries()) {
    const column = TEXT_LANGUAGES.findIndex((known) => known === baseOf(language) && known !== omitted);
    const value = text[column] || (index === 0 ? text[0] : '');
    if (value) setTextIn(ctx, holder, field, language, value);
  }
}
