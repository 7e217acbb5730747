import type { Context, Entity } from '../../../core/index.ts';
import { calculate } from '../calculation/calculate.ts';
import type { Calculation } from '../calculation/types.ts';
import { rulesOf } from '../rules/registry.ts';
import type { CartRequest } from './request.ts';
import { resolveCart, type ResolvedCart } from './resolve.ts';
import { allPromotions, promotionOf } from './stored-promotions.ts';

export interface CartRun extends ResolvedCart {
  result: Calculation;
  promotions: Map<string, Entity>;
}

/** Calculates a cart against the stored promotions. */
export async function runCart(ctx: Context, request: CartRequest): Promise<CartRun> {
  const [entities, rules] = [await allPromotions(ctx), await rulesOf(ctx)];
  const promotions = entities.map(promotionOf);
  const resolved = await resolveCart(ctx, request, promotions, rules);
  return {
    ...resolved,
    result: calculate(resolved.cart, promotions, rules),
    promotions: new Map(entities.map((entity) => [entity.Id, entity])),
  };
}
