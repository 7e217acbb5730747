import type { Text } from './text.ts';

export interface Size {
  /** The end of a variant's id. */
  code: string;
  name: Text;
}

const size = (code: string, label = code): Size => ({ code, name: [label, '', '', ''] });
const shoes = (...numbers: number[]): Size[] => numbers.map((number) => size(`${number}`, `EU ${number}`));

export const SIZES = {
  men: ['S', 'M', 'L', 'XL'].map((code) => size(code)),
  women: ['XS', 'S', 'M', 'L'].map((code) => size(code)),
  mensShoes: shoes(41, 42, 43, 44, 45),
  womensShoes: shoes(37, 38, 39, 40, 41),
  three: ['S', 'M', 'L'].map((code) => size(code)),
  two: [size('S', 'S/M'), size('L', 'L/XL')],
  length: [
    { code: 'R', name: ['Regular', 'Normal', 'Standard', 'レギュラー'] },
    { code: 'L', name: ['Long', 'Lang', 'Long', 'ロング'] },
  ],
} satisfies Record<string, Size[]>;

export type SizeRun = keyof typeof SIZES;
