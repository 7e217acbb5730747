import fc from 'fast-check';
import { expect, test } from 'vitest';
import { pagePath, parsePagePath } from './paths.ts';

const master = { viewName: 'Master', entityId: 'Entity-A', itemId: '' };

test.each([
  ['/entityView/OrdersList-Completed', { viewName: 'OrdersList-Completed', entityId: '', itemId: '' }],
  ['/entityView/Master/Entity-A', master],
  ['/entityView/Master/3/Entity-A', { ...master, entityVersion: 3 }],
  ['/entityView/Variant/3/Entity-A/42', { ...master, viewName: 'Variant', entityVersion: 3, itemId: '42' }],
  ['https://tools.invalid/entityview/Master/Entity-A/?q=1#top', master],
  ['entityView/Master/Entity-100%', { ...master, entityId: 'Entity-100%' }],
  ['/entityView/', undefined],
  ['/elsewhere', undefined],
])('reads %s', (path, address) => {
  expect(parsePagePath(path)).toEqual(address);
});

test('an address survives as a path, whatever its ids hold', () => {
  const text = fc.oneof(fc.string(), fc.string({ unit: 'grapheme' }));
  const addresses = fc.record({
    viewName: fc.constantFrom('Master', 'Variant'),
    entityId: text.map((id) => `Entity-${id}`),
    entityVersion: fc.option(fc.integer({ min: 1 }), { nil: undefined }),
    itemId: text,
  });
  const roundTrip = (address) => void expect(parsePagePath(pagePath(address))).toEqual(address);
  fc.assert(fc.property(addresses, roundTrip), { seed: 1 });
});
