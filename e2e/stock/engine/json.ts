const DIGITS = '79228162514264337593543950335';

/** Stands for .NET's decimal.MaxValue, which no JavaScript number can hold. */
export const DECIMAL_MAX = '<decimal.MaxValue>';

export const write = (value: unknown) => JSON.stringify(value).replaceAll(`"${DECIMAL_MAX}"`, DIGITS);

/** Only the exact, unquoted literal reads as DECIMAL_MAX, so a rounded or quoted one shows as a change. */
export const read = (text: string): unknown =>
  JSON.parse(text.replace(new RegExp(`("MaxAllow"\\s*:\\s*)${DIGITS}(?=\\s*[,}])`, 'g'), `$1"${DECIMAL_MAX}"`));

export const isObject = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && value !== null && !Array.isArray(value);
