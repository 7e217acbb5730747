import { both, box, type Drawing, fill, INK, line, METAL, shadow } from './draw.ts';

export const daypack: Drawing = ({ main, light, dark, deep, trim }) => [
  shadow(56),
  line('M88 40c0-20 24-20 24 0', deep, 4),
  both(line('M62 66c-20 14-22 46-14 70', deep, 7), box(43, 118, 20, 46, 8, dark)),
  fill('M56 82c0-32 18-46 44-46s44 14 44 46v76q0 14-14 14H70q-14 0-14-14z', main),
  fill('M114 38c20 5 30 19 30 44v76q0 14-14 14V84q0-32-16-46z', dark),
  line('M65 96V82c0-24 14-36 35-36s35 12 35 36v14', deep),
  line('M72 61l-4 10', trim, 3),
  box(69, 104, 62, 52, 10, light),
  line('M76 117h48', deep),
  line('M116 117v10', trim, 3),
  fill('M100 68l10 10-10 10-10-10z', trim),
  line('M98 75v6m4-6v6', deep, 1.2),
  fill('M56 160h88q-1 12-14 12H70q-13 0-14-12z', deep),
  both(line('M46 126h12', trim)),
];

export const trekkingPack: Drawing = ({ main, light, dark, deep, trim }) => [
  shadow(60),
  both(fill('M66 138l-28 8q-6 12 4 18l26-2z', deep), box(51, 82, 20, 52, 8, dark), line('M54 96h10', trim)),
  box(63, 42, 74, 130, 16, main),
  box(120, 50, 17, 116, 8, dark),
  box(77, 88, 46, 48, 9, light),
  line('M85 98l30 10-30 10 30 10M115 98l-30 10 30 10-30 10', deep, 1.2),
  fill('M60 52q0-28 40-28t40 28v10q0 10-12 10H72q-12 0-12-10z', dark),
  line('M76 44h48', trim),
  both(line('M79 58v28', INK, 3.5), box(74.5, 72, 9, 9, 2, trim)),
  box(57, 146, 86, 26, 13, METAL),
  both(line('M79 146v25', INK, 3.5)),
];

export const duffel: Drawing = ({ main, light, dark, deep, trim }) => [
  shadow(80),
  line('M30 106C40 34 160 34 170 106', INK, 3),
  box(82, 49, 36, 8, 4, deep),
  box(22, 92, 156, 80, 28, main),
  fill('M23 150h154q-5 22-27 22H50q-22 0-27-22z', deep),
  both(fill('M50 92q-28 0-28 28v24q0 24 24 28-10-40 4-80z', dark)),
  line('M54 101h92', light, 5),
  line('M54 101h92', deep, 1.5),
  box(80, 120, 40, 24, 4, light),
  line('M85 127h30m-5 0v6', deep, 1.5),
  line('M72 169v-65c0-42 56-42 56 0v65', trim, 5),
  box(88, 68, 24, 9, 4, INK),
];

export const dryBag: Drawing = ({ main, light, dark, deep, trim }) => [
  shadow(46),
  line('M60 56C56 30 144 30 140 56', INK, 4),
  box(91, 32, 18, 10, 3, trim),
  fill('M58 60h84q-10 18-6 40 6 30 4 58 0 14-16 14H76q-16 0-16-14-2-28 4-58 4-22-6-40z', main),
  fill('M124 60h18q-10 18-6 40 6 30 4 58 0 14-18 14 4-64-2-90z', dark),
  box(54, 53, 92, 11, 5, dark),
  line('M58 58h84', deep, 1.5),
  line('M78 74l-4 16m22-16v10', light, 2.5),
  fill('M98 102c18 22 14 32 0 32s-18-10 0-32z', trim),
  fill('M60 154h80v4q0 14-16 14H76q-16 0-16-14z', deep),
];
