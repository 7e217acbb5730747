import type { Range } from './types.ts';

export const LIGHTING: Range[] = [
  {
    shape: 'headlamp',
    category: 'Lighting',
    tag: 'lighting',
    noun: ['headlamp', 'Stirnlampe', 'Lampe frontale', 'ヘッドランプ'],
    leads: [
      [
        'A wide beam for camp and a far one for finding the path.',
        'Breites Licht fürs Lager, Fernlicht für die Wegsuche.',
        'Un faisceau large au camp, un faisceau long pour trouver le sentier.',
        '手元を照らすワイド光と、道を探すスポット光を搭載。',
      ],
      [
        'Sits still while you run, and locks so it stays off in your pack.',
        'Sitzt beim Laufen fest und bleibt dank Tastensperre im Rucksack aus.',
        'Stable en courant, elle se verrouille pour rester éteinte dans le sac.',
        '走ってもずれにくく、誤点灯を防ぐロック機能付き。',
      ],
    ],
    models: [
      ['HL5020', 'Glowworm 200', 'Tarnlight', 24, 42, ['TE', 'BE'], 'ultralight', 'dimmable'],
      ['HL5035', 'Glowworm 350', 'Tarnlight', 39, 68, ['OC', 'SL'], 'rechargeable', 'dimmable'],
      ['HL5050', 'Glowworm 500', 'Tarnlight', 59, 84, ['RU', 'CH'], 'rechargeable', 'reflective'],
      ['HL5160', 'Nightjar 600', 'Northmark', 79, 105, ['MO'], 'rechargeable', 'repairable'],
      ['HL5190', 'Nightjar 900', 'Northmark', 109, 150, ['NV'], 'rechargeable', 'winter'],
      ['HL5230', 'Owlet 150', 'Orrowen', 19, 55, ['BE', 'OC'], 'dimmable', 'reflective'],
    ],
  },
  {
    shape: 'lantern',
    category: 'Lighting',
    tag: 'lighting',
    noun: ['lantern', 'Laterne', 'Lanterne', 'ランタン'],
    leads: [
      [
        'Warm, even light for the table or the tent roof.',
        'Warmes, gleichmäßiges Licht für Tisch oder Zeltdach.',
        'Une lumière chaude et homogène, sur la table ou sous la tente.',
        'テーブルにもテント内にも合う、やわらかな暖色の光。',
      ],
      [
        'Runs for a long weekend of evenings on its low setting.',
        'Leuchtet auf kleiner Stufe ein langes Wochenende lang.',
        'En mode économique, elle éclaire toutes les soirées d’un long week-end.',
        '弱モードなら連休の夜をずっと照らせるランタン。',
      ],
    ],
    models: [
      ['LN5310', 'Gloaming Mini', 'Tarnlight', 29, 120, ['TE', 'OC'], 'rechargeable', 'packable'],
      ['LN5320', 'Gloaming 400', 'Tarnlight', 49, 290, ['MO', 'RU'], 'rechargeable', 'dimmable'],
      ['LN5330', 'Gloaming 800', 'Tarnlight', 79, 520, ['NV'], 'dimmable', 'winter'],
      ['LN5410', 'Porchlight', 'Kindlecrag', 64, 610, ['RU', 'CH'], 'dimmable', 'repairable'],
      ['LN5420', 'Porchlight Grand', 'Kindlecrag', 94, 980, ['BR'], 'rechargeable', 'repairable'],
    ],
  },
];
