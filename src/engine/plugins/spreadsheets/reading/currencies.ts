import { remembering, squash, wordList } from './words.ts';

const CODES = new Set(Intl.supportedValuesOf('currency'));

const SIGNS: [signs: string, codes: string[]][] = [
  ['€, euro, euros, ユーロ', ['EUR']],
  ['£', ['GBP']],
  ['円, yen, 日本円', ['JPY']],
  ['¥', ['JPY', 'CNY']],
  ['$, dollar, dollars, ドル', ['USD', 'CAD', 'AUD', 'NZD', 'SGD', 'HKD', 'MXN']],
  ['US$, $US, 米ドル', ['USD']],
  ['C$, CA$, CAN$, $CA', ['CAD']],
  ['A$, AU$, $AU', ['AUD']],
  ['NZ$', ['NZD']],
  ['HK$', ['HKD']],
  ['R$', ['BRL']],
  ['kr', ['DKK', 'SEK', 'NOK', 'ISK']],
  ['SFr', ['CHF']],
  ['zł', ['PLN']],
  ['Kč', ['CZK']],
  ['₹', ['INR']],
  ['₩', ['KRW']],
  ['元', ['CNY']],
];
const CODES_BY_SIGN = new Map(SIGNS.flatMap(([signs, codes]) => wordList(signs).map((sign) => [sign, codes])));

/** The currencies that a code, a sign or both (`$ CAD`) can stand for; undefined if the text is none of these. */
export const currenciesOf = remembering((text): string[] | undefined => {
  // Japanese and Korean code pages have their currency's sign in the place of the backslash.
  if (text.trim() === '\\') return ['JPY', 'KRW'];
  const word = squash(text);
  const code = word.replace(/\p{Sc}/u, '').toUpperCase();
  return CODES_BY_SIGN.get(word) ?? (CODES.has(code) ? [code] : undefined);
});
