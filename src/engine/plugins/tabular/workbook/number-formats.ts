import Big from 'big.js';
import { decodeXml, type Package } from './package.ts';

/** What a format says of its number's meaning. `digits` is a pattern such as `00000` or `000-0000`. */
export type NumberFormat = 'date' | 'time' | { digits: string } | undefined;

export interface Value {
  text: string;
  type?: 'number' | 'date' | 'boolean';
}

const DAY = 86_400;
/** The number of 1970-01-01, and of 10000-01-01. */
const [UNIX_EPOCH, END_OF_DATES] = [25_569, 2_958_466];
const DAYS_TO_1904 = 1462;

function builtInFormat(id: number): NumberFormat {
  const within = (...ranges: [number, number][]): boolean => ranges.some(([from, to]) => id >= from && id <= to);
  if (within([18, 21], [32, 33], [45, 47])) return 'time';
  return within([14, 17], [22, 22], [27, 36], [50, 58]) ? 'date' : undefined;
}

function customFormat(code: string): NumberFormat {
  const [positive = ''] = code.split(';');
  const digits = positive.replace(/\[[^\]]*\]|\\|"/g, '');
  if (/^0[0 -]*0$/.test(digits)) return { digits };
  const symbols = positive.replace(/"[^"]*"|[\\_*].|\[(?![hms]+\])[^\]]*\]|General/gi, '');
  if (/[dy]/i.test(symbols)) return 'date';
  if (/[hs]/i.test(symbols) && !/[#?]/.test(symbols)) return 'time';
  return undefined;
}

/** By the number of a cell's style. */
export async function readNumberFormats(parts: Package, path: string): Promise<NumberFormat[]> {
  const custom = new Map<number, NumberFormat>();
  const formats: NumberFormat[] = [];
  let list = '';
  await parts.read(path, {
    open(name, attributes) {
      if (['numFmts', 'cellXfs', 'cellStyleXfs', 'dxfs'].includes(name)) list = name;
      const id = Number(attributes().numFmtId ?? 0);
      if (list === 'numFmts' && name === 'numFmt')
        custom.set(id, customFormat(decodeXml(attributes().formatCode ?? '')));
      if (list === 'cellXfs' && name === 'xf') formats.push(custom.has(id) ? custom.get(id) : builtInFormat(id));
    },
  });
  return formats;
}

/** Excel stores 19.99 as 19.989999999999998, and shows 15 digits. */
function exactNumber(stored: string): string {
  if (/^-?(0|[1-9]\d*)$/.test(stored)) return stored;
  const short = String(stored.length <= 15 ? Number(stored) : Number(Number(stored).toPrecision(15)));
  return short.includes('e') ? new Big(short).toFixed() : short;
}

function withPattern(number: string, pattern: string): string {
  const places = pattern.replace(/[ -]/g, '').length;
  const digits = [...number.padStart(places, '0')];
  return digits.splice(0, digits.length - places).join('') + pattern.replace(/0/g, () => digits.shift() ?? '');
}

export const withoutMidnight = (instant: string): string => instant.replace(/T00:00:00(\.0+)?Z?$/, '');

export function numberValue(stored: string, format: NumberFormat, countsFrom1904: boolean): Value {
  const number = Number(stored);
  if (!Number.isFinite(number)) return { text: stored };
  if (typeof format === 'string' && number >= 0 && number < END_OF_DATES - DAYS_TO_1904 * Number(countsFrom1904)) {
    // Excel counts a 29 February 1900.
    const days = number + (countsFrom1904 ? DAYS_TO_1904 : Number(number < 60)) - UNIX_EPOCH;
    const instant = new Date(Math.round(days * DAY) * 1000).toISOString().slice(0, 19);
    if (format === 'date') return { text: withoutMidnight(instant), type: 'date' };
    if (number < 1) return { text: instant.slice(11) };
  }
  const text = exactNumber(stored);
  const shown = typeof format === 'object' && /^\d+$/.test(text) ? withPattern(text, format.digits) : text;
  return shown === text ? { text, type: 'number' } : { text: shown };
}
