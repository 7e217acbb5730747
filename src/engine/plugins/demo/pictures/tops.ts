import { both, box, dot, type Drawing, fill, INK, line, shadow } from './draw.ts';

const longSleeved = (body: string, sleeves: string, hems: string): string[] => [
  both(fill('M68 53q-14 4-19 22l-19 76 19 5 21-64z', sleeves), line('M31 153l16 4', hems, 6)),
  fill('M82 47h36l18 8v113H64V55z', body),
  fill('M128 52l8 3v113h-11q6-56 3-116z', sleeves),
  box(63, 163, 74, 7, 3, hems),
];

export const rainJacket: Drawing = ({ main, light, dark, deep, trim }) => [
  shadow(56),
  ...longSleeved(main, dark, deep),
  fill('M76 56c-8-44 56-44 48 0l-24 14z', light),
  fill('M85 52c-5-28 35-28 30 0l-15 11z', deep),
  line('M100 64v103', trim),
  both(
    line('M84 104l-7 28', deep, 2.5),
    line('M84 104v7', trim),
    line('M90 62v14', INK, 1.2),
    line('M66 82l24-4', light, 1.5),
  ),
  box(112, 82, 11, 4, 1, trim),
];

export const downJacket: Drawing = ({ main, light, dark, deep, trim }) => [
  shadow(58),
  both(
    line('M64 66Q46 84 39 146', dark, 26),
    line('M46 71l18 12M38 89l22 8M32 109l24 5M28 129l24 3', deep, 1.5),
    line('M32 158l12 2', deep, 7),
  ),
  ...[0, 1, 2, 3, 4, 5].flatMap((puff) => [
    box(63, 50 + puff * 19.5, 74, 22, 10, main),
    line(`M72 ${56 + puff * 19.5}h20m16 0h12`, light, 3),
    line(`M70 ${70 + puff * 19.5}h60`, dark, 2),
  ]),
  box(80, 32, 40, 24, 8, dark),
  fill('M84 34h32l-16 12z', deep),
  line('M100 46v122', trim),
  both(line('M78 128l-2 18', deep, 2.5)),
];

export const fleece: Drawing = ({ main, light, dark, deep, trim }) => [
  shadow(56),
  ...longSleeved(main, dark, deep),
  fill('M80 48h40l16 8v26H64V56z', light),
  fill('M82 32h36l3 20-21 10-21-10z', dark),
  fill('M84 33h32l-16 16z', deep),
  line('M100 49v118', deep, 2.5),
  box(107, 76, 21, 24, 3, trim),
  line('M111 82h13', deep, 1.5),
  both(line('M82 122l-8 24', deep, 2.5)),
  box(98, 56, 4, 9, 2, trim),
];

export const baseLayer: Drawing = ({ main, light, dark, deep, trim }) => [
  shadow(52),
  ...longSleeved(main, light, dark),
  fill('M82 47q18 6 36 0-2 18-18 18T82 47z', deep),
  line('M82 48q3 17 18 17t18-17', dark, 3),
  both(line('M79 52 67 86q10 36 5 74', trim, 1.2)),
  fill('M110 86l5-8 5 8z', trim),
];

export const tee: Drawing = ({ main, light, dark, deep, trim }) => [
  shadow(52),
  both(fill('M66 48 28 80l18 22 22-16z', dark), line('M31 80l16 19', deep, 2.5)),
  fill('M82 42h36l18 7v119q-36 5-72 0V49z', main),
  fill('M124 44l12 5v119l-14 2q6-62 2-126z', dark),
  fill('M82 42h36q-2 17-18 17T82 42z', deep),
  line('M82 43q3 16 18 16t18-16', light, 3),
  dot(110, 86, 6, trim),
  fill('M78 114l15-26 9 15 6-8 12 19z', light),
  line('M80 120h38', trim),
];
