import {
  action,
  BOOLEAN,
  DECIMAL,
  entity,
  HIDDEN,
  invalid,
  property,
  range,
  READ_ONLY,
  refuse,
  REQUIRED,
  row,
  table,
  valuesOf,
} from '../build.ts';
import { DECIMAL_MAX } from '../json.ts';
import type { Content } from '../types.ts';
import { entityRow, listOf, ofType } from './lists.ts';

const CELLS = { Quantity: { ...DECIMAL, ...REQUIRED }, Price: { ...DECIMAL, ...range(0, DECIMAL_MAX) } };

export const pricing: Content = {
  seed: () => [
    entity(
      'PriceCard',
      'Garden-Tools',
      { Name: 'Tools' },
      {
        Tiers: [
          { Quantity: '1.0', Price: '49.23000' },
          { Quantity: '5.0', Price: '45.0' },
        ],
      },
    ),
  ],
  pages: {
    PricingDashboard: ({ state }) => ({
      DisplayName: 'Pricing',
      ChildViews: [
        table(
          'PriceCards',
          ofType(state, 'PriceCard').map((each) => entityRow(each, 'Name')),
        ),
      ],
    }),
    'PriceCard/Master': ({ entity: card }) => {
      const tiers = listOf(card, 'Tiers').map(({ Quantity, Price }) => property(Quantity ?? '', Price, DECIMAL));
      const priceRow = {
        ...row('PriceRow', { Id: 'snapshot-1|USD' }),
        Properties: [property('Currency', 'USD'), ...tiers],
      };
      return {
        DisplayName: card.values.Name,
        ChildViews: [table('Pricing', [priceRow], action('EditCurrency', 'PriceRow'))],
      };
    },
  },
  actions: {
    EditCurrency: {
      view: 'PriceRow',
      form: ({ entity: card }) => ({
        UiHint: 'Grid',
        Properties: [property('Currency', 'USD', READ_ONLY), property('AllowAdd', 'True', { ...HIDDEN, ...BOOLEAN })],
        ChildViews: listOf(card, 'Tiers').map((tier) => row('PriceCell', tier, CELLS)),
      }),
      run({ entity: card }, _, form) {
        const tiers = (form.ChildViews ?? []).map(valuesOf).filter(({ Price }) => Price);
        const wrong = ['Quantity', 'Price'].find((name) =>
          tiers.some((tier) => !/^\d+(\.\d+)?$/.test(tier[name] ?? '')),
        );
        if (wrong || tiers.length === 0) return invalid(wrong ?? 'Price');
        if (new Set(tiers.map(({ Quantity }) => Number(Quantity))).size < tiers.length) {
          return refuse('A tier for that quantity already exists.', 'ValidationError');
        }
        card.lists.Tiers = tiers;
      },
    },
  },
};
