import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { readView } from '../../protocol/client/received.ts';
import { ADDED_ROW, applyEdits, noEdits } from './edits.ts';
import { merge } from './merge.ts';

const properties = (values) =>
  Object.entries(values).map(([Name, Value]) => ({
    Name,
    Value,
    IsHidden: Name === 'Version',
    IsReadOnly: Name === 'Version',
  }));
const form = (values, rows = []) =>
  readView({
    Properties: properties(values),
    ChildViews: rows.map(([Quantity, Price]) => ({ Name: 'Tier', Properties: properties({ Quantity, Price }) })),
  });
const valuesOf = (view) => view.Properties.map(({ Value }) => Value);
const rowsOf = (view) => view.ChildViews.map(valuesOf);

describe('fields', () => {
  const base = form({ Version: '1', Name: 'a', Brand: 'b', Size: 'c' });
  const fresh = form({ Version: '2', Name: 'theirs', Brand: 'their brand', Size: 'c' });
  const edits = { ...noEdits(base), values: [null, 'mine', null, 'my size'] };

  test('only what both changed collides, and the fresh Version is what is sent', () => {
    const merged = merge(base, edits, fresh);
    expect(merged.differences.map(({ label, collides }) => [label, collides])).toEqual([
      ['Name', true],
      ['Brand', false],
    ]);
    expect(valuesOf(applyEdits(fresh, merged.edits))).toEqual(['2', 'mine', 'their brand', 'my size']);
    expect(valuesOf(applyEdits(fresh, merge(base, edits, fresh, new Set(['/Name'])).edits))).toEqual([
      '2',
      'theirs',
      'their brand',
      'my size',
    ]);
  });

  test('no change by either side is lost without being shown', () => {
    const value = fc.constantFrom('x', 'y', 'z', '');
    fc.assert(
      fc.property(value, fc.option(value), value, (before, mine, theirs) => {
        const [opened, now] = [form({ Name: before }), form({ Name: theirs })];
        const { edits, differences } = merge(
          opened,
          { ...noEdits(opened), values: [mine === before ? null : mine] },
          now,
        );
        const isMine = mine !== null && mine !== before;
        expect(valuesOf(applyEdits(now, edits))).toEqual([isMine ? mine : theirs]);
        expect(differences.some(({ collides }) => collides)).toBe(isMine && theirs !== before && theirs !== mine);
      }),
      { seed: 5, numRuns: 200 },
    );
  });
});

describe('grid rows', () => {
  const base = form({}, [
    ['1', '10'],
    ['5', '9'],
    ['10', '8'],
  ]);
  const row = (source, ...values) => ({ source, values, children: [] });

  test('rows that each side added, removed or changed merge', () => {
    const edits = { ...noEdits(base), children: [row(0, null, '11'), row(2, null, null), row(ADDED_ROW, '50', '6')] };
    const fresh = form({}, [
      ['20', '7'],
      ['1', '10'],
      ['5', '9'],
      ['10', '7.5'],
    ]);
    const merged = merge(base, edits, fresh);
    expect(merged.differences.filter(({ collides }) => collides)).toEqual([]);
    expect(rowsOf(applyEdits(fresh, merged.edits))).toEqual([
      ['20', '7'],
      ['1', '11'],
      ['10', '7.5'],
      ['50', '6'],
    ]);
  });

  test('a row that one side removed and the other changed collides', () => {
    const edits = { ...noEdits(base), children: [row(0, null, null), row(1, null, '8.5')] };
    const fresh = form({}, [
      ['1', '10'],
      ['10', '7'],
    ]);
    const { differences, edits: mine } = merge(base, edits, fresh);
    expect(differences.map(({ collides }) => collides)).toEqual([true, true]);
    expect(rowsOf(applyEdits(fresh, mine))).toEqual([
      ['1', '10'],
      ['5', '8.5'],
    ]);
    const theirs = merge(base, edits, fresh, new Set(differences.map(({ key }) => key))).edits;
    expect(rowsOf(applyEdits(fresh, theirs))).toEqual(rowsOf(fresh));
  });
});
