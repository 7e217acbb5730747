import * as bags from './bags.ts';
import * as camp from './camp.ts';
import { moved, paletteOf } from './draw.ts';
import * as shoes from './shoes.ts';
import * as tops from './tops.ts';
import * as wear from './wear.ts';

export const SHAPES = { ...camp, ...bags, ...shoes, ...tops, ...wear };

export type Shape = keyof typeof SHAPES;

export interface Motif {
  shape: Shape;
  colour: string;
  trim: string;
}

const GROUP_PLACES = ['translate(45 -2) scale(.55)', 'translate(6 96) scale(.5)', 'translate(94 96) scale(.5)'];

const draw = ({ shape, colour, trim }: Motif): string => SHAPES[shape](paletteOf(colour, trim)).join('');

const svg = (content: string): string =>
  `<svg xmlns="http://www.w3.org/2000/svg" width="800" height="800" viewBox="0 0 200 200"><rect width="200" height="200" fill="#eef0f3"/>${content}</svg>`;

export const picture = (motif: Motif): string => svg(draw(motif));

export const closeUp = (motif: Motif): string => svg(moved('translate(-90 -90) scale(1.9)', draw(motif)));

/** Shows the first three. */
export function groupPicture(motifs: Motif[]): string {
  const placed = GROUP_PLACES.map((place, index) => (motifs[index] ? moved(place, draw(motifs[index])) : ''));
  return svg(placed.join(''));
}
