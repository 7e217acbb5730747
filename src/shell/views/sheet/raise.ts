import Big from 'big.js';
import type { Decimal } from '../../../protocol/decimal.ts';
import { currencyPlaces, type Money } from '../../../protocol/money.ts';

/** Exact, then rounded half up to what the currency has. */
export function raiseBy({ CurrencyCode, Amount }: Money, percent: Decimal): Money {
  const exact = new Big(percent).plus(100).times(Amount).times('0.01');
  return { CurrencyCode, Amount: exact.toFixed(currencyPlaces(CurrencyCode), Big.roundHalfUp) };
}
