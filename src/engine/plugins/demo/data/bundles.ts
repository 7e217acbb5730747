import type { Text } from './text.ts';

export interface BundleData {
  id: string;
  type: 'Static' | 'Dynamic';
  dollars: number;
  name: Text;
  description: Text;
  /** Each names a product, or one variant of it. */
  members: { id: string; Quantity: number; MaximumQuantity?: number; Optional?: boolean }[];
}

export const BUNDLES: BundleData[] = [
  {
    id: 'KT9010',
    type: 'Static',
    dollars: 499,
    name: [
      'Weekend camping kit for two',
      'Wochenend-Campingset für zwei',
      'Kit de camping week-end pour deux',
      '2人用 週末キャンプセット',
    ],
    description: [
      'A tent, two sleeping bags and two mats, and still change for the campsite.',
      'Ein Zelt, zwei Schlafsäcke und zwei Isomatten zum Setpreis.',
      'Une tente, deux sacs de couchage et deux matelas à prix réduit.',
      'テント1張、寝袋2つ、マット2枚のお得なセット。',
    ],
    members: [
      { id: 'TN1052-TE', Quantity: 1 },
      { id: 'SB1220-MO-R', Quantity: 2 },
      { id: 'MT1550-MO-R', Quantity: 2 },
    ],
  },
  {
    id: 'KT9020',
    type: 'Static',
    dollars: 99,
    name: ['Solo cook kit', 'Solo-Kochset', 'Kit de cuisine solo', 'ソロクッキングセット'],
    description: [
      'A stove, a titanium pot and a mug that weigh just over 200 g together.',
      'Kocher, Titantopf und Becher, zusammen nur gut 200 g.',
      'Un réchaud, une popote en titane et une tasse : à peine plus de 200 g.',
      'バーナー、チタンクッカー、マグを合わせて約210g。',
    ],
    members: [
      { id: 'SV1710', Quantity: 1 },
      { id: 'CW1807', Quantity: 1 },
      { id: 'MG1984', Quantity: 1 },
    ],
  },
  {
    id: 'KT9030',
    type: 'Static',
    dollars: 99,
    name: ['Winter walk gift set', 'Geschenkset Winterwanderung', 'Coffret balade d’hiver', '冬の散歩ギフトセット'],
    description: [
      'A merino beanie, an insulated bottle and a headlamp for the way home.',
      'Merinomütze, Isolierflasche und eine Stirnlampe für den Heimweg.',
      'Un bonnet en mérinos, une gourde isotherme et une frontale pour le retour.',
      'メリノのニット帽、保温ボトル、帰り道のためのヘッドランプ。',
    ],
    members: [
      { id: 'HT4710-RU', Quantity: 1 },
      { id: 'BT1927-MO', Quantity: 1 },
      { id: 'HL5050-RU', Quantity: 1 },
    ],
  },
  {
    id: 'KT9040',
    type: 'Dynamic',
    dollars: 119,
    name: [
      'Build your own day hike kit',
      'Tagestour-Set zum Zusammenstellen',
      'Kit de randonnée à composer',
      '選べる日帰りハイキングセット',
    ],
    description: [
      'Start with a pack and a bottle, then add what your walk calls for.',
      'Rucksack und Flasche sind dabei, den Rest bestimmt die Tour.',
      'Partez d’un sac et d’une gourde, puis ajoutez ce qu’il vous faut.',
      'デイパックとボトルに、必要なものを自由に追加できます。',
    ],
    members: [
      { id: 'PK2022', Quantity: 1 },
      { id: 'BT1907', Quantity: 1, MaximumQuantity: 2 },
      { id: 'HT4830', Quantity: 1, Optional: true },
      { id: 'SK3220', Quantity: 1, MaximumQuantity: 3, Optional: true },
    ],
  },
];
