import { action, entity, HIDDEN, properties, property, row, section, table, valuesOf, view } from '../build.ts';
import type { Content, Context } from '../types.ts';
import { listOf, save, selected } from './lists.ts';
import { searchBox } from './search.ts';
import { vocabularyFields } from './vocabulary-fields.ts';

const metadata = (url: string) =>
  Object.fromEntries(Object.entries(vocabularyFields(url)).map(([name, [, more = {}]]) => [name, more]));

const fields = ({ entity: { values }, url }: Context) => properties(values, metadata(url));
const rows = ({ entity: owner, url }: Context) => listOf(owner, 'Rows').map((each) => row('Part', each, metadata(url)));

export const vocabulary: Content = {
  seed(url) {
    const values = Object.fromEntries(Object.entries(vocabularyFields(url)).map(([name, [value]]) => [name, value]));
    return [
      entity('Vocabulary', 'All', values, {
        Rows: [1, 2].map((number) => ({ ...values, Id: `row-${number}`, Name: `Row ${number}` })),
      }),
    ];
  },
  pages: {
    'Vocabulary/Master': (context) => ({
      DisplayName: 'Vocabulary',
      ChildViews: [
        section(
          'Details',
          fields(context),
          action('EditVocabulary', 'Details'),
          action('EditVocabularyGrid', 'Cells', { Icon: 'no_such_icon' }),
          action('PayByCard', 'Payment'),
          action('AddSellableItemImage', 'AddSellableItemImage'),
        ),
        table('Cells', rows(context)),
        view('Cards', { UiHint: 'LIST', ChildViews: rows(context) }),
        table('Ragged', [row('Part', { Id: 'a', Left: 'only left' }), row('Part', { Id: 'b', Right: 'only right' })]),
        view('NoRows', { UiHint: 'Table' }),
        view('Vertical', {
          UiHint: 'Vertical',
          Icon: 'no_such_icon',
          Properties: [property('Upright', 'vertical value')],
          ChildViews: [view('Nested', { UiHint: '', Properties: [property('Inner', 'nested value')] })],
        }),
        view('Extension', { UiHint: 'extension', Properties: [property('Extra', 'extension value')] }),
        view('NoHint', { UiHint: null, Icon: null, DisplayName: null, Properties: [property('Bare', 'bare value')] }),
        { ...searchBox('CatalogItemsScope'), DisplayRank: 900 },
      ],
    }),
    'Vocabulary/Part': (context) => ({
      Properties: properties(selected(context, 'Rows') ?? {}, metadata(context.url)),
    }),
  },
  actions: {
    EditVocabulary: { view: 'Details', form: (context) => ({ Properties: fields(context) }), run: save },
    EditVocabularyGrid: {
      view: 'Cells',
      form: (context) => ({
        UiHint: 'grid',
        Properties: [property('AllowAdd', 'false', HIDDEN)],
        ChildViews: rows(context),
      }),
      run({ entity: owner }, _, form) {
        owner.lists.Rows = (form.ChildViews ?? []).map((each) => ({ ...valuesOf(each), Id: each.ItemId ?? '' }));
      },
    },
    PayByCard: {
      view: 'Payment',
      form: () => ({ UiHint: 'BraintreePayment', Properties: properties({ PaymentMethodNonce: '', Amount: '1.0' }) }),
      run: () => ({}),
    },
  },
};
