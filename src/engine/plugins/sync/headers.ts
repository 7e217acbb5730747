import { type Context, fold } from '../../core/index.ts';
import { attributesOf } from '../spreadsheets/index.ts';

/** The columns that say what to do, and to what. Every other column is an attribute or a note. */
export const SUBJECT_COLUMNS = ['Change', 'Item', 'Variant', 'Catalog', 'Category', 'Parent'];

const ALIASES = { Item: ['Id', 'Product id'], Variant: ['Variant id'], Parent: ['Parent category'] };

export const squash = (text: string): string => fold(text).replace(/[^\p{L}\p{M}\p{N}]/gu, '');

export const isNote = (target: string): boolean => target.startsWith('#');

/** Gives what a header names: a subject column, an attribute's key, or a note. */
export type HeaderReader = (header: string) => string | undefined;

/** Nobody watches a sync, so unlike an import it takes only a field's own names, and guesses at nothing. */
export function headerReader(ctx: Context): HeaderReader {
  const targets = new Map<string, string>();
  function learn(target: string, names: string[]): void {
    for (const name of names.map(squash)) if (!targets.has(name)) targets.set(name, target);
  }

  for (const name of SUBJECT_COLUMNS) learn(name, [name]);
  for (const [name, aliases] of Object.entries(ALIASES)) learn(name, aliases);
  for (const { key } of attributesOf(ctx)) learn(key, [key]);
  for (const locale of new Set(['en', ...ctx.terms.locales])) {
    const attributes = attributesOf({ ...ctx, locale, t: ctx.terms.translator(locale) });
    const labels = new Map(attributes.map(({ key, label }) => [key, label]));
    for (const { key, label, language = '', currency } of attributes) {
      const names = [key.slice(key.indexOf('.') + 1), labels.get(key.replace(`@${language}`, '')) ?? label];
      learn(key, currency ? [label, `Price ${currency}`] : [label, ...names.map((name) => `${name} ${language}`)]);
    }
  }
  // An export writes `Label [key]` where a label is not enough.
  return (header) => (isNote(header) ? header : targets.get(squash(/\[([^[\]]+)\]$/.exec(header)?.[1] ?? header)));
}
