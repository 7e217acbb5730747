import fc from 'fast-check';
import { expect, test } from 'vitest';
import { withValues } from '../views.ts';
import { asSent, readView } from './received.ts';

const scalar = fc.oneof(fc.string(), fc.constant(null), fc.integer(), fc.boolean());
const optional = (fields) => fc.record(fields, { requiredKeys: [], noNullPrototype: true });
const list = (item) => fc.option(fc.array(item, { maxLength: 3 }));
const property = optional({
  Name: scalar,
  Value: scalar,
  isHidden: scalar,
  Policies: list(optional({ '@odata.type': scalar })),
  Extra: scalar,
});
const { view } = fc.letrec((tie) => ({
  view: optional({
    Name: scalar,
    Action: scalar,
    itemId: scalar,
    EntityVersion: scalar,
    Unknown: scalar,
    Properties: list(property),
    ChildViews: fc.oneof({ maxDepth: 2 }, fc.constant(null), fc.array(tie('view'), { maxLength: 2 })),
  }),
}));

test('a view that was not touched goes back exactly as it came', () => {
  fc.assert(
    fc.property(view, (json) => JSON.stringify(asSent(readView(json))) === JSON.stringify(json)),
    { seed: 3, numRuns: 300 },
  );
});

test('a changed value goes under the key that it came in, and nothing is added', () => {
  const json = { name: 'Form', properties: [{ name: 'Term', value: null, odd: 1 }] };
  expect(asSent(withValues(readView(json), { term: 'spade' }))).toEqual({
    name: 'Form',
    properties: [{ name: 'Term', value: 'spade', odd: 1 }],
  });
});

test('any JSON object reads as a complete view', () => {
  const keys = fc.constantFrom(
    'Name',
    'Properties',
    'ChildViews',
    'Policies',
    'Actions',
    'List',
    'FirstStep',
    '@odata.type',
  );
  fc.assert(
    fc.property(fc.object({ key: keys, maxDepth: 4 }), (json) => {
      const read = readView(json);
      expect([read.Properties, read.ChildViews, read.Policies].every(Array.isArray) && typeof read.Name).toBe('string');
    }),
    { seed: 4, numRuns: 300 },
  );
});
