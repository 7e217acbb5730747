import { type Context, findPolicy } from '../../../core/index.ts';
import type { Column } from './columns.ts';
import { currenciesOf } from './currencies.ts';
import { currencyOfKey } from './targets.ts';

export interface CurrencyDecision {
  /** By sign; '' is for cells that have none. */
  currencies: Map<string, string>;
  /** Taken from the context, which the user is told. */
  assumed: Set<string>;
  open?: { sign: string; candidates: string[] };
}

/** Whether the header or the field itself says which currency an amount is in. */
export function hasOwnCurrency({ target, attribute }: Pick<Column, 'target' | 'attribute'>): boolean {
  return Boolean(currencyOfKey(target) ?? findPolicy({ Policies: attribute?.field.policies ?? [] }, 'CurrencyPolicy'));
}

/** Settles the currency of each sign in a column whose header names none, or only a sign such as `$`. */
export function decideCurrencies(ctx: Context, column: Column, signs: string[], chosen?: string): CurrencyDecision {
  const decision: CurrencyDecision = { currencies: new Map(), assumed: new Set() };

  function settle(sign: string, candidates: string[]): void {
    const certain = candidates.length === 1 ? candidates[0] : candidates.find((code) => code === chosen);
    const inShop = candidates.filter((code) => ctx.shop.currencies.includes(code));
    const likely = inShop.length === 1 ? inShop[0] : candidates.find((code) => code === ctx.currency);
    const currency = certain ?? likely;
    if (!currency) decision.open ??= { sign, candidates };
    else decision.currencies.set(sign, currency);
    if (!certain && likely) decision.assumed.add(likely);
  }

  for (const sign of signs.filter(Boolean)) settle(sign, currenciesOf(sign) ?? []);
  if (!signs.includes('')) return decision;
  const named = [...new Set(decision.currencies.values())];
  if (column.currencies) settle('', column.currencies);
  else if (named.length === 1) settle('', named);
  else if (chosen) settle('', [chosen]);
  else if (named.length > 1) decision.open ??= { sign: '', candidates: named };
  else if (!decision.open) {
    decision.currencies.set('', ctx.currency);
    decision.assumed.add(ctx.currency);
  }
  return decision;
}
