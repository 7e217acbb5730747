import {
  type Action,
  choice,
  type Context,
  defineAction,
  defineSection,
  type Field,
  newEntity,
  type Section,
} from '../../core/index.ts';
import { defineAssignment } from '../catalog/index.ts';
import { create } from './create.ts';
import { namingFields } from './fields.ts';
import { BOOK, bookId, DASHBOARD, PANELS, PRICERS } from './model.ts';
import type { PricingSettings } from './settings.ts';

export const bookCatalogs = defineAssignment({
  ownerType: BOOK,
  nameField: 'PriceBookName',
  panel: 'PriceBookCatalogs',
  paginate: 'PaginatePriceBookCatalogs',
  rank: 300,
  roles: PRICERS,
});

export async function bookNameFor(ctx: Context, catalogName: string): Promise<string | undefined> {
  return (await bookCatalogs.ownerIdOf(ctx, catalogName))?.slice(bookId('').length);
}

function currencySetField({ currencySets }: PricingSettings): Field<string> {
  const field = choice(
    currencySets.map(({ id, name }) => ({ Name: id, DisplayName: name })),
    { label: 'pricing.fields.CurrencySetId', help: 'pricing.help.CurrencySetId' },
  );
  // Scripts write the id as a Sitecore item's, in braces.
  const decode: typeof field.decode = (text, sibling) => field.decode(text.trim().replace(/^\{(.*)\}$/, '$1'), sibling);
  return { ...field, empty: currencySets[0].id, decode };
}

export function defineBooks(settings: PricingSettings): { details: Section; add: Action } {
  const fields = { ...namingFields, CurrencySetId: currencySetField(settings) };
  return {
    details: defineSection({
      name: 'Details',
      pages: [BOOK],
      rank: 100,
      searchable: false,
      roles: PRICERS,
      action: 'EditPriceBook',
      fields,
    }),
    add: defineAction({
      name: 'AddPriceBook',
      view: 'Details',
      pages: [DASHBOARD],
      roles: PRICERS,
      effect: 'create',
      icon: 'add',
      offers: [{ panel: PANELS.books }],
      form: () => ({ fields }),
      run: (ctx, _, { values }) => create(ctx, newEntity(ctx, BOOK, values.Name, values), 'Name'),
    }),
  };
}
