import { ensureEntityPolicy, type Holder, type Money } from '../../core/index.ts';
import { LIST_PRICING_POLICY, listPricesOf } from '../catalog/index.ts';

/** From a dollar price to what a shop in each market would write on the tag. */
const PRICE_TAGS = {
  USD: (dollars: number): string => dollars.toFixed(2),
  EUR: (dollars: number): string => `${roundUp(dollars * 0.95) - 1}.95`,
  GBP: (dollars: number): string => `${roundUp(dollars * 0.82) - 1}.99`,
  JPY: (dollars: number): string => `${Math.ceil(dollars * 0.15) * 1000 - (dollars < 60 ? 20 : 200)}`,
};

export type Currency = keyof typeof PRICE_TAGS;

export const HOME_CURRENCIES: Currency[] = ['USD', 'EUR'];
export const ALL_CURRENCIES: Currency[] = [...HOME_CURRENCIES, 'GBP', 'JPY'];

function roundUp(amount: number): number {
  const step = amount < 40 ? 1 : 5;
  return Math.ceil(amount / step) * step;
}

/** Sets the list price in each of `currencies`, and leaves the others as they are. */
export function setPrices(holder: Holder, dollars: number, currencies: Currency[]): void {
  const prices = new Map<string, Money>(listPricesOf(holder).map((price) => [price.CurrencyCode, price]));
  for (const CurrencyCode of currencies)
    prices.set(CurrencyCode, { CurrencyCode, Amount: PRICE_TAGS[CurrencyCode](dollars) });
  ensureEntityPolicy(holder, LIST_PRICING_POLICY).Prices = [...prices.values()];
}
