import { diffArrays } from 'diff';

/** Text that stayed, then what was taken out and put in after it. */
export interface Stretch {
  same: string;
  removed: string;
  added: string;
}

// It finds the words of languages without spaces too.
const segmenter = new Intl.Segmenter(undefined, { granularity: 'word' });
const wordsOf = (text: string): string[] => Array.from(segmenter.segment(text), ({ segment }) => segment);

/** A space or an "a" that two rewritten passages happen to share would only chop them into bits. */
const isChance = (same: string, ...around: Stretch[]): boolean =>
  same.trim().length <= 1 ||
  around.every(({ removed, added }) => Math.max(removed.length, added.length) > 2 * same.length);

function joinByChance(stretches: Stretch[]): Stretch[] {
  const joined: Stretch[] = [];
  for (const stretch of stretches) {
    const last = joined.at(-1);
    if (last && stretch.removed + stretch.added !== '' && isChance(stretch.same, last, stretch)) {
      last.removed += stretch.same + stretch.removed;
      last.added += stretch.same + stretch.added;
    } else joined.push({ ...stretch });
  }
  return joined.length < stretches.length ? joinByChance(joined) : joined;
}

export function diffWords(before: string, after: string): Stretch[] {
  const parts = diffArrays(wordsOf(before), wordsOf(after), { maxEditLength: 600 });
  if (!parts) return [{ same: '', removed: before, added: after }];
  const stretches: Stretch[] = [];
  for (const { value, added, removed } of parts) {
    const kind = added ? 'added' : removed ? 'removed' : 'same';
    const stretch = (kind !== 'same' && stretches.pop()) || { same: '', removed: '', added: '' };
    stretches.push({ ...stretch, [kind]: stretch[kind] + value.join('') });
  }
  return joinByChance(stretches);
}
