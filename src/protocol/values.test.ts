import fc from 'fast-check';
import { expect, test } from 'vitest';
import { decodeBoolean, decodeList, encodeList, shortTypeName } from './values.ts';

test.each([
  ['', []],
  ['[\r\n  "a",\r\n  "b"\r\n]', ['a', 'b']],
  [String.raw`['it\'s', "o'clock", '5" nail']`, ["it's", "o'clock", '5" nail']],
  ['[1, true, null]', ['1', 'true']],
  ['a, b', undefined],
  ['{"a": 1}', undefined],
  ['[["a"]]', undefined],
  ["['open]", undefined],
])('reads the list %j', (text, entries) => {
  expect(decodeList(text)).toEqual(entries);
});

test('any list of texts survives the wire', () => {
  const roundTrip = (entries) => void expect(decodeList(encodeList(entries))).toEqual(entries);
  fc.assert(fc.property(fc.array(fc.string({ unit: 'binary' })), roundTrip), { seed: 1 });
});

test('booleans come in any letter case', () => {
  expect(['True', ' false ', '1', ''].map(decodeBoolean)).toEqual([true, false, undefined, undefined]);
});

test.each([
  ['System.Int32', 'Int32'],
  ['Int32', 'Int32'],
  ['System.Nullable`1[[System.Decimal, mscorlib, Version=4.0.0.0]]', 'Decimal'],
  ['System.Collections.Generic.List`1[[System.String, mscorlib]]', 'List'],
  ['Sitecore.Commerce.Core.Money', 'Money'],
])('%s is a %s', (type, name) => {
  expect(shortTypeName(type)).toBe(name);
});
