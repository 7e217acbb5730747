import { fold } from '../../../core/index.ts';

/** A header or a word as it is compared: no case, accents, spaces, punctuation or full-width forms. */
export const squash = (text: string): string => fold(text).replace(/[^\p{L}\p{M}\p{N}\p{Sc}]/gu, '');

/** The words of a comma-separated list, ready to be compared. */
export const wordList = (words: string): string[] => words.split(',').map(squash);

/** Turns `{ meaning: 'word, word' }` round. */
export function byWord(wordsByMeaning: Record<string, string>): Map<string, string> {
  const entries = Object.entries(wordsByMeaning);
  return new Map(entries.flatMap(([meaning, words]) => wordList(words).map((word) => [word, meaning])));
}

const MOST_REMEMBERED = 2000;

/** For work on the few distinct words that a column repeats. */
export function remembering<Result>(work: (text: string) => Result): (text: string) => Result {
  const results = new Map<string, Result>();
  return (text) => {
    if (results.has(text)) return results.get(text) as Result;
    if (results.size >= MOST_REMEMBERED) results.clear();
    const result = work(text);
    results.set(text, result);
    return result;
  };
}

export const squashed = remembering(squash);

/** As much of a cell as a message quotes. */
export const excerpt = (text: string): string =>
  text.length > 80 ? `${text.slice(0, 79).replace(/\p{Cs}$/u, '')}…` : text;

const TRUTHS = byWord({
  true: 'true, yes, y, 1, x, on, enabled, active, published, visible, ja, j, wahr, aktiv, oui, o, vrai, actif, はい, 有, あり, 有効, 公開, 表示, する',
  false:
    'false, no, n, 0, off, disabled, inactive, draft, archived, hidden, nein, falsch, inaktiv, non, faux, inactif, いいえ, 無, なし, 無効, 非公開, 非表示, しない',
});
const TRUTH_SIGNS: Record<string, string> = { '✓': 'true', '✔': 'true', '○': 'true', '◯': 'true', '×': 'false' };

/** `true` or `false` for a yes or no in any of four languages. */
export const truthOf = remembering((text) =>
  /^[-−]/.test(text) ? undefined : (TRUTHS.get(squash(text)) ?? (text.length === 1 ? TRUTH_SIGNS[text] : undefined)),
);
