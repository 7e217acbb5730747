import * as v from 'valibot';
import { type Context, isCurrencyCode, readSettings, sameName } from '../../core/index.ts';

const DEFAULT_SET = { id: '0F65742E-317F-44B0-A4DE-EBF06209E8EE', name: 'Standard' };

const currencySet = v.strictObject({
  id: v.pipe(v.string(), v.regex(/^[\w.-]+$/)),
  name: v.pipe(v.string(), v.nonEmpty()),
  /** The shop's, when left out. */
  currencies: v.optional(v.pipe(v.array(v.pipe(v.string(), v.check(isCurrencyCode))), v.nonEmpty())),
});

const schema = v.object({
  currencySets: v.optional(
    v.pipe(
      v.tupleWithRest([currencySet], currencySet),
      v.check((sets) => new Set(sets.map(({ id }) => id.toLowerCase())).size === sets.length),
    ),
    [DEFAULT_SET],
  ),
  CalculateItemListPriceInDepth: v.optional(v.boolean(), false),
});

export type PricingSettings = v.InferOutput<typeof schema>;

export const PRICING_SETTING_NAMES = Object.keys(schema.entries);

export function readPricingSettings(settings: unknown): PricingSettings {
  return readSettings(schema, settings);
}

/** A book that names no set, or one that is no longer configured, uses the first. */
export function currenciesOfSet(ctx: Context, { currencySets }: PricingSettings, setId: string): string[] {
  const set = currencySets.find(({ id }) => sameName(id, setId)) ?? currencySets[0];
  return [...new Set(set.currencies ?? ctx.shop.currencies)];
}
