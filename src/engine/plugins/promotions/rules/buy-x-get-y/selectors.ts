import Big from 'big.js';
import { decimalPlaces, entityIdOf, parseDecimal, refuseValue } from '../../../../core/index.ts';
import { CATEGORY, categoryFriendlyId } from '../../../catalog/index.ts';
import type { Cart, Product } from '../../calculation/types.ts';
import { token, type Wording, wording } from '../../wording/wording.ts';
import { type Relation, RELATIONS } from '../comparisons.ts';

export const ANY = 'Any';
export const OPERATORS = ['Equals', 'Differs', 'Contains', 'AtLeast', 'MoreThan', 'AtMost', 'LessThan'] as const;

/** "Any", or attribute, operator and value. */
export interface Selector {
  attribute: string;
  operator: Relation | 'Contains';
  value: string;
}

/** Each gives the values that a subject has for it. */
type Attributes<Subject> = Record<string, (subject: Subject) => string[]>;

/** Each by its id and by its name. */
function categoryNames({ categories, catalog }: Product): string[] {
  const prefix = entityIdOf(CATEGORY, categoryFriendlyId(catalog, ''));
  return categories.flatMap((id) => [id, id.slice(prefix.length)]);
}

export const ITEM_ATTRIBUTES: Attributes<Product> = {
  ProductId: (product) => [product.productId],
  VariantId: (product) => [`${product.productId}|${product.variantId}`],
  Category: categoryNames,
  Tag: (product) => product.tags,
  Brand: (product) => [product.brand],
  Manufacturer: (product) => [product.manufacturer],
  Price: (product) => [product.unitPrice],
};

export const SHOPPER_ATTRIBUTES: Attributes<Cart> = {
  CustomerId: ({ shopper }) => [shopper.customerId],
  Language: ({ shopper }) => [shopper.language],
  Currency: (cart) => [cart.currency],
  OrdersCount: ({ shopper }) => [String(shopper.ordersCount)],
  OrdersTotal: ({ shopper }) => [shopper.ordersTotal],
};

export const isNumeric = (attribute: string): boolean => ['Price', 'OrdersCount', 'OrdersTotal'].includes(attribute);

export function operatorsFor(attribute: string): Selector['operator'][] {
  if (isNumeric(attribute)) return OPERATORS.filter((operator) => operator !== 'Contains');
  const isPicked = ['ProductId', 'VariantId', 'Category'].includes(attribute);
  return isPicked ? ['Equals', 'Differs'] : ['Equals', 'Differs', 'Contains'];
}

export function matcher<Subject>(attributes: Attributes<Subject>, selector: Selector): (subject: Subject) => boolean {
  const { attribute, operator, value } = selector;
  const read = attributes[attribute];
  if (!read) return () => attribute === ANY;
  if (isNumeric(attribute) && operator !== 'Contains') {
    const limit = new Big(parseDecimal(value) ?? 0);
    return (subject) => read(subject).some((actual) => RELATIONS[operator](new Big(actual).cmp(limit)));
  }
  const wanted = value.toLowerCase();
  const fits = (actual: string): boolean =>
    operator === 'Contains' ? actual.toLowerCase().includes(wanted) : actual.toLowerCase() === wanted;
  return (subject) => read(subject).some(fits) !== (operator === 'Differs');
}

/** `prefix` names the selector's three fields. */
export function checkSelector(prefix: string, { attribute, operator, value }: Selector): void {
  const refusal = (field: string, key: string): Error => refuseValue(prefix + field, `promotions.errors.${key}`);
  if (attribute === ANY) {
    if (value) throw refusal('Attribute', 'ValueWithoutAttribute');
    return;
  }
  if (!value) throw refusal('Value', 'ValueNeeded');
  if (!operatorsFor(attribute).includes(operator)) throw refusal('Operator', 'OperatorDoesNotFit');
  if (isNumeric(attribute) && parseDecimal(value) === undefined) throw refusal('Value', 'NumberNeeded');
}

export function describeTest({ attribute, operator, value }: Selector): Wording['values'] {
  const number = parseDecimal(value) ?? '0';
  const numeric = token(attribute === 'OrdersCount' && decimalPlaces(number) === 0 ? 'number' : 'amount', number);
  const shown = isNumeric(attribute) ? numeric : wording('words.quoted', { name: value });
  return { attribute: wording(`attributes.${attribute}`), predicate: wording(`tests.${operator}`, { value: shown }) };
}

export function describeSet(selector: Selector): Wording {
  const { attribute, operator, value } = selector;
  if (attribute === ANY) return wording('buy.anyItem');
  const isEqual = operator === 'Equals';
  if (attribute === 'ProductId' || attribute === 'VariantId') {
    const item = token('item', attribute === 'VariantId' ? `|${value}` : value);
    return wording(isEqual ? 'buy.oneItem' : 'buy.otherItems', { item });
  }
  if (attribute === 'Category')
    return wording(isEqual ? 'buy.inCategory' : 'buy.outsideCategory', { name: token('category', value) });
  return wording('buy.someItems', describeTest(selector));
}
