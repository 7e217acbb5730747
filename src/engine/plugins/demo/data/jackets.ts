import type { Range } from './types.ts';

export const JACKETS: Range[] = [
  {
    shape: 'rainJacket',
    category: 'Jackets',
    tag: 'rain',
    sizes: 'men',
    womensSizes: 'women',
    noun: ['rain jacket', 'Regenjacke', 'Veste imperméable', 'レインジャケット'],
    leads: [
      [
        'A breathable shell with a hood that turns with your head.',
        'Eine atmungsaktive Jacke, deren Kapuze jeder Kopfbewegung folgt.',
        'Une veste respirante dont la capuche suit les mouvements de la tête.',
        '頭の動きにフードが追従する、透湿性の高いシェル。',
      ],
      [
        'High pockets stay within reach above a hip belt.',
        'Die hoch gesetzten Taschen bleiben über dem Hüftgurt erreichbar.',
        'Les poches hautes restent accessibles au-dessus de la ceinture du sac.',
        'ヒップベルトを締めても使える高めのポケットを配置。',
      ],
    ],
    models: [
      ['JK4010', 'Squall', 'Northmark', 179, 380, ['OC', 'NV', 'RU'], 'waterproof', 'recycled'],
      ['JK4020', 'Squall Pro', 'Northmark', 329, 470, ['RU', 'CH'], 'waterproof', 'ripstop'],
      ['JK4030', 'Mizzle', 'Tarnlight', 139, 190, ['TE', 'BE'], 'ultralight', 'packable'],
      ['JK4040', 'Harbour', 'Fellwick', 159, 590, ['MO', 'NV'], 'waterproof', 'windproof'],
      ['JK4050', 'Spindrift', 'Northmark', 399, 540, ['SL', 'OC'], 'winter', 'windproof'],
      ['JK4060', 'Towpath', 'Orrowen', 109, 410, ['NV', 'SA'], 'reflective', 'recycled'],
      ['JK4070', 'Cloudburst', 'Orrowen', 89, 330, ['TE', 'RU'], 'waterproof', 'packable'],
    ],
  },
  {
    shape: 'downJacket',
    category: 'Jackets',
    tag: 'insulation',
    sizes: 'men',
    womensSizes: 'women',
    noun: ['insulated jacket', 'Isolationsjacke', 'Doudoune', 'インサレーションジャケット'],
    leads: [
      [
        'The warm layer to pull on the moment you stop moving.',
        'Die warme Schicht für jede Pause.',
        'La couche chaude à enfiler dès que l’on s’arrête.',
        '休憩時にさっと羽織れる保温着。',
      ],
      [
        'Narrow baffles and a high collar hold the heat in.',
        'Schmale Kammern und ein hoher Kragen halten die Wärme.',
        'Cloisons étroites et col montant retiennent la chaleur.',
        '細かなキルトと高い襟が暖かさを逃がしません。',
      ],
    ],
    models: [
      ['JK4110', 'Ptarmigan', 'Tarnlight', 229, 340, ['RU', 'NV'], 'down', 'packable'],
      ['JK4120', 'Ptarmigan Light', 'Tarnlight', 189, 230, ['TE', 'OC'], 'down', 'ultralight'],
      ['JK4130', 'Hoarfrost', 'Northmark', 379, 720, ['OC', 'CH'], 'down', 'winter'],
      ['JK4140', 'Belay', 'Northmark', 199, 560, ['SL', 'RU'], 'synthetic', 'winter'],
      ['JK4150', 'Hearthside', 'Fellwick', 149, 480, ['MO', 'BE'], 'synthetic', 'recycled'],
      ['JK4160', 'Thermal Loft', 'Orrowen', 119, 420, ['BE', 'NV'], 'synthetic', 'packable'],
    ],
  },
  {
    shape: 'fleece',
    category: 'Jackets',
    tag: 'layering',
    sizes: 'men',
    womensSizes: 'women',
    noun: ['fleece jacket', 'Fleecejacke', 'Veste polaire', 'フリースジャケット'],
    leads: [
      [
        'Soft, warm and slim enough to wear under a shell.',
        'Weich, warm und schmal genug für unter die Regenjacke.',
        'Douce, chaude et assez ajustée pour se porter sous une veste.',
        'やわらかく暖かで、シェルの下にも着やすいフリース。',
      ],
      [
        'An everyday fleece with a chest pocket for a phone.',
        'Ein Fleece für jeden Tag, mit Brusttasche fürs Handy.',
        'Une polaire de tous les jours, avec une poche poitrine pour le téléphone.',
        'スマートフォンが入る胸ポケット付きの定番フリース。',
      ],
    ],
    models: [
      ['JK4210', 'Bracken', 'Fellwick', 79, 360, ['MO', 'RU', 'SA'], 'recycled', 'stretch'],
      ['JK4220', 'Bracken Pile', 'Fellwick', 119, 560, ['SA', 'BR'], 'winter', 'recycled'],
      ['JK4230', 'Lichen Grid', 'Tarnlight', 99, 250, ['TE', 'CH'], 'wicking', 'ultralight'],
      ['JK4240', 'Cairn', 'Northmark', 129, 440, ['SL', 'BE'], 'windproof', 'stretch'],
      ['JK4250', 'Campfire', 'Orrowen', 59, 390, ['OC', 'NV'], 'recycled', 'wicking'],
      ['JK4260', 'Fold', 'Fellwick', 149, 470, ['CH', 'BE'], 'merino', 'stretch'],
    ],
  },
];
