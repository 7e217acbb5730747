import type { ApprovalState } from '../../core/index.ts';

/** A quantity, and the price of a unit in each of `CURRENCIES`. */
type Prices = [quantity: string, ...amounts: string[]];

export const CURRENCIES = ['USD', 'EUR', 'GBP', 'JPY'];

export interface DemoSnapshot {
  /** Negative for one that has begun. */
  inDays: number;
  state: ApprovalState;
  prices: Prices[];
}

export interface DemoCard {
  name: string;
  /** In English, German, French and Japanese. */
  title: [string, string, string, string];
  description: string;
  /** Without tags, the demo's items name it. */
  tags?: string[];
  snapshots: DemoSnapshot[];
}

export const CARDS: DemoCard[] = [
  {
    name: 'WinterSaleShoes',
    title: [
      'Winter sale: trail shoes',
      'Winter-Sale: Trailschuhe',
      'Soldes d’hiver : chaussures de trail',
      'ウィンターセール：トレイルシューズ',
    ],
    description: 'One price for last season’s running shoes, with a final cut to clear the shelves.',
    tags: ['running'],
    snapshots: [
      { inDays: -9, state: 'Approved', prices: [['1', '89.00', '84.95', '74.99', '13800']] },
      { inDays: 21, state: 'Approved', prices: [['1', '79.00', '74.95', '64.99', '11800']] },
    ],
  },
  {
    name: 'TravelWeeks',
    title: [
      'Travel weeks: duffels',
      'Reisewochen: Reisetaschen',
      'Semaines du voyage : sacs',
      'トラベルウィーク：ダッフル',
    ],
    description: 'Every duffel at one price, ahead of the holidays.',
    tags: ['travel'],
    snapshots: [{ inDays: 35, state: 'Approved', prices: [['1', '79.00', '74.95', '64.99', '11800']] }],
  },
  {
    name: 'SockMultibuy',
    title: ['Socks by the pack', 'Socken im Mehrfachpack', 'Chaussettes par lot', 'ソックスまとめ買い'],
    description: 'Cheaper from three pairs, and again from six.',
    snapshots: [
      {
        inDays: -60,
        state: 'Approved',
        prices: [
          ['1', '18.00', '17.95', '14.99', '2980'],
          ['3', '16.00', '15.50', '13.00', '2600'],
          ['6', '14.50', '13.95', '11.50', '2300'],
        ],
      },
      {
        inDays: 14,
        state: 'ReadyForApproval',
        prices: [
          ['1', '18.00', '17.95', '14.99', '2980'],
          ['3', '15.00', '14.50', '12.00', '2400'],
          ['6', '13.00', '12.50', '10.50', '2100'],
        ],
      },
    ],
  },
  {
    name: 'PtarmiganJacket',
    title: [
      'Winter sale: Ptarmigan jacket',
      'Winter-Sale: Jacke Ptarmigan',
      'Soldes d’hiver : doudoune Ptarmigan',
      'ウィンターセール：Ptarmigan ジャケット',
    ],
    description: 'Reduced for six weeks, then back to the full price.',
    snapshots: [
      { inDays: -9, state: 'Approved', prices: [['1', '179.00', '169.95', '149.99', '26800']] },
      { inDays: 33, state: 'Approved', prices: [['1', '229.00', '219.95', '189.99', '34800']] },
      { inDays: 120, state: 'Draft', prices: [['1', '239.00', '229.95']] },
    ],
  },
];
