import {
  boolean,
  choice,
  decimal,
  type Decimal,
  entityIdOf,
  type Field,
  findEntity,
  integer,
  type NumberOptions,
  reference,
  refuseValue,
  required,
  text,
  textOf,
} from '../../../core/index.ts';
import { CATEGORY, categoryFriendlyId } from '../../catalog/index.ts';
import { catalogsOfBook } from '../books/catalogs.ts';
import { itemField, pickedItem, pickerIdOf } from '../carts/items.ts';
import { bookIdOf, SCOPES } from '../model.ts';
import { choicesOf } from '../views.ts';
import { token, wording } from '../wording/wording.ts';
import type { Parameter } from './rule.ts';

const MAX_AMOUNT = 1_000_000_000;

export const amount = (options: NumberOptions = {}): Parameter<Decimal> => ({
  field: () => required(decimal({ min: 0, max: MAX_AMOUNT, help: 'promotions.help.Amount', ...options })),
  word: (value) => token('amount', value),
});

export const percent: Parameter<Decimal> = {
  field: () => required(decimal({ min: 0, max: 100 })),
  word: (value) => wording('words.percent', { value: token('number', value) }),
};

export const count = (min = 0, max = 1_000_000): Parameter<number> => ({
  field: () => required(integer({ min, max })),
  word: (value) => token('number', String(value)),
});

export const name: Parameter<string> = {
  field: () => text({ required: true, maxLength: 128 }),
  word: (value) => wording('words.quoted', { name: value }),
};

export const flag: Parameter<boolean> = { field: () => boolean() };

/** The first is the default. */
export function oneOf<Name extends string>(names: readonly Name[]): Parameter<Name> {
  return { initial: names[0], field: (ctx) => choice(choicesOf(ctx, names), { required: true }) } as Parameter<Name>;
}

/** Any field as a parameter, such as one of a section's. The sentence shows its value as it is. */
export function fromField<Value>(field: Field<Value>): Parameter<NonNullable<Value>> {
  const needed = { ...field, required: true } as Field<NonNullable<Value>>;
  return { field: () => needed, word: (value) => field.encode(value) };
}

export const targetItem: Parameter<string> = {
  field: () => itemField,
  word: (value) => token('item', value),
  shown: pickerIdOf,
  stored: async (ctx, value, entry) =>
    (await pickedItem(ctx, entry.name, value, await catalogsOfBook(ctx, bookIdOf(entry.promotion)))).id,
};

/** Only for scripts, which name a category by its catalog and its name. */
export const catalog: Parameter<string> = { field: () => text({ hidden: true }) };

export const category: Parameter<string> = {
  field: () =>
    reference({ scope: SCOPES.categories, entityType: CATEGORY, required: true, help: 'promotions.help.Category' }),
  word: (value) => token('category', value),
  async stored(ctx, value, { name: property, siblings }) {
    const named = entityIdOf(CATEGORY, categoryFriendlyId(textOf(siblings, 'Catalog'), value));
    const found = (await findEntity(ctx, value)) ?? (await findEntity(ctx, named));
    if (found?.Type !== CATEGORY) throw refuseValue(property, 'promotions.errors.UnknownCategory', { id: value });
    return found.Id;
  },
};

export const sameText = (first: string, second: string): boolean => first.toLowerCase() === second.toLowerCase();
