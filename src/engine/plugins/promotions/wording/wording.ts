import type { Money } from '../../../core/index.ts';

/** A value that is written differently in each language, or an id that stands for a name. */
export interface Token {
  as: 'amount' | 'number' | 'instant' | 'month' | 'language' | 'item' | 'category' | 'promotion';
  value: string;
}

export interface WordList {
  joinedBy: 'conjunction' | 'disjunction';
  words: Word[];
}

export type Word = string | number | Token | Money | WordList | Wording;

/** A text that is in no language yet. The calculation explains itself in these, and so needs no context. */
export interface Wording {
  key: string;
  values?: Record<string, Word>;
}

export const wording = (key: string, values?: Wording['values']): Wording => ({ key: `promotions.${key}`, values });
export const token = (as: Token['as'], value: string): Token => ({ as, value });

export function itemList(joinedBy: WordList['joinedBy'], ids: string[]): WordList {
  return { joinedBy, words: ids.map((id) => token('item', id)) };
}
