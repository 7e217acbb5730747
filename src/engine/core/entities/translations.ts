import type { FieldStorage, Holder } from '../../store/documents.ts';
import type { Context } from '../context.ts';
import { textOf } from './components.ts';

/** The text written in exactly this language; '' when it only falls back. */
export function textIn(ctx: Context, holder: FieldStorage | undefined, field: string, language: string): string {
  const translation = holder?.Translations?.[field]?.[language];
  return translation ?? (language === ctx.shop.languages[0] ? textOf(holder, field) : '');
}

/** The text in the content language, else in the shop's first. */
export function localizedText(ctx: Context, holder: FieldStorage | undefined, field: string): string {
  return textIn(ctx, holder, field, ctx.language) || textIn(ctx, holder, field, ctx.shop.languages[0]);
}

export function displayNameOf(ctx: Context, holder: Holder): string {
  return localizedText(ctx, holder, 'DisplayName') || textOf(holder, 'Name') || holder.Id;
}

/** The field in every language that has it. */
export function textsInAllLanguages(holder: FieldStorage | undefined, field: string): string[] {
  return [textOf(holder, field), ...Object.values(holder?.Translations?.[field] ?? {})];
}

function without<Value>(record: Record<string, Value> | undefined, key: string): Record<string, Value> {
  return Object.fromEntries(Object.entries(record ?? {}).filter(([name]) => name !== key));
}

/** The shop's first language is the stored value. An empty translation is removed, so that it falls back. */
export function setTextIn(ctx: Context, holder: FieldStorage, field: string, language: string, text: string): void {
  const isStoredValue = language === ctx.shop.languages[0];
  if (isStoredValue) holder[field] = text;
  const existing = holder.Translations?.[field];
  const byLanguage = text && !isStoredValue ? { ...existing, [language]: text } : without(existing, language);
  const translations =
    Object.keys(byLanguage).length > 0
      ? { ...holder.Translations, [field]: byLanguage }
      : without(holder.Translations, field);
  if (Object.keys(translations).length > 0) holder.Translations = translations;
  else delete holder.Translations;
}
