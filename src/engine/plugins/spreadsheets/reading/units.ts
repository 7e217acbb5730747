import { KEYS } from './targets.ts';
import { byWord, squashed, wordList } from './words.ts';

const UNITS: Record<string, Map<string, string>> = {
  [KEYS.weightUnit]: byWord({
    mg: 'mg, milligram',
    g: 'g, gr, gram, grams, Gramm, gramme, grammes, グラム',
    kg: 'kg, kgs, kilo, kilogram, kilograms, Kilogramm, kilogramme, kilogrammes, キロ, キログラム',
    lb: 'lb, lbs, pound, pounds',
    oz: 'oz, ounce, ounces',
  }),
  [KEYS.lengthUnit]: byWord({
    mm: 'mm, millimeter, millimetre, ミリ',
    cm: 'cm, centimeter, centimetre, Zentimeter, センチ',
    m: 'm, meter, metre, メートル',
    in: 'in, inch, inches, Zoll, pouces',
    ft: 'ft, foot, feet',
  }),
};

const PIECES = new Set(
  wordList('pc, pcs, pieces, units, ea, Stück, Stk, St, pièce, pièces, unités, 個, 点, 本, 枚, 台'),
);

/** The symbol of a unit, if it is one that the field with this key holds. */
export const unitOf = (unitKey: string, word: string): string | undefined => UNITS[unitKey]?.get(squashed(word));

export const meansPieces = (word: string): boolean => PIECES.has(squashed(word));
