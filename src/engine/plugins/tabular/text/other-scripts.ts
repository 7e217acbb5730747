/** A word of pairs of bytes. Capitals may stand beside them, as in `USB`. */
const ofPairs = (pair: string): RegExp => new RegExp(`^[A-Z]*(?:(?:${pair})[A-Z]*)+$`);

/** The bytes of a usual word in code pages that are too alike to be told apart, and so are only ever offered. */
const USUAL_WORDS: Record<string, RegExp> = {
  'windows-1251': /^[\x84\x93\xab]?[\xa8\xaa\xaf\xb2\xb3\xb8\xba\xbf-\xff]{2,}[\x85\x93\x94\xbb]?$/,
  gbk: ofPairs('[\xa1\xa3\xb0-\xf7][\xa1-\xfe]'),
  'euc-kr': ofPairs('[\xa1\xa3\xb0-\xc8][\xa1-\xfe]'),
  big5: ofPairs('[\xa1\xa4-\xc6][\x40-\x7e\xa1-\xfe]'),
  'euc-jp': ofPairs('[\xa1\xa3-\xa5\xb0-\xcf][\xa1-\xfe]'),
  'windows-1253': /^[\xa2\xb8-\xba\xbc\xbe-\xd1\xd3-\xfe]{2,}$/,
};

/** Two full-width letters of Shift_JIS, which none of the others has. */
const JAPANESE_WORD = /^(?:[\x82\x83\x88-\x9f][\x40-\xfc]){2}/;
/** An accented letter or a sign, and then a Latin letter: one character in Big5, but far likelier Western. */
const ONE_WESTERN_LETTER = /^[A-Z]*[\x80-\xff][A-Za-z]+$/;

/** The code pages in which most of these words are usual, the best first. */
export function otherEncodingsOf(words: Buffer[]): string[] {
  const texts = words.filter(({ length }) => length > 1).map((word) => word.toString('latin1'));
  if (texts.some((text) => JAPANESE_WORD.test(text))) return [];
  const foreign = texts.filter((text) => !ONE_WESTERN_LETTER.test(text));
  return Object.entries(USUAL_WORDS)
    .map(([encoding, usual]) => ({ encoding, count: foreign.filter((text) => usual.test(text)).length }))
    .filter(({ count }) => count * 2 > texts.length)
    .sort((left, right) => right.count - left.count)
    .map(({ encoding }) => encoding);
}

export const CENTRAL_EUROPEAN = 'windows-1250';
/** Polish, Czech and Slovak letters where Windows-1252 makes no word of them: `bia³y`, `£ódŸ`, `køeslo`, `tøí`. */
const CENTRAL_WORD =
  /[a-z][\xb3\xb9\xbe\xbf\x9d\xec][a-z]|^\xa3[a-z\xf3][a-z]|\xf8[\xe1\xed]|^[KkPp]\xf8[ei]|[a-z]\xfd$/;

export const looksCentralEuropean = (words: Buffer[]): boolean =>
  words.some((word) => CENTRAL_WORD.test(word.toString('latin1')));
