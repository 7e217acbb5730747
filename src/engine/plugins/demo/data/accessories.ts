import type { Range } from './types.ts';

export const ACCESSORIES: Range[] = [
  {
    shape: 'beanie',
    category: 'HatsAndGloves',
    tag: 'headwear',
    noun: ['beanie', 'Mütze', 'Bonnet', 'ニット帽'],
    leads: [
      [
        'A ribbed knit with a deep cuff that covers the ears.',
        'Rippstrick mit breitem Umschlag, der die Ohren bedeckt.',
        'Une maille côtelée à large revers qui couvre les oreilles.',
        '深い折り返しで耳まで覆うリブ編みの帽子。',
      ],
      [
        'Lined with a soft band, so it never itches.',
        'Mit weichem Innenband, damit nichts kratzt.',
        'Doublé d’un bandeau doux, il ne gratte jamais.',
        '内側にやわらかな裏地があり、チクチクしません。',
      ],
    ],
    models: [
      ['HT4710', 'Cairn', 'Fellwick', 29, 80, ['RU', 'MO', 'NV'], 'merino', 'winter'],
      ['HT4720', 'Bobbin', 'Fellwick', 34, 105, ['OC', 'BE'], 'merino', 'windproof'],
      ['HT4730', 'Dusk', 'Tarnlight', 25, 60, ['TE', 'CH'], 'reflective', 'wicking'],
      ['HT4740', 'Campfire', 'Orrowen', 19, 85, ['SA', 'SL', 'BE'], 'recycled', 'stretch'],
      ['HT4750', 'Spindrift', 'Northmark', 39, 90, ['NV', 'RU'], 'windproof', 'winter'],
      ['HT4760', 'Hut', 'Fellwick', 24, 70, ['BR'], 'recycled', 'packable'],
    ],
  },
  {
    shape: 'cap',
    category: 'HatsAndGloves',
    tag: 'headwear',
    noun: ['cap', 'Kappe', 'Casquette', 'キャップ'],
    leads: [
      [
        'A curved peak with a dark underside cuts the glare.',
        'Der gebogene Schirm mit dunkler Unterseite schützt vor Blendung.',
        'La visière courbe au dessous foncé limite l’éblouissement.',
        'つばの裏を暗い色にして照り返しを抑えたキャップ。',
      ],
      [
        'Adjusts with one hand and survives the washing machine.',
        'Mit einer Hand verstellbar und waschmaschinenfest.',
        'Elle se règle d’une main et passe en machine.',
        '片手でサイズ調節でき、洗濯機で洗えるキャップ。',
      ],
    ],
    models: [
      ['HT4810', 'High Noon', 'Tarnlight', 29, 55, ['SA', 'TE'], 'summer', 'ventilated'],
      ['HT4820', 'Hare', 'Screeway', 25, 38, ['OC', 'BE'], 'ultralight', 'wicking'],
      ['HT4830', 'Contour', 'Orrowen', 22, 75, ['NV', 'MO', 'RU'], 'recycled', 'summer'],
      ['HT4840', 'Squall', 'Northmark', 35, 62, ['SL', 'CH'], 'waterproof', 'packable'],
      ['HT4850', 'Gorse', 'Fellwick', 27, 84, ['MO', 'BR'], 'ripstop', 'recycled'],
      ['HT4860', 'Dusk Runner', 'Tarnlight', 28, 44, ['CH'], 'reflective', 'ventilated'],
    ],
  },
  {
    shape: 'glove',
    category: 'HatsAndGloves',
    tag: 'handwear',
    sizes: 'three',
    noun: ['gloves', 'Handschuhe', 'Gants', 'グローブ'],
    leads: [
      [
        'Pre-curved fingers keep a sure hold on poles and zips.',
        'Vorgeformte Finger halten Stöcke und Reißverschlüsse sicher.',
        'Les doigts préformés assurent la prise des bâtons et des zips.',
        '立体裁断の指でポールやファスナーを扱いやすいグローブ。',
      ],
      [
        'A snug cuff slides under a sleeve and keeps the draught out.',
        'Das enge Bündchen passt unter den Ärmel und hält Zugluft ab.',
        'Le poignet ajusté se glisse sous la manche et bloque l’air froid.',
        '袖の下に収まるカフが冷気の侵入を防ぎます。',
      ],
    ],
    models: [
      ['GL4910', 'Upland Liner', 'Fellwick', 25, 36, ['CH', 'BE'], 'merino', 'touchscreen'],
      ['GL4920', 'Cairn', 'Northmark', 45, 78, ['SL', 'CH'], 'windproof', 'touchscreen'],
      ['GL4930', 'Spindrift', 'Northmark', 89, 190, ['RU', 'CH'], 'winter', 'waterproof'],
      ['GL4940', 'Dusk Runner', 'Tarnlight', 32, 44, ['TE', 'NV'], 'reflective', 'touchscreen'],
      ['GL4950', 'Hoarfrost', 'Northmark', 109, 230, ['OC', 'NV'], 'winter', 'synthetic'],
      ['GL4960', 'Bracken', 'Fellwick', 22, 52, ['MO', 'SA'], 'recycled', 'stretch'],
    ],
  },
];
