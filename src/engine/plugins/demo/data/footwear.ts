import type { Range } from './types.ts';

export const FOOTWEAR: Range[] = [
  {
    shape: 'boot',
    category: 'Boots',
    tag: 'hiking',
    sizes: 'mensShoes',
    womensSizes: 'womensShoes',
    noun: ['hiking boots', 'Wanderstiefel', 'Chaussures de randonnée', '登山靴'],
    leads: [
      [
        'Firm at the ankle and roomy at the toes, for long days under load.',
        'Fest am Knöchel, geräumig an den Zehen: für lange Tage mit Gepäck.',
        'Cheville tenue et orteils à l’aise, pour les longues journées de portage.',
        '足首をしっかり支え、つま先はゆったり。重い荷物の日にも。',
      ],
      [
        'Boots with a rubber toe cap that need almost no breaking in.',
        'Stiefel mit Gummikappe, die man kaum einlaufen muss.',
        'Des chaussures à pare-pierres, confortables dès la première sortie.',
        'つま先をラバーで保護し、履き始めから足になじむ登山靴。',
      ],
    ],
    models: [
      ['FB3010', 'Talus Mid', 'Screeway', 169, 1040, ['BR', 'CH'], 'waterproof', 'grippy'],
      ['FB3020', 'Talus High', 'Screeway', 199, 1260, ['BR', 'MO'], 'leather', 'waterproof'],
      ['FB3030', 'Moraine', 'Screeway', 249, 1480, ['SA', 'BR'], 'leather', 'repairable'],
      ['FB3040', 'Serac', 'Screeway', 329, 1720, ['OC', 'RU'], 'winter', 'grippy'],
      ['FB3050', 'Heathland', 'Fellwick', 139, 960, ['MO', 'SA'], 'cushioned', 'recycled'],
      ['FB3060', 'Snowgate', 'Fellwick', 179, 1340, ['CH', 'BE'], 'winter', 'waterproof'],
      ['FB3070', 'Quickstep Mid', 'Tarnlight', 149, 780, ['SL', 'TE'], 'ultralight', 'ventilated'],
      ['FB3080', 'Packhorse', 'Northmark', 219, 1400, ['BR', 'NV'], 'leather', 'cushioned'],
    ],
  },
  {
    shape: 'shoe',
    category: 'TrailShoes',
    tag: 'running',
    sizes: 'mensShoes',
    womensSizes: 'womensShoes',
    noun: ['trail shoes', 'Trailschuhe', 'Chaussures de trail', 'トレイルシューズ'],
    leads: [
      [
        'Low, quick shoes with a plate that takes the sting out of stones.',
        'Flache, schnelle Schuhe mit Schutzplatte gegen spitze Steine.',
        'Des chaussures basses et vives, avec une plaque contre les pierres.',
        '石の突き上げを防ぐプレート入りの軽快なシューズ。',
      ],
      [
        'As much at home on a forest track as on the way to work.',
        'Auf dem Waldweg ebenso zu Hause wie auf dem Weg zur Arbeit.',
        'Aussi à l’aise en forêt que sur le chemin du travail.',
        '林道でも通勤でも快適に履けるシューズ。',
      ],
    ],
    models: [
      ['FS3110', 'Switchback', 'Screeway', 129, 580, ['TE', 'RU'], 'grippy', 'ventilated'],
      ['FS3120', 'Switchback Dry', 'Screeway', 149, 640, ['NV', 'CH'], 'waterproof', 'grippy'],
      ['FS3130', 'Hare', 'Screeway', 139, 440, ['OC', 'BE'], 'ultralight', 'grippy'],
      ['FS3140', 'Byway', 'Fellwick', 99, 700, ['SA', 'MO'], 'leather', 'cushioned'],
      ['FS3150', 'Overland Ultra', 'Screeway', 159, 600, ['SL', 'RU'], 'cushioned', 'ventilated'],
      ['FS3160', 'Dusk Runner', 'Tarnlight', 119, 520, ['BE', 'CH'], 'reflective', 'recycled'],
      ['FS3170', 'Slab', 'Northmark', 135, 740, ['RU', 'SL'], 'leather', 'repairable'],
      ['FS3180', 'Frostrunner', 'Screeway', 169, 680, ['NV', 'OC'], 'winter', 'grippy'],
    ],
  },
  {
    shape: 'sock',
    category: 'Socks',
    tag: 'hiking',
    sizes: 'three',
    noun: ['socks', 'Socken', 'Chaussettes', 'ソックス'],
    leads: [
      [
        'A flat toe seam and a snug heel leave nothing to rub.',
        'Flache Zehennaht und fester Fersensitz: Hier reibt nichts.',
        'Couture plate et talon ajusté : rien ne frotte.',
        '平らなつま先の縫い目とずれないかかとで、靴ずれを防ぎます。',
      ],
      [
        'Reinforced where boots wear socks out first.',
        'Dort verstärkt, wo Stiefel Socken zuerst durchscheuern.',
        'Renforcées là où les chaussures les usent en premier.',
        '擦り切れやすい部分を補強したソックス。',
      ],
    ],
    models: [
      ['SK3210', 'Tramper Light', 'Fellwick', 18, 52, ['SL', 'MO'], 'merino', 'ventilated'],
      ['SK3220', 'Tramper', 'Fellwick', 22, 74, ['RU', 'NV', 'MO'], 'merino', 'cushioned'],
      ['SK3230', 'Tramper Heavy', 'Fellwick', 26, 108, ['BE', 'CH'], 'merino', 'winter'],
      ['SK3240', 'Hare Crew', 'Screeway', 15, 38, ['TE', 'OC'], 'wicking', 'ultralight'],
      ['SK3250', 'Talus Crew', 'Screeway', 19, 66, ['CH', 'SA'], 'cushioned', 'wicking'],
      ['SK3260', 'Hut', 'Fellwick', 29, 130, ['OC', 'BE'], 'winter', 'recycled'],
    ],
  },
];
