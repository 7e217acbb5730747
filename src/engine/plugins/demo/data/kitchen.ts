import type { Range } from './types.ts';

export const KITCHEN: Range[] = [
  {
    shape: 'stove',
    category: 'Stoves',
    tag: 'cooking',
    noun: ['gas stove', 'Gaskocher', 'Réchaud à gaz', 'ガスバーナー'],
    leads: [
      [
        'Boils a litre of water in under four minutes.',
        'Bringt einen Liter Wasser in weniger als vier Minuten zum Kochen.',
        'Fait bouillir un litre d’eau en moins de quatre minutes.',
        '1リットルの水を4分以内で沸かせるバーナー。',
      ],
      [
        'A fine valve goes from a rolling boil to a true simmer.',
        'Das feine Ventil regelt vom Sprudeln bis zum sanften Köcheln.',
        'Son robinet précis passe de l’ébullition au mijotage.',
        '強火からとろ火まで細かく調節できるバーナー。',
      ],
    ],
    models: [
      ['SV1710', 'Ember Micro', 'Kindlecrag', 39, 48, ['OC'], 'ultralight', 'packable'],
      ['SV1720', 'Ember', 'Kindlecrag', 49, 86, ['RU'], 'piezo', 'packable'],
      ['SV1730', 'Ember Storm', 'Kindlecrag', 79, 140, ['NV'], 'windproof', 'piezo'],
      ['SV1740', 'Ember Polar', 'Kindlecrag', 129, 230, ['SL'], 'winter', 'repairable'],
      ['SV1750', 'Flicker', 'Tarnlight', 34, 95, ['TE'], 'piezo', 'repairable'],
      ['SV1760', 'Flicker Pro', 'Tarnlight', 69, 175, ['MO'], 'windproof', 'repairable'],
    ],
  },
  {
    shape: 'pot',
    category: 'Cookware',
    tag: 'cooking',
    noun: ['cooking pot', 'Kochtopf', 'Popote', 'クッカー'],
    leads: [
      [
        'A pot with folding handles and a lid that doubles as a strainer.',
        'Ein Topf mit Klappgriffen und einem Deckel zum Abgießen.',
        'Une popote à poignées pliantes, dont le couvercle sert de passoire.',
        '折りたたみハンドルと湯切りできるふたが付いたクッカー。',
      ],
      [
        'A gas cartridge and a stove nest inside for the walk.',
        'Gaskartusche und Kocher finden unterwegs im Topf Platz.',
        'La cartouche et le réchaud se rangent à l’intérieur.',
        'ガス缶とバーナーを中に収納できるクッカー。',
      ],
    ],
    models: [
      ['CW1807', 'Simmer 750 ml', 'Kindlecrag', 44, 105, ['ST'], 'titanium', 'graduated'],
      ['CW1811', 'Simmer 1100 ml', 'Kindlecrag', 54, 135, ['ST'], 'titanium', 'ultralight'],
      ['CW1816', 'Simmer 1600 ml', 'Kindlecrag', 64, 190, ['ST'], 'titanium', 'graduated'],
      ['CW1820', 'Galley 2 L', 'Orrowen', 32, 420, ['TE'], 'steel', 'graduated'],
      ['CW1830', 'Galley 3 L', 'Orrowen', 39, 560, ['RU'], 'steel', 'family'],
      ['CW1840', 'Galley 4 L', 'Orrowen', 49, 720, ['NV'], 'family', 'graduated'],
    ],
  },
  {
    shape: 'bottle',
    category: 'Drinkware',
    tag: 'drinkware',
    noun: ['bottle', 'Trinkflasche', 'Gourde', 'ボトル'],
    leads: [
      [
        'A leakproof bottle with a mouth wide enough for ice cubes.',
        'Eine auslaufsichere Flasche, durch deren Öffnung auch Eiswürfel passen.',
        'Une gourde étanche au goulot assez large pour les glaçons.',
        '氷も入れやすい広口の、漏れないボトル。',
      ],
      [
        'Slim enough for a side pocket, with a cap that opens in gloves.',
        'Schlank genug für die Seitentasche und auch mit Handschuhen zu öffnen.',
        'Assez fine pour une poche latérale, elle s’ouvre même avec des gants.',
        'サイドポケットに収まり、手袋のまま開けられるボトル。',
      ],
    ],
    models: [
      ['BT1905', 'Wellspring 500 ml', 'Kindlecrag', 19, 130, ['TE', 'BE', 'OC'], 'steel', 'repairable'],
      ['BT1907', 'Wellspring 750 ml', 'Kindlecrag', 24, 165, ['SL', 'MO', 'RU'], 'steel', 'repairable'],
      ['BT1910', 'Wellspring 1 L', 'Kindlecrag', 28, 205, ['NV', 'MO', 'ST'], 'steel', 'graduated'],
      ['BT1925', 'Hearth 500 ml', 'Fellwick', 32, 310, ['RU', 'CH'], 'insulated', 'steel'],
      ['BT1927', 'Hearth 750 ml', 'Fellwick', 38, 400, ['MO', 'CH'], 'insulated', 'winter'],
      ['BT1930', 'Hearth 1 L', 'Fellwick', 44, 510, ['NV', 'BE'], 'insulated', 'winter'],
      ['BT1946', 'Rill 600 ml', 'Tarnlight', 59, 98, ['ST'], 'titanium', 'ultralight'],
    ],
  },
  {
    shape: 'mug',
    category: 'Drinkware',
    tag: 'drinkware',
    noun: ['mug', 'Becher', 'Tasse', 'マグ'],
    leads: [
      [
        'The mug for the first coffee outside the tent.',
        'Der Becher für den ersten Kaffee vor dem Zelt.',
        'La tasse du premier café devant la tente.',
        'テントの前で飲む朝の一杯のためのマグ。',
      ],
      [
        'A rolled rim and a handle that stays cool.',
        'Mit gerolltem Rand und einem Griff, der kühl bleibt.',
        'Un bord roulé et une anse qui reste froide.',
        '飲み口がなめらかで、持ち手が熱くならないマグ。',
      ],
    ],
    models: [
      ['MG1963', 'Daybreak 300 ml', 'Kindlecrag', 12, 110, ['TE', 'RU', 'OC'], 'steel', 'graduated'],
      ['MG1964', 'Daybreak 450 ml', 'Kindlecrag', 15, 140, ['NV', 'MO'], 'steel', 'graduated'],
      ['MG1973', 'Hearth 350 ml', 'Fellwick', 22, 190, ['BE', 'CH'], 'insulated', 'steel'],
      ['MG1984', 'Rill 400 ml', 'Tarnlight', 34, 58, ['ST'], 'titanium', 'ultralight'],
      ['MG1986', 'Rill 600 ml', 'Tarnlight', 39, 76, ['ST'], 'titanium', 'graduated'],
    ],
  },
];
