import fc from 'fast-check';
import { expect, test } from 'vitest';
import { parseExactJson, scalarText, stringifyExactJson, tryParseJson } from './json.ts';

test.each([
  '{"MaxAllow":79228162514264337593543950335,"MinAllow":0}',
  '[9007199254740993,-0.1234567890123456789]',
  '{"Text":"a: 12345678901234567890"}',
  '9007199254740993',
])('%s goes back as it came', (text) => {
  expect(stringifyExactJson(parseExactJson(text))).toBe(text);
});

test('ordinary JSON reads as JSON.parse reads it, also beside a long number', () => {
  const scalars = fc.oneof(fc.string({ unit: 'binary' }), fc.integer(), fc.boolean(), fc.constant(null));
  const agrees = (value) =>
    void expect(parseExactJson(`[${JSON.stringify(value)},1234567890123456789012]`)[0]).toEqual(value);
  fc.assert(fc.property(fc.array(fc.record({ Value: scalars })), agrees), { seed: 1 });
});

test('a repeated key is no error beside a long number either', () => {
  expect(parseExactJson('{"a":1,"a":2,"b":1234567890123456789012}').a).toBe(2);
});

test('scalars have a text, and nothing else has', () => {
  const values = tryParseJson('["a",1.5,true,12345678901234567890,null,{}]');
  expect(values.map(scalarText)).toEqual(['a', '1.5', 'true', '12345678901234567890', undefined, undefined]);
  expect(tryParseJson('{')).toBeUndefined();
});
