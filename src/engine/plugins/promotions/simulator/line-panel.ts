import {
  cell,
  type Context,
  definePanel,
  type Entity,
  type EntityView,
  integer,
  money,
  notice,
  textCell,
} from '../../../core/index.ts';
import type { CalculatedLine } from '../calculation/types.ts';
import { itemNameOf } from '../carts/items.ts';
import type { CartRun } from '../carts/run.ts';
import { labelOf, SAVED_CART } from '../model.ts';
import { levelIn } from '../rules/stock-qualifications.ts';
import { cells, partRow } from '../views.ts';
import { LINES_PANEL } from './line-actions.ts';
import { runOf } from './results.ts';
import { linesOf } from './saved-cart.ts';

interface Shown {
  id: string;
  name: string;
  quantity: number;
  /** Why it is left out. */
  why?: string;
  amounts?: Record<'SellPrice' | 'Discounts' | 'Total', string>;
}

function shownOf(ctx: Context, { id, product, quantity, isGift, totals }: CalculatedLine): Shown {
  return {
    ...{ id, quantity, name: isGift ? ctx.t('promotions.texts.AsGift', { name: product.name }) : product.name },
    amounts: { SellPrice: product.unitPrice, Discounts: totals.adjustmentsTotal, Total: totals.grandTotal },
  };
}

function row(
  ctx: Context,
  cart: Entity,
  CurrencyCode: string,
  { id, name, quantity, why, amounts }: Shown,
): EntityView {
  const values = Object.entries(amounts ?? {}).map(([field, Amount]) => [field, { CurrencyCode, Amount }] as const);
  const properties = [
    textCell(ctx, 'SellableItem', why ? `${name}\n${why}` : name),
    cell(ctx, 'Quantity', integer(), quantity),
    ...cells(
      ctx,
      { SellPrice: money(labelOf('UnitPrice')), Discounts: money(), Total: money() },
      Object.fromEntries(values),
    ),
  ];
  // A gift that a promotion added is not one of the cart's own lines.
  const isOwn = linesOf(cart).some((line) => line.id === id);
  return partRow('CartLine', cart, id, properties, isOwn ? [] : ['EditSavedCartLine', 'RemoveSavedCartLine']);
}

/** Lines that are not in the result stay in the table, so that they can be changed or removed. */
async function leftOut(ctx: Context, cart: Entity, { problems, result }: CartRun): Promise<Shown[]> {
  const shown = linesOf(cart).map(async ({ id, itemId, quantity }, index) => {
    if (result.lines.some((line) => line.id === id)) return [];
    const problem = problems.find(({ rowIndex }) => rowIndex === index);
    const why = problem ? ctx.t(problem.key, problem.values) : ctx.t('promotions.texts.GiftNotEarned');
    return [{ id, quantity, name: await itemNameOf(ctx, itemId), why }];
  });
  return (await Promise.all(shown)).flat();
}

/** The calculation sells what it is asked for, so a line that the shop could not deliver is pointed out. */
function shortage(ctx: Context, { product, quantity }: CalculatedLine): string[] {
  const level = levelIn(product.stock);
  if (level.quantity >= quantity || level.isPreorderable || level.isBackorderable) return [];
  return [ctx.t('promotions.texts.TooLittleStock', { name: product.name, quantity, stock: level.quantity })];
}

export const linePanel = definePanel({
  name: LINES_PANEL,
  pages: [SAVED_CART],
  rank: 100,
  async content(ctx, subject) {
    const run = await runOf(ctx, subject);
    const { result, problems, coupons, cart } = run;
    const shown = [...result.lines.map((line) => shownOf(ctx, line)), ...(await leftOut(ctx, subject.entity, run))];
    const warnings = [
      ...(problems.length > 0 ? [ctx.t('promotions.texts.LinesLeftOut', { count: problems.length })] : []),
      ...result.lines.flatMap((line) => shortage(ctx, line)),
      ...result.removedGifts.map(({ product, quantity }) =>
        ctx.t('promotions.texts.GiftRemoved', { name: product.name, quantity }),
      ),
      ...coupons.flatMap(({ code, status }) =>
        status === 'Valid' ? [] : ctx.t(`promotions.coupons.${status}`, { code }),
      ),
    ];
    return {
      UiHint: 'Table',
      ChildViews: shown.map((line) => row(ctx, subject.entity, cart.currency, line)),
      Policies: warnings.map((warning) => notice(warning, 'Warning')),
    };
  },
});
