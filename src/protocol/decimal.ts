import Big from 'big.js';

/** Digits with an optional sign and dot, such as `-1299.50`. Never a float. */
export type Decimal = string;

/** What .NET's decimal holds. */
export const MAX_DIGITS = 28;

/** Reads a decimal from the wire, keeping its trailing zeros. */
export function parseDecimal(text: string): Decimal | undefined {
  const trimmed = text.trim();
  if (trimmed.length > 64) return undefined;
  if (/^-?\d+(\.\d+)?e[+-]?\d{1,2}$/i.test(trimmed)) return new Big(trimmed).toFixed();
  const match = /^([+-]?)(\d*)(?:\.(\d*))?$/.exec(trimmed);
  const [, sign, whole = '', fraction = ''] = match ?? [];
  if (whole + fraction === '') return undefined;
  const isNegative = sign === '-' && /[1-9]/.test(whole + fraction);
  return `${isNegative ? '-' : ''}${whole.replace(/^0+/, '') || '0'}${fraction && `.${fraction}`}`;
}

export function compareDecimals(left: Decimal | number, right: Decimal | number): number {
  return new Big(left).cmp(right);
}

/** The decimals that carry value: `1.50` has one. */
export function decimalPlaces(value: Decimal): number {
  return (value.split('.')[1] ?? '').replace(/0+$/, '').length;
}

export function digitCount(value: Decimal): number {
  return value.replace(/\D/g, '').length;
}

/** Pads or trims zeros to `places` decimals, and never rounds. */
export function withPlaces(value: Decimal, places: number): Decimal {
  return new Big(value).toFixed(Math.max(places, decimalPlaces(value)));
}
