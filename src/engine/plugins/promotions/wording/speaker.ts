import {
  type Context,
  decimalPlaces,
  displayNameOf,
  type Entity,
  findEntity,
  languageName,
} from '../../../core/index.ts';
import { itemNameOf } from '../carts/items.ts';
import type { Token, Word } from './wording.ts';

/** Puts wordings into the user's language. Many verdicts are alike, so each text is made once. */
export class Speaker {
  private readonly said = new Map<string, Promise<string>>();
  private amounts?: Intl.NumberFormat;

  constructor(private readonly ctx: Context) {}

  say(word: Word): Promise<string> {
    const key = JSON.stringify(word);
    const text = this.said.get(key) ?? this.render(word);
    this.said.set(key, text);
    return text;
  }

  private async render(word: Word): Promise<string> {
    const { ctx } = this;
    if (typeof word !== 'object') return String(word);
    if ('as' in word) return this.renderToken(word);
    if ('Amount' in word) return ctx.formats.money(word);
    if ('joinedBy' in word) {
      const words = await Promise.all(word.words.map((entry) => this.say(entry)));
      return new Intl.ListFormat(ctx.locale, { type: word.joinedBy }).format(words);
    }
    const values: Record<string, string | number> = {};
    // Numbers stay numbers, since they select a plural form.
    for (const [name, value] of Object.entries(word.values ?? {}))
      values[name] = typeof value === 'number' ? value : await this.say(value);
    return ctx.t(word.key, values);
  }

  private async renderToken({ as, value }: Token): Promise<string> {
    const { ctx } = this;
    const quoted = (name: string): string => ctx.t('promotions.words.quoted', { name });
    const nameOf = (entity?: Entity): string =>
      entity ? displayNameOf(ctx, entity) : value.replace(/^Entity-\w+-/, '');
    switch (as) {
      case 'amount':
        this.amounts ??= new Intl.NumberFormat(ctx.locale, { minimumFractionDigits: 2 });
        return decimalPlaces(value) > 2 ? ctx.formats.number(value) : this.amounts.format(value as `${number}`);
      case 'number':
        return ctx.formats.number(value);
      case 'instant':
        return ctx.formats.instant(new Date(value));
      case 'month':
        return monthName(ctx.locale, Number(value));
      case 'language':
        return languageName(value, ctx.locale, ctx.shop.languages);
      case 'item':
        return quoted(await itemNameOf(ctx, value));
      case 'category':
      case 'promotion':
        return quoted(nameOf(await findEntity(ctx, value)));
    }
  }
}

export function monthName(locale: string, month: number): string {
  return new Intl.DateTimeFormat(locale, { month: 'long', timeZone: 'UTC' }).format(Date.UTC(2000, month - 1));
}
