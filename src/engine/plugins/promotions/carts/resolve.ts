import { type Context, findEntity, type Problem } from '../../../core/index.ts';
import { type Stock, stockOf } from '../../catalog/index.ts';
import { bookCatalogs } from '../books/catalogs.ts';
import { stackingOf } from '../books/stacking.ts';
import { wallDay } from '../books/days.ts';
import { whyNotInForce } from '../calculation/eligibility.ts';
import type { Cart, CartLine, Product, Promotion, Stacking } from '../calculation/types.ts';
import { checkCoupon, type CouponCheck } from '../coupons/codes.ts';
import type { Rules } from '../rules/rule.ts';
import { levelIn } from '../rules/stock-qualifications.ts';
import { locate } from './items.ts';
import { productOf } from './products.ts';
import { memoryOf } from './remembered.ts';
import type { CartRequest } from './request.ts';

export interface ResolvedCart {
  cart: Cart;
  coupons: CouponCheck[];
  /** Why lines were left out. `rowIndex` is the line's. */
  problems: Problem[];
}

async function booksOf(ctx: Context, lines: CartLine[]): Promise<Map<string, Stacking>> {
  const books = new Map<string, Stacking>();
  for (const catalog of new Set(lines.filter((line) => !line.isGift).map((line) => line.product.catalog))) {
    const book = await findEntity(ctx, (await bookCatalogs.ownerIdOf(ctx, catalog)) ?? '');
    if (book) books.set(book.Id, stackingOf(book));
  }
  return books;
}

async function stockAskedBy(ctx: Context, promotions: Promotion[], rules: Rules, cart: Cart): Promise<Cart['stock']> {
  const itemIds = promotions
    .flatMap((promotion) => promotion.qualifications)
    .flatMap(({ Name, Values }) => rules.qualifications.get(Name)?.stockOf?.(Values) ?? []);
  const catalogs = cart.lines.map((line) => line.product.catalog);
  const stock = new Map<string, Stock[]>();
  for (const itemId of new Set(itemIds)) {
    const found = await locate(ctx, itemId, catalogs);
    // What is no longer sold has no stock, rather than an endless one.
    const records = 'key' in found ? [] : await stockOf(ctx, found);
    if (records) stock.set(itemId, records);
  }
  return stock;
}

/** Looks up all that the calculation will ask about: prices, stock, books, coupons and gifts. */
export async function resolveCart(
  outer: Context,
  request: CartRequest,
  promotions: readonly Promotion[],
  rules: Rules,
): Promise<ResolvedCart> {
  const withDrafts = outer.audience === 'latest' && (request.withDrafts ?? true);
  const ctx: Context = { ...outer, audience: withDrafts ? 'latest' : 'live' };
  const date = request.date ? new Date(request.date) : ctx.effectiveDate;
  const currency = request.currency ?? ctx.currency;
  const problems: Problem[] = [];
  const recall = await memoryOf(ctx);

  const lines: CartLine[] = [];
  for (const [rowIndex, { id = String(rowIndex + 1), itemId, quantity, isGift }] of request.lines.entries()) {
    const product = await productOf(ctx, itemId, { currency, date, withDrafts, quantity }, recall);
    if ('key' in product) problems.push({ ...product, property: `lines.${rowIndex}.itemId`, rowIndex });
    else lines.push({ id, product, quantity, isGift });
  }

  const coupons: CouponCheck[] = [];
  for (const code of request.coupons) coupons.push(await checkCoupon(outer, code, request.shopper.usedCoupons));

  const { day, month } = wallDay(date, ctx.formats.timeZone);
  const gifts = new Map<string, Product>();
  const cart: Cart = {
    ...{ currency, date: date.getTime(), day, month, withDrafts, lines, gifts, stock: new Map(), shop: ctx.shop },
    couponPromotions: coupons.flatMap(({ status, promotionId }) => (status === 'Valid' ? promotionId : [])),
    fulfillmentFee: request.fulfillmentFee,
    shopper: { ...request.shopper, language: request.shopper.language ?? ctx.language },
    books: await booksOf(ctx, lines),
  };

  const inForce = promotions.filter((promotion) => !whyNotInForce(promotion, cart));
  for (const itemId of new Set(inForce.flatMap((promotion) => promotion.gifts))) {
    const gift = await productOf(ctx, itemId, { currency, date, withDrafts, quantity: 1 }, recall);
    if (!('key' in gift) && levelIn(gift.stock).quantity > 0) gifts.set(itemId, gift);
  }
  return { cart: { ...cart, stock: await stockAskedBy(ctx, inForce, rules, cart) }, coupons, problems };
}
