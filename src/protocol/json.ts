import { isSafeNumber, LosslessNumber, parse, stringify } from 'lossless-json';

export function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

const LONG_NUMBER = /(?:^|[:,[])\s*-?[\d.]{16}/;

/** Written out, not as `{16}`: V8 then skips ahead through the text rather than try each position. */
const SIXTEEN_DIGITS = new RegExp('[\\d.]'.repeat(16));

/**
 * Like JSON.parse, but a number that a float cannot hold keeps its digits: .NET's largest decimal, rounded and
 * sent back, would overflow. `String(value)` gives the digits either way.
 */
export function parseExactJson(text: string): unknown {
  // The first test is several times faster on a large answer, and seldom passes.
  if (!SIXTEEN_DIGITS.test(text) || !LONG_NUMBER.test(text)) return JSON.parse(text);
  return parse(text, null, {
    parseNumber: (digits) => (isSafeNumber(digits) ? Number(digits) : new LosslessNumber(digits)),
    onDuplicateKey: ({ newValue }) => newValue,
  });
}

export function stringifyExactJson(value: unknown, indent?: number): string {
  return stringify(value, undefined, indent) ?? 'null';
}

export function tryParseJson(text: string): unknown {
  try {
    return parseExactJson(text);
  } catch {
    return undefined;
  }
}

/** The text of a JSON string, number or boolean; undefined for anything else. */
export function scalarText(value: unknown): string | undefined {
  if (value instanceof LosslessNumber) return value.value;
  return typeof value === 'string' || typeof value === 'number' || typeof value === 'boolean'
    ? String(value)
    : undefined;
}
