import { randomInt } from 'node:crypto';
import { type Context, type Entity, findEntity, listOf, textOf } from '../../../core/index.ts';
import { COUPON } from '../model.ts';

/** An index from a code, in any case, to the public coupon or the private group that has it. */
const CODE_LINK = 'CodeToCoupon';

/** Without the characters that are mistaken for one another. */
const ALPHABET = 'ABCDEFGHJKLMNPQRSTUVWXYZ23456789';
const GENERATED_LENGTH = 6;

const keyOf = (code: string): string => `Code-${code.trim().normalize().toUpperCase()}`;

async function holderIdOf(ctx: Context, code: string): Promise<string | undefined> {
  return (await ctx.store.relationships.from(keyOf(code), [CODE_LINK]))[0]?.targetId;
}

/** False when the code is taken. */
export async function reserveCode(ctx: Context, code: string, holderId: string): Promise<boolean> {
  if (await holderIdOf(ctx, code)) return false;
  return ctx.store.relationships.add({ type: CODE_LINK, sourceId: keyOf(code), targetId: holderId });
}

export async function generateCodes(
  ctx: Context,
  groupId: string,
  { Prefix, Suffix, Total }: { Prefix: string; Suffix: string; Total: number },
): Promise<string[]> {
  const codes: string[] = [];
  while (codes.length < Total) {
    const middle = Array.from({ length: GENERATED_LENGTH }, () => ALPHABET.charAt(randomInt(ALPHABET.length)));
    const code = Prefix + middle.join('') + Suffix;
    if (await reserveCode(ctx, code, groupId)) codes.push(code);
  }
  return codes;
}

/** A group hands its codes out in order. */
export const codesOf = (group: Entity): string[] => listOf(group, 'Codes');
export const allocatedCountOf = (group: Entity): number => Number(group.AllocatedCount);

export interface CouponCheck {
  code: string;
  status: 'Valid' | 'Unknown' | 'NotAllocated' | 'AlreadyUsed';
  promotionId: string;
}

/** Whether a code can be redeemed by a shopper who has used those others. */
export async function checkCoupon(ctx: Context, code: string, usedCodes: string[]): Promise<CouponCheck> {
  // Coupons have no approval of their own: they are as live as their promotion.
  const holder = await ctx.store.entities.find((await holderIdOf(ctx, code)) ?? '', 'latest');
  const promotion = holder && (await findEntity(ctx, textOf(holder, 'Promotion')));
  if (!holder || !promotion) return { code, status: 'Unknown', promotionId: '' };
  const known = { code, promotionId: promotion.Id };
  if (holder.Type === COUPON) return { ...known, status: 'Valid' };
  const isThis = (other: string): boolean => keyOf(other) === keyOf(code);
  if (!codesOf(holder).slice(0, allocatedCountOf(holder)).some(isThis)) return { ...known, status: 'NotAllocated' };
  return { ...known, status: usedCodes.some(isThis) ? 'AlreadyUsed' : 'Valid' };
}
