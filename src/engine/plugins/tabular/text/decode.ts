import { unreadable } from '../limits.ts';

export const WESTERN = 'windows-1252';
export const JAPANESE = 'shift_jis';
const KOREAN = 'euc-kr';
/** Node reads the syllables that CP949 adds to EUC-KR as control characters, and does not complain. */
const LOST_LETTER = /[\x80-\x9f]/;

function decoderFor(encoding: string, fatal: boolean): InstanceType<typeof TextDecoder> {
  try {
    return new TextDecoder(encoding, { fatal });
  } catch {
    throw unreadable('UnknownEncoding', { encoding });
  }
}

/** `latin1` and `SJIS` are other names of `windows-1252` and `shift_jis`. */
export const standardName = (encoding: string): string => decoderFor(encoding, false).encoding;

/** What is not valid becomes U+FFFD, unless `fatal` makes it throw. */
export function decode(bytes: Uint8Array, encoding: string, fatal = false): string {
  const decoder = decoderFor(encoding, fatal);
  // Some releases of Node read Windows-1252 as Latin-1, which has no €, unless they are asked to stream.
  return encoding === WESTERN ? decoder.decode(bytes, { stream: true }) : decoder.decode(bytes);
}

export function decodeIfValid(bytes: Uint8Array, encoding: string): string | undefined {
  try {
    const text = decode(bytes, encoding, true);
    return encoding === KOREAN && LOST_LETTER.test(text) ? undefined : text;
  } catch (error) {
    if (error instanceof TypeError) return undefined;
    throw error;
  }
}

export function countOf(text: string, pattern: RegExp): number {
  let count = 0;
  for (const matches = text.matchAll(pattern); !matches.next().done;) count++;
  return count;
}

export const countLineBreaks = (text: string): number => countOf(text, /\r\n?|\n/g);

/** Refuses rather than lose a letter. */
export function decodeExactly(bytes: Uint8Array, encoding: string): string {
  const text = decodeIfValid(bytes, encoding);
  if (text !== undefined) return text;
  const lossy = decode(bytes, encoding);
  const at = lossy.search(encoding === KOREAN ? /[\x80-\x9f\uFFFD]/ : /\uFFFD/);
  throw unreadable('BadEncoding', { encoding, line: countLineBreaks(lossy.slice(0, at)) + 1 });
}
