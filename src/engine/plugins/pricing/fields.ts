import {
  decimal,
  type Decimal,
  type Field,
  instant,
  money,
  type MoneyOptions,
  multiLine,
  ORIGINAL_TYPES,
  required,
  tags,
  text,
} from '../../core/index.ts';
import { nameField } from '../catalog/index.ts';

export const namingFields = {
  Name: nameField(30),
  DisplayName: text({ translatable: true }),
  Description: multiLine({ translatable: true }),
};

export const snapshotFields = {
  BeginDate: instant({ required: true, label: 'pricing.fields.BeginDate', help: 'pricing.help.BeginDate' }),
  IncludedTags: tags({ label: 'pricing.fields.Tags', help: 'pricing.help.Tags' }),
};

export const quantityField = required(decimal({ min: 0, label: 'pricing.fields.Quantity' }));

/** Checked as money, but a bare decimal on the wire, as a stock engine's tier prices are. */
export function priceField(options: MoneyOptions): Field<Decimal | undefined> {
  const field = money({ min: 0, label: 'pricing.fields.Price', ...options });
  return {
    ...field,
    ...{ searchText: undefined, verify: undefined, describe: undefined },
    originalType: ORIGINAL_TYPES.decimal,
    empty: undefined,
    encode: (value) => value ?? '',
    decode: (submitted, sibling) => field.decode(submitted, sibling)?.Amount,
  };
}
