import fc from 'fast-check';
import { expect, test } from 'vitest';
import { sharedScene } from '../support/scene.ts';

const scene = sharedScene();
// Few letters, so that words often occur, also at the very start and end of a text.
const letters = (maxLength) => fc.string({ unit: fc.constantFrom('a', 'b', '靴', '🥾', '"'), minLength: 1, maxLength });

test('the indexes find exactly the texts that hold every word, however short, for each audience', async () => {
  const { search } = scene.engine.store;
  const texts = fc.sample(fc.tuple(letters(5), letters(6)), { seed: 8, numRuns: 120 });
  const entries = texts.map(([title, body], index) => ({
    audience: index % 2 ? 'live' : 'latest',
    entity: { Id: `w${index}`, FriendlyId: `w${index}`, Name: title, Type: 'Trial', EntityVersion: 1 },
    text: { title: [title], body: [body] },
  }));
  for (const { entity, audience, text } of entries) await search.index(entity, audience, text);
  await search.remove(entries.splice(0, 20).map(({ entity }) => entity.Id));

  const query = fc.tuple(fc.array(letters(4), { minLength: 1, maxLength: 2 }), fc.constantFrom('latest', 'live'));
  await fc.assert(
    fc.asyncProperty(query, async ([words, audience]) => {
      const holds = ({ text }) => words.every((word) => `${text.title}\n${text.body}`.includes(word));
      const expected = entries.filter((entry) => entry.audience === audience && holds(entry));
      const found = await search.ids({ term: words.join(' '), types: ['Trial'], audience });
      expect(found.toSorted()).toEqual(expected.map(({ entity }) => entity.Id).toSorted());
    }),
    { seed: 8, numRuns: 150 },
  );
});
