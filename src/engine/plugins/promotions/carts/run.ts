import type { Context, Entity } from '../../../core/index.ts';
import { calculate } from '../calculation/calculate.ts';
import type { Calculation } from '../calculation/types.ts';
import { rulesOf } from '../rules/registry.ts';
import type { CartRequest } from './request.ts';
import { resolveCart, type ResolvedCart } from './resolve.ts';
import { storedPromotions } from './stored-promotions.ts';

export interface CartRun extends ResolvedCart {
  result: Calculation;
  promotions: ReadonlyMap<string, Entity>;
}

/** Calculates a cart against the stored promotions. */
export async function runCart(ctx: Context, request: CartRequest): Promise<CartRun> {
  const [{ promotions, byId }, rules] = [await storedPromotions(ctx), await rulesOf(ctx)];
  const resolved = await resolveCart(ctx, request, promotions, rules);
  return {
    ...resolved,
    result: calculate(resolved.cart, promotions, rules),
    promotions: byId,
  };
}
