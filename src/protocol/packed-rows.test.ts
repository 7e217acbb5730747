import fc from 'fast-check';
import { expect, test } from 'vitest';
import { asSent, readView } from './client/received.ts';
import { packRows } from './packed-rows.ts';
import { makePolicy } from './policies.ts';

// Few choices, so that neighbours are often alike.
const word = fc.constantFrom('', 'a', 'B c');
const policies = fc.array(
  word.map((Href) => makePolicy('LinkPolicy', { Href })),
  { maxLength: 1 },
);
const property = fc.record(
  { Name: word, Value: fc.option(word), UiType: word, IsHidden: fc.boolean(), Policies: policies, Extra: word },
  { requiredKeys: ['Name', 'Value', 'Policies'] },
);
const { view } = fc.letrec((tie) => ({
  view: fc.record(
    {
      ...{ Name: word, ItemId: word, EntityVersion: fc.nat(2), Extra: word, Policies: policies },
      Properties: fc.array(property, { maxLength: 2 }),
      ChildViews: fc.oneof({ maxDepth: 2 }, fc.constant([]), fc.array(tie('view'), { maxLength: 6 })),
    },
    { requiredKeys: ['Name', 'ItemId', 'Policies', 'Properties', 'ChildViews'] },
  ),
}));

const overTheWire = (json) => JSON.parse(JSON.stringify(json));

test('a packed view reads as the stock one does, and goes back as stock JSON', () => {
  let packed = 0;
  fc.assert(
    fc.property(view, (stock) => {
      const sent = overTheWire(packRows(stock));
      packed += sent.ChildViews.filter(Array.isArray).length;
      expect(overTheWire(readView(sent))).toEqual(overTheWire(readView(stock)));
      expect(overTheWire(asSent(readView(sent)))).toEqual(overTheWire(stock));
    }),
    { seed: 8, numRuns: 1000 },
  );
  expect(packed).toBeGreaterThan(50);
});

test('a row that is like the one before takes only its id and values', () => {
  const row = (id) => ({
    ...{ Name: 'Summary', ItemId: id, ChildViews: [], Policies: [] },
    Properties: [{ Name: 'Code', Value: `code ${id}`, IsReadOnly: true, Policies: [] }],
  });
  expect(packRows({ ChildViews: [row('1'), row('2')] }).ChildViews).toEqual([row('1'), [{ ItemId: '2' }, 'code 2']]);
});

test('any array among the rows is read without an error, and one with no row before it is left out', () => {
  const first = { Name: 'Row', Properties: [{ Name: 'Code', Value: '1' }] };
  fc.assert(
    fc.property(fc.array(fc.jsonValue()), (row) => {
      const { ChildViews } = readView({ ChildViews: [row, first, row] });
      expect(ChildViews).toHaveLength(2);
      expect(ChildViews[1].Properties).toHaveLength(Math.min(1, row.slice(1).length));
    }),
    { seed: 8 },
  );
});
