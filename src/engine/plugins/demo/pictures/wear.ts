import { both, box, dot, type Drawing, fill, line, moved, shadow } from './draw.ts';

export const trousers: Drawing = ({ main, light, dark, deep, trim }) => [
  shadow(48),
  fill('M68 32h64q8 50 8 136h-30l-10-92-10 92H60q0-86 8-136z', main),
  fill('M124 32h8q8 50 8 136h-11q1-80-5-136zM100 76l-10 92h-7l13-94z', dark),
  box(67, 28, 66, 10, 2, deep),
  box(95, 29, 10, 8, 2, trim),
  line('M100 39v30q7-2 7-10V39', deep, 1.2),
  both(
    line('M81 39q-1 14-15 17', deep, 1.5),
    line('M66 114q11 4 24 0m-24 8q11 4 23 0', light, 1.5),
    box(60, 164, 30, 6, 2, deep),
  ),
  box(113, 74, 20, 24, 3, light),
  line('M116 80h14', trim),
];

export const shorts: Drawing = ({ main, light, dark, deep, trim }) => [
  shadow(58),
  fill('M58 60h84q12 40 16 92l-50 6-8-48-8 48-50-6q4-52 16-92z', main),
  fill('M130 60h12q12 40 16 92l-16 2q-2-52-12-94z', dark),
  box(56, 52, 88, 13, 3, deep),
  box(94, 54, 12, 9, 2, trim),
  line('M100 66v36q9-2 9-12V66', deep, 1.5),
  both(line('M76 66q-2 20-23 23', deep, 1.5), line('M45 149l45 6', light, 4)),
  line('M120 108l22-3v8', trim, 2.5),
];

export const beanie: Drawing = ({ main, light, dark, deep, trim }) => [
  shadow(58),
  dot(100, 48, 17, trim),
  fill('M50 134c-2-50 20-74 50-74s52 24 50 74z', main),
  fill('M110 61c26 5 42 30 40 73h-18q2-52-22-73z', dark),
  both(line('M92 66q-22 20-24 62M97 68q-9 24-9 60', light, 1.5)),
  box(44, 126, 112, 42, 10, dark),
  ...[0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10].map((rib) => line(`M${55 + rib * 9} 132v30`, deep, 1.5)),
  box(116, 138, 20, 17, 2, trim),
];

export const cap: Drawing = ({ main, light, dark, deep, trim }) => [
  shadow(70),
  box(77, 59, 14, 8, 4, deep),
  fill('M30 136c-4-46 20-72 54-72s54 24 56 64z', main),
  fill('M84 64c-34 0-58 26-54 72l30-2q-4-50 24-70z', dark),
  line('M84 65q20 22 18 64', deep, 1.2),
  fill('M66 133q40-16 74-11 30 8 44 30-28 8-54 0-30-16-64-19z', deep),
  fill('M66 131q40-16 74-11 30 8 44 27-28 7-54 0-30-14-64-16z', light),
  line('M31 135l36-3', deep, 4),
  fill('M108 110l8-16 5 8 3-3 6 10z', trim),
  dot(78, 90, 1.8, deep),
  dot(50, 98, 1.8, deep),
];

export const glove: Drawing = ({ main, light, dark, deep, trim }) => [
  shadow(66),
  both(
    moved(
      'translate(-36 2) rotate(-6 100 160)',
      line('M81 104V66M94 100V52M107 100V46M119 104V56', main, 12),
      line('M116 126l13-26', dark, 13),
      fill('M75 92h50v32l-6 22H81l-6-22z', main),
      line('M87.5 72v22M100.5 60v32M113 62v30', deep, 1),
      box(83, 102, 34, 22, 7, light),
      box(78, 140, 44, 26, 4, deep),
      box(78, 145, 44, 5, 0, trim),
    ),
  ),
];
