import fc from 'fast-check';
import { expect, test } from 'vitest';
import {
  boolean,
  day,
  decimal,
  group,
  InvalidValue,
  links,
  list,
  money,
  multiLine,
  richText,
  tags,
  text,
} from '../../src/engine/core/index.ts';
import { readCompound, writeCompound } from '../../src/engine/plugins/spreadsheets/reading/compound-cells.ts';
import { isLinkAddress } from '../../src/protocol/addresses.ts';
import { makePolicy } from '../../src/protocol/policies.ts';
import { mergeEntries } from '../../src/shell/actions/merge-entries.ts';

const RUNS = { seed: 7, numRuns: 150 };
const none = () => '';
const words = fc
  .string({ unit: fc.constantFrom(...'ab |\\:"[]{},\nü語'), minLength: 1, maxLength: 8 })
  .map((value) => value.trim())
  .filter(Boolean);
const digits = fc.tuple(fc.bigInt(1n, 10n ** 20n), fc.integer({ min: 11, max: 19 })).map((parts) => parts.join('.'));
const amount = digits.map((Amount) => ({ CurrencyCode: 'EUR', Amount }));
const link = fc.record({ Label: words, Address: fc.constantFrom('https://a.test/x?y=1|2', 'mailto:a@b.test') });
const some = (entry) => fc.array(entry, { minLength: 1, maxLength: 4 });

const KINDS = [
  ['texts', list(multiLine()), some(words)],
  ['decimals', list(decimal()), some(digits)],
  ['links', links(), some(link)],
  ['lists', list(list(text())), some(some(words))],
  ['a group', group({ A: text(), B: money(), C: boolean() }), fc.record({ A: words, B: amount, C: fc.boolean() })],
  ['groups', list(group({ L: links(), T: tags() })), some(fc.record({ L: some(link), T: words.map((it) => [it]) }))],
];

test.each(KINDS)('%s come back from the wire and from a cell', (_, field, values) => {
  const read = (part, cell) => (part.entry || part.members ? readCompound(part, cell, read) : cell);
  fc.assert(
    fc.property(values, (value) => {
      const wire = field.encode(value);
      expect(field.decode(wire, none)).toEqual(value);
      const cell = writeCompound(field, wire, (__, part) => part, read);
      expect(field.decode(read(field, cell), none)).toEqual(value);
    }),
    RUNS,
  );
});

test.each(KINDS)('%s take any JSON, or refuse it as an invalid value', (_, field) => {
  fc.assert(
    fc.property(fc.json(), (json) => {
      try {
        field.decode(json, none);
      } catch (error) {
        expect(error).toBeInstanceOf(InvalidValue);
      }
      expect(field.members || field.entry.members ? field.encode('stored as another kind') : '').toBe('');
    }),
    RUNS,
  );
});

test('limits are kept', () => {
  expect(() => list(text()).decode(JSON.stringify(Array(101).fill('a')), none)).toThrow('TooManyTags');
  expect(() => list(richText()).decode(JSON.stringify(Array(2).fill('a'.repeat(20_000))), none)).toThrow('TooLong');
  expect(() => list(list(list(links())))).toThrow('4 levels');
  expect(() => group({})).toThrow('1 to 12');
});

test.each([
  'javascript:alert(1)',
  'data:text/html,x',
  '//a.test',
  'https://',
  'ftp://a.test',
  'https://a b',
  'mailto:',
])('%s is no link', (address) => expect(isLinkAddress(address)).toBe(false));

test('search gets words, without markup or numbers', () => {
  const field = list(group({ Story: richText(), On: day() }));
  const value = { Story: '<p>Oak &amp; <b>ash</b></p><script>x()</script><p>Oiled</p>', On: '2027-01-01' };
  expect(field.searchText([value])).toEqual(['Oak & ash', 'Oiled']);
});

test.each([
  ['ab', 'abm', 'abt', 'abtm'],
  ['abc', 'cab', 'aTc', 'Tca'],
  ['abc', 'Mbc', 'ab', 'Mb'],
  ['ab', 'Mb', 'Tb', undefined],
  ['abc', 'bac', 'acb', undefined],
])('the list %s, changed to %s here and to %s elsewhere, merges to %s', (base, mine, theirs, merged) => {
  const wire = (letters) => letters && JSON.stringify([...letters]);
  const property = { Value: wire(base), Policies: [makePolicy('ListPolicy', { Entry: { Policies: [] } })] };
  expect(mergeEntries(property, wire(mine), wire(theirs))).toBe(wire(merged));
});
