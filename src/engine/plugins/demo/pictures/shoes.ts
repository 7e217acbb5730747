import { box, type Drawing, fill, INK, line, moved, PAPER, shadow } from './draw.ts';

export const boot: Drawing = ({ main, light, dark, deep, trim }) => [
  shadow(78),
  line('M38 64q-10-16 2-16l5 10', trim, 3),
  fill('M78 58q8-16 20-10l4 34z', deep),
  fill('M36 58q26 8 56-2c2 28 14 46 40 56 26 8 42 16 42 40H30q-4-24 4-44z', main),
  fill('M78 60l14-4c2 28 14 46 40 56l-8 14C94 114 80 92 78 60z', light),
  fill('M33 110q30 4 36 42H30q-4-22 3-42z', dark),
  fill('M148 118q26 10 26 34h-38q0-22 12-34z', deep),
  line('M38 61q20 7 40 2', deep, 10),
  line('M85 72l11-3M89 86l12-5M96 99l11-8M107 110l9-10M120 117l6-9', trim, 3),
  line('M42 90q26 2 36 24t44 24', dark, 1.5),
  box(27, 147, 150, 10, 4, '#d8cdb8'),
  fill('M28 156h148q0 11-10 11H92l-8-5H70v5H30z', INK),
  ...[32, 45, 58, 96, 111, 126, 141, 156].map((x) => box(x, 165, 10, 7, 1.5, INK)),
];

export const shoe: Drawing = ({ main, light, dark, deep, trim }) => [
  shadow(82),
  line('M30 98q-8-14 2-14l4 10', trim, 3),
  fill('M72 100q6-20 18-16l4 20z', deep),
  fill('M28 94q8-4 14 2 18 16 40-4c22 16 42 26 66 31q30 6 32 25l-158 4q-4-28 6-58z', main),
  fill('M25 108q24 10 30 44H22q-3-22 3-44z', dark),
  fill('M156 125q22 6 24 23h-36q2-15 12-23z', deep),
  line('M30 95q6-2 12 3 18 15 38-3', deep, 5),
  line('M64 142l18-22 10 18 14-12 14 14', light, 5),
  line('M86 105l6-7m5 14 6-7m5 13 6-7m6 12 5-7', trim, 3),
  fill('M20 144q60 8 162 0 0 20-28 22H30q-14-2-10-22z', PAPER),
  line('M30 155h42', trim, 3),
  line('M25 164h126q20-1 29-11', INK, 4),
  ...[30, 48, 66, 94, 112, 130, 146].map((x) => box(x, 164, 10, 7, 2, INK)),
];

export const sock: Drawing = ({ main, light, dark, deep, trim }) => [
  shadow(62),
  ...[
    { shift: 'translate(-14 -8)', tone: dark },
    { shift: 'translate(20 4)', tone: main },
  ].map(({ shift, tone }) =>
    moved(
      shift,
      fill('M56 36h40v74q0 8 8 13l30 16c18 12 6 34-14 27l-48-22q-18-8-16-30z', tone),
      fill('M56 112q22 4 20 34-22-8-20-34z', deep),
      fill('M128 136l6 3c18 12 6 34-14 27l-6-3q2-18 14-27z', deep),
      box(55, 34, 42, 16, 3, light),
      line('M63 37v10m9-10v10m8-10v10m9-10v10', tone, 1.5),
      box(56, 58, 40, 5, 0, trim),
      box(56, 67, 40, 2.5, 0, trim),
    ),
  ),
];
