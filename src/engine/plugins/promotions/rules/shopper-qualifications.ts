import Big from 'big.js';
import { choice, type Context, type Field, languageName } from '../../../core/index.ts';
import { covers, parseItemId } from '../calculation/item-ids.ts';
import { token, wording } from '../wording/wording.ts';
import { amountMissing, comparing, comparison, gapTo, operator } from './comparisons.ts';
import { amount, count, name, sameText, targetItem } from './parameters.ts';
import { defineQualification, type Parameter } from './rule.ts';

export function currencyField({ shop }: Context): Field<string> {
  const choices = shop.currencies.map((Name) => ({ Name, DisplayName: Name }));
  return choice(choices, { required: true, label: 'properties.Currency' });
}

export function languageField({ shop: { languages }, locale }: Context): Field<string> {
  const choices = languages.map((Name) => ({ Name, DisplayName: languageName(Name, locale, languages) }));
  return choice(choices, { required: true, label: 'properties.Language' });
}

export const currency: Parameter<string> = { field: currencyField, word: (value) => value };
export const language: Parameter<string> = { field: languageField, word: (value) => token('language', value) };

export const shopperQualifications = [
  defineQualification({
    name: 'IsCartContactRegisteredCondition',
    parameters: {},
    holds: (_, { cart }) => cart.shopper.isRegistered,
  }),
  defineQualification({
    name: 'IsCartContactCustomerIdCondition',
    parameters: { CustomerId: name },
    holds: ({ CustomerId }, { cart }) => sameText(cart.shopper.customerId, CustomerId),
  }),
  defineQualification({
    name: 'IsCartContactCurrencyCondition',
    parameters: { Currency: currency },
    holds: ({ Currency }, { cart }) => cart.currency === Currency,
  }),
  defineQualification({
    name: 'IsCartContactLanguageCondition',
    parameters: { Language: language },
    holds: ({ Language }, { cart }) => sameText(cart.shopper.language, Language),
  }),
  defineQualification({
    name: 'CurrentCustomerOrdersCountCondition',
    parameters: { Operator: operator('Integer'), Count: count() },
    words: ({ Operator, Count }) => comparison(Operator, token('number', String(Count))),
    holds: ({ Operator, Count }, { cart }) => comparing(Operator, Count)(new Big(cart.shopper.ordersCount)),
    shortfall({ Operator, Count }, { cart }) {
      const gap = gapTo(Operator, Count, new Big(cart.shopper.ordersCount), 0);
      return gap && wording('reasons.MoreOrders', { count: gap.toNumber() });
    },
  }),
  defineQualification({
    name: 'CurrentCustomerOrdersTotalCondition',
    parameters: { Operator: operator('Decimal'), Total: amount() },
    words: ({ Operator, Total }) => comparison(Operator, token('amount', Total)),
    holds: ({ Operator, Total }, { cart }) => comparing(Operator, Total)(new Big(cart.shopper.ordersTotal)),
    shortfall: ({ Operator, Total }, basket) =>
      amountMissing('MoreInOrders', { Operator, Subtotal: Total }, new Big(basket.cart.shopper.ordersTotal), basket),
  }),
  defineQualification({
    name: 'CurrentCustomerHasPurchasedItemCondition',
    parameters: { TargetItemId: targetItem },
    holds: ({ TargetItemId }, { cart }) =>
      cart.shopper.purchasedItems.some((itemId) => covers(parseItemId(TargetItemId), parseItemId(itemId))),
  }),
  defineQualification({
    name: 'CurrentCustomerHasPurchasedItemWithTagCondition',
    parameters: { Tag: name },
    holds: ({ Tag }, { cart }) => cart.shopper.purchasedTags.some((tag) => sameText(tag, Tag)),
  }),
];
