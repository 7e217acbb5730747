import { isUtf8 } from 'node:buffer';
import type { Table } from '../model.ts';
import { countOf, decode, decodeIfValid, JAPANESE, WESTERN } from './decode.ts';
import { CENTRAL_EUROPEAN, looksCentralEuropean, otherEncodingsOf } from './other-scripts.ts';

type Guess = Pick<Table, 'possibleEncodings'> & { encoding: string };

const BYTE_ORDER_MARKS = { efbbbf: 'utf-8', fffe: 'utf-16le', feff: 'utf-16be' };
const SAMPLE_SIZE = 65_536;
const WORDS_TO_JUDGE = 500;
/** So many times more words must speak for one encoding than for the other. */
const CLEAR_LEAD = 4;

/** Signs that Western text hardly has, three accented letters in a row, or a quotation mark that opens within a word. */
const NOT_WESTERN = /[\x80-\x9fƒˆ˜‰†‡¤¦¨¬¯¸‚]|[^ -~]{4}|[À-ÿ]{3}|\p{L}[‘„‹]\p{L}/u;
/** Private characters, a lone half-width kana, or kanji in the midst of a Latin word. */
const NOT_JAPANESE = /\p{Co}|(?<![｡-ﾟ])[｡-ﾟ](?![｡-ﾟ])|[a-z]\p{sc=Han}|\p{sc=Han}[a-z]|^[A-Z]+\p{sc=Han}$/u;

export function markedEncoding(bytes: Buffer): string | undefined {
  const start = bytes.toString('hex', 0, 3);
  return Object.entries(BYTE_ORDER_MARKS).find(([mark]) => start.startsWith(mark))?.[1];
}

/** Separators, digits and line ends have a zero byte in UTF-16, whatever the language. */
function wideEncoding(sample: Buffer): string | undefined {
  if (!sample.includes(0)) return undefined;
  const [little = 0, big = 0] = ['utf-16le', 'utf-16be'].map((encoding) =>
    countOf(decode(sample, encoding), /[\t\r\n!-~]/g),
  );
  if (Math.max(little, big) < Math.max(2, sample.length / 200)) return undefined;
  return little >= big ? 'utf-16le' : 'utf-16be';
}

/** Different words that have bytes beyond ASCII. In Shift_JIS no byte below 0x40 is part of another character. */
function foreignWords(bytes: Buffer): Buffer[] {
  const words = new Map<string, Buffer>();
  let [start, isForeign, seen] = [0, false, 0];
  for (let at = 0; at <= bytes.length && words.size < WORDS_TO_JUDGE && seen < SAMPLE_SIZE; at++) {
    const byte = bytes[at] ?? 0;
    if (byte >= 0x40) {
      isForeign ||= byte >= 0x80;
      continue;
    }
    if (isForeign) {
      words.set(bytes.toString('latin1', start, at), bytes.subarray(start, at));
      seen++;
    }
    [start, isForeign] = [at + 1, false];
  }
  return [...words.values()];
}

/** Until the user has chosen, the file is read in the first that can read all of it. */
function openChoice(bytes: Buffer, words: Buffer[], encodings: string[]): Guess {
  const telling = words.filter((it) => new Set(encodings.map((encoding) => decode(it, encoding))).size > 1);
  const word = telling.find(({ length }) => length > 3) ?? telling[0] ?? bytes;
  return {
    encoding: encodings.find((encoding) => decodeIfValid(bytes, encoding) !== undefined) ?? WESTERN,
    possibleEncodings: encodings.map((encoding) => ({ encoding, sample: decode(word, encoding).slice(0, 40) })),
  };
}

function narrowEncoding(bytes: Buffer): Guess {
  const words = foreignWords(bytes);
  const readings = words.map((word) => ({ western: decode(word, WESTERN), japanese: decodeIfValid(word, JAPANESE) }));
  let [western, japanese] = [0, 0];
  for (const reading of readings) {
    const isWestern = !NOT_WESTERN.test(reading.western);
    const isJapanese = reading.japanese !== undefined && !NOT_JAPANESE.test(reading.japanese);
    if (isWestern && !isJapanese) western++;
    if (isJapanese && !isWestern) japanese++;
  }
  // A file that is mostly in one encoding is damaged, and decoding it says where. As Windows-1252 anything would pass.
  if (words.filter((word) => isUtf8(word)).length * 2 >= words.length) {
    if (japanese === 0 || decodeIfValid(bytes, JAPANESE) === undefined) return { encoding: 'utf-8' };
  }
  const others = otherEncodingsOf(words);
  if (others.length > 0) return openChoice(bytes, words, [...others, ...(japanese > 0 ? [JAPANESE] : []), WESTERN]);
  if (japanese > western * CLEAR_LEAD) return { encoding: JAPANESE };
  if (looksCentralEuropean(words)) return openChoice(bytes, words, [CENTRAL_EUROPEAN, WESTERN]);
  if (western > japanese * CLEAR_LEAD || decodeIfValid(bytes, JAPANESE) === undefined) return { encoding: WESTERN };
  return openChoice(bytes, words, japanese > western ? [JAPANESE, WESTERN] : [WESTERN, JAPANESE]);
}

/** For a file without a byte-order mark. */
export function guessEncoding(bytes: Buffer): Guess {
  const wide = wideEncoding(bytes.subarray(0, SAMPLE_SIZE));
  if (wide) return { encoding: wide };
  return isUtf8(bytes) ? { encoding: 'utf-8' } : narrowEncoding(bytes);
}
