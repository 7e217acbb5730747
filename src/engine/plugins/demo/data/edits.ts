import { categoryId, itemId } from '../ids.ts';
import type { Currency } from '../prices.ts';
import type { Text } from './text.ts';

export interface Edit {
  id: string;
  daysAgo: number;
  /** How far it got. */
  outcome: 'draft' | 'submitted' | 'rejected' | 'approved';
  /** The approver's for a rejection, else the merchandiser's. */
  comment?: string;
  dollars?: number;
  /** Where the new price applies, if not in every currency that has one. */
  currencies?: Currency[];
  addTag?: string;
  /** Languages left empty keep their text. */
  description?: Text;
  disableVariant?: string;
}

/** Products that have never been live. */
export const NEW_ITEMS: Record<string, { daysAgo: number; submittedWith?: string }> = {
  PK2430: { daysAgo: 3.2, submittedWith: 'New for spring. Stock arrives next week.' },
  LN5420: { daysAgo: 0.9 },
};

/** What happened after the opening stock went live, oldest first. */
export const EDITS: Edit[] = [
  { id: itemId('TN1012'), daysAgo: 84.2, outcome: 'approved', dollars: 329, comment: 'New supplier price list.' },
  { id: itemId('JK4010M'), daysAgo: 76.4, outcome: 'approved', dollars: 189 },
  { id: itemId('JK4010W'), daysAgo: 76.3, outcome: 'approved', dollars: 189 },
  { id: itemId('SV1720'), daysAgo: 69.1, outcome: 'approved', addTag: 'bestseller' },
  {
    id: itemId('PK2028'),
    daysAgo: 61.3,
    outcome: 'approved',
    dollars: 129,
    addTag: 'spring',
    description: ['A light, water-resistant daypack with a ventilated back.', '', '', ''],
  },
  { id: itemId('FB3030M'), daysAgo: 52.2, outcome: 'approved', dollars: 259 },
  { id: itemId('BT1907'), daysAgo: 44.4, outcome: 'approved', addTag: 'gift' },
  { id: itemId('TN1012'), daysAgo: 37.1, outcome: 'approved', addTag: 'bestseller' },
  { id: itemId('PK2555'), daysAgo: 29.3, outcome: 'approved', dollars: 209, comment: 'Matches the spring leaflet.' },
  { id: itemId('SV1720'), daysAgo: 21.2, outcome: 'approved', dollars: 52 },
  { id: itemId('HT4710'), daysAgo: 13.4, outcome: 'approved', addTag: 'gift' },
  {
    id: itemId('JK4130M'),
    daysAgo: 6.2,
    outcome: 'rejected',
    dollars: 249,
    comment: 'This is below our margin for down. Could you try 329?',
  },
  {
    id: itemId('TN1022'),
    daysAgo: 4.3,
    outcome: 'submitted',
    dollars: 479,
    comment: 'The supplier’s price has gone up.',
  },
  {
    id: categoryId('Lighting'),
    daysAgo: 2.8,
    outcome: 'submitted',
    description: [
      'Headlamps for the trail and lanterns for the table, many of them rechargeable.',
      'Stirnlampen für unterwegs und Laternen für den Tisch, viele davon wiederaufladbar.',
      'Des frontales pour le sentier et des lanternes pour la table, souvent rechargeables.',
      '山道にはヘッドランプ、食卓にはランタン。充電式も豊富です。',
    ],
  },
  {
    id: itemId('FS3110W'),
    daysAgo: 2.4,
    outcome: 'submitted',
    disableVariant: 'FS3110W-RU-41',
    addTag: 'bestseller',
    comment: 'Rust is no longer made in size 41.',
  },
  {
    id: itemId('PK2028'),
    daysAgo: 1.5,
    outcome: 'submitted',
    dollars: 119,
    currencies: ['USD'],
    description: ['A light, weatherproof daypack with a ventilated back and a rain cover.', '', '', ''],
    comment: 'Spring price, and a clearer description.',
  },
  { id: itemId('SB1150'), daysAgo: 0.3, outcome: 'draft', dollars: 289 },
];
