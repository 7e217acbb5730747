import {
  boolean,
  day,
  decimal,
  defineComponent,
  entityReference,
  group,
  image,
  links,
  list,
  money,
  richText,
  text,
} from '../../src/engine/core/index.ts';

const item = () => entityReference({ scope: 'CatalogItemsScope', entityType: 'SellableItem' });

export const fields = {
  Offers: list(group({ Seller: text({ required: true }), Fee: money(), Until: day() })),
  Lengths: list(decimal({ min: 0 }), { maxEntries: 4 }),
  Manuals: links(),
  Spares: list(item()),
  Successor: item(),
  Badge: image(),
  Deposit: money(),
  Story: richText({ translatable: true }),
  Box: group({ Code: text({ pattern: { matches: /^[A-Z]+$/, term: 'extras.Capitals' } }), Sealed: boolean() }),
  Notes: list(text()),
};

const names = [...Object.keys(fields), 'Seller', 'Fee', 'Until', 'Code', 'Sealed'];

/** A section on items with every kind of field. */
export const extras = {
  name: 'extras',
  dependsOn: ['catalog'],
  sections: [defineComponent({ name: 'Extras', pages: ['SellableItem'], fields })],
  terms: {
    en: {
      views: { Extras: 'Extras' },
      actions: { EditExtras: { label: 'Edit extras' } },
      properties: Object.fromEntries(names.map((name) => [name, name])),
      extras: { Capitals: '{{label}} takes capitals only.' },
    },
  },
};

export const usd = (amount) => `{"CurrencyCode":"USD","Amount":${amount}}`;
