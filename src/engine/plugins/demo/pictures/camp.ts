import { both, box, dot, type Drawing, fill, INK, line, METAL, moved, PAPER, shadow } from './draw.ts';

export const tent: Drawing = ({ main, light, dark, deep, trim }) => [
  shadow(88),
  line('M50 104 10 172M150 104l40 68', METAL, 1),
  fill('M20 170C28 96 62 58 100 58s72 38 80 112z', main),
  fill('M100 58c38 0 72 38 80 112h-36c-2-58-18-100-44-112z', dark),
  fill('M100 58C74 70 58 112 56 170h88c-2-58-18-100-44-112z', light),
  fill('M70 170c2-40 12-68 30-78 18 10 28 38 30 78z', deep),
  fill('M100 92c18 10 28 38 30 78h-9c-12-20-19-46-21-78z', main),
  both(line('M100 58C74 70 58 112 56 170', trim, 2.5), line('M10 167v7', INK), fill('M21 161h35v9H20z', deep)),
  fill('M90 79q10-12 20 0z', deep),
  dot(121, 140, 2.5, trim),
];

export const sleepingBag: Drawing = ({ main, light, dark, deep, trim }) => [
  shadow(52),
  moved(
    'rotate(14 100 100)',
    fill('M100 20c22 0 33 16 35 40 2 34-6 70-12 100-2 16-44 16-46 0-6-30-14-66-12-100 2-24 13-40 35-40z', main),
    fill('M116 24c12 6 18 19 19 36 2 34-6 70-12 100-1 6-6 9-13 11 10-46 20-106 6-147z', dark),
    line('M66 78q34 10 68 0M68 96q32 10 64 0M70 114q30 10 60 0M73 132q27 9 54 0M76 149q24 8 48 0', deep, 1.2),
    box(79, 31, 42, 36, 18, light),
    box(84, 36, 32, 26, 13, deep),
    line('M117 61q7 26-2 74', trim),
    box(112, 133, 5, 9, 2, trim),
  ),
];

export const mat: Drawing = ({ main, light, dark, deep, trim }) => [
  shadow(68),
  moved(
    'rotate(10 88 100)',
    box(54, 24, 66, 144, 20, dark),
    ...[0, 1, 2, 3, 4].map((rib) =>
      box(58 + rib * 11.8, rib % 4 ? 28 : 35, 10.5, rib % 4 ? 136 : 122, 5, rib % 2 ? light : main),
    ),
    dot(106, 38, 5, INK),
    dot(106, 38, 2.5, trim),
  ),
  box(128, 116, 32, 56, 10, deep),
  box(128, 136, 32, 14, 0, trim),
  line('M138 116l6-7 6 7m-6-7q12-8 18 2', INK),
];

export const chair: Drawing = ({ main, light, dark, deep, trim }) => [
  shadow(60),
  both(line('M62 122l76 48', METAL, 4), line('M64 40l4 82-2 40M48 94l10 76', INK, 4), box(51, 167, 17, 6, 3, INK)),
  fill('M62 36q38 10 76 0l-4 74H66z', main),
  fill('M120 40l18-4-4 74h-18z', dark),
  line('M66 52q34 9 68 0', trim, 3),
  fill('M66 106h68l16 20q-50 20-100 0z', light),
  line('M51 126q49 20 98 0', deep, 5),
  both(fill('M66 80v9l-16 11-12-5z', deep)),
];

export const stove: Drawing = ({ main, dark, deep, trim }) => [
  shadow(46),
  fill('M100 24c6 12 18 19 16 32-1 12-31 12-32 0-1-9 5-12 7-19l4 6q5-8 5-19z', '#f4a23a'),
  fill('M100 46c10 10 11 19 0 19s-10-9 0-19z', '#5aa7e0'),
  both(line('M94 84 72 74l-4-14H56', INK, 3.5)),
  box(84, 65, 32, 9, 4, INK),
  box(95, 74, 10, 30, 0, METAL),
  box(90, 92, 20, 13, 3, trim),
  line('M110 98h14l14-5v11l-14-6', INK),
  fill('M62 166v-32c0-18 16-28 38-28s38 10 38 28v32z', main),
  fill('M112 107c16 3 26 12 26 27v32h-16v-34q0-16-10-25z', dark),
  box(62, 136, 76, 18, 0, PAPER),
  fill('M88 150l9-11 5 6 4-4 7 9z', deep),
  box(59, 164, 82, 8, 3, METAL),
  box(87, 103, 26, 6, 3, METAL),
];

export const pot: Drawing = ({ main, light, dark, deep, trim }) => [
  shadow(62),
  both(line('M50 104H32q-8 0-8 8t8 8h18', INK, 4)),
  fill('M48 90h104v66q0 16-16 16H64q-16 0-16-16z', main),
  fill('M128 90h24v66q0 16-16 16h-18q10-4 10-18z', dark),
  box(58, 102, 7, 52, 3, light),
  line('M104 116h12m-7 12h7m-12 12h12', deep, 1.5),
  line('M90 72v-9h20v9', trim, 5),
  fill('M50 87q50-34 100 0z', light),
  box(43, 85, 114, 8, 4, deep),
  line('M76 54q-7-8 0-15t0-14M124 54q-7-8 0-15t0-14', '#cfd5dd', 3),
];

export const bottle: Drawing = ({ main, light, dark, deep, trim }) => [
  shadow(36),
  line('M88 42c-2-24 26-24 24 0', trim, 5),
  box(86, 50, 28, 12, 0, METAL),
  box(82, 38, 36, 16, 4, INK),
  fill('M86 60h28c2 8 16 10 16 26v76q0 10-10 10H80q-10 0-10-10V86c0-16 14-18 16-26z', main),
  fill('M108 60h6c2 8 16 10 16 26v76q0 10-10 10h-4V86q0-12-8-26z', dark),
  box(77, 86, 6, 64, 3, light),
  fill('M88 126l9-15 5 8 3-4 7 11z', trim),
  fill('M70 160h60v2q0 10-10 10H80q-10 0-10-10z', deep),
];

export const mug: Drawing = ({ main, light, dark, trim }) => [
  shadow(54),
  line('M132 100h12q18 0 18 22t-18 24h-12', dark, 9),
  fill('M50 82h86v74q0 16-16 16H66q-16 0-16-16z', main),
  fill('M118 82h18v74q0 16-16 16h-10q8-4 8-16z', dark),
  box(57, 96, 6, 56, 3, light),
  fill('M72 140l14-24 8 13 6-8 12 19z', trim),
  dot(105, 110, 4, trim),
  box(46, 77, 94, 8, 4, METAL),
  line('M80 64q-8-9 0-17t0-17M106 64q-8-9 0-17t0-17', '#cfd5dd', 3),
];

export const headlamp: Drawing = ({ main, light, deep, trim }) => [
  shadow(60),
  line('M32 104c0-46 136-46 136 0', deep, 19),
  line('M32 104c0 34 136 34 136 0', main, 21),
  line('M32 104c0 34 136 34 136 0', trim, 2.5),
  box(88, 95, 24, 10, 3, trim),
  box(64, 101, 72, 52, 16, INK),
  box(69, 106, 62, 42, 12, light),
  dot(93, 127, 17, INK),
  dot(93, 127, 13, '#ffe9a6'),
  dot(93, 127, 6, PAPER),
  dot(120, 120, 4, PAPER),
  dot(120, 134, 3, '#e2574c'),
];

export const lantern: Drawing = ({ main, dark, deep, trim }) => [
  dot(100, 106, 60, '#f6f0dc'),
  shadow(44),
  line('M74 66c-8-54 60-54 52 0', INK, 3),
  fill('M76 76h48l5 62H71z', '#ffe19a'),
  box(91, 86, 18, 52, 9, PAPER),
  both(line('M75 76l-5 62', deep, 3.5)),
  fill('M66 78q4-24 34-24t34 24z', main),
  fill('M108 55q23 3 26 23h-15q-1-15-11-23z', dark),
  box(63, 74, 74, 6, 3, deep),
  box(65, 136, 70, 34, 7, main),
  box(119, 136, 16, 34, 7, dark),
  box(63, 165, 74, 7, 3, INK),
  dot(100, 151, 7, deep),
  dot(100, 151, 4, trim),
];
