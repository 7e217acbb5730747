import fc from 'fast-check';
import { expect, test } from 'vitest';
import { diffWords } from './word-diff.ts';

const marked = (before, after) =>
  diffWords(before, after)
    .map(({ same, removed, added }) => `${same}${removed && `[-${removed}]`}${added && `[+${added}]`}`)
    .join('');

test('marks whole words, and a rewritten passage as one piece', () => {
  expect(marked('A light, warm jacket for long walks.', 'A light, dry jacket for long walks.')).toBe(
    'A light, [-warm][+dry] jacket for long walks.',
  );
  expect(marked('Holds a map and lunch', 'Takes a laptop or books')).toBe(
    '[-Holds a map and lunch][+Takes a laptop or books]',
  );
  expect(marked('軽いジャケットです', '暖かいジャケットです')).toBe('[-軽い][+暖かい]ジャケットです');
});

test('both texts can be read back from it', () => {
  const text = fc.array(fc.constantFrom('a', 'tent', 'pole', ' ', ', ', '\n', '山')).map((words) => words.join(''));
  const read = (stretches, side) => stretches.map((stretch) => stretch.same + stretch[side]).join('');
  fc.assert(
    fc.property(text, text, (before, after) => {
      const stretches = diffWords(before, after);
      expect([read(stretches, 'removed'), read(stretches, 'added')]).toEqual([before, after]);
    }),
    { seed: 11, numRuns: 300 },
  );
});
