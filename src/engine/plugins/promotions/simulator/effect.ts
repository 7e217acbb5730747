import {
  type Context,
  type Entity,
  type EntityView,
  makePolicy,
  makeView,
  money,
  notice,
  textCell,
} from '../../../core/index.ts';
import { calculate } from '../calculation/calculate.ts';
import type { Calculation, Promotion } from '../calculation/types.ts';
import { resolveCart } from '../carts/resolve.ts';
import { promotionOf, storedPromotions } from '../carts/stored-promotions.ts';
import { EVERYTHING, SAVED_CART } from '../model.ts';
import { rulesOf } from '../rules/registry.ts';
import type { Rules } from '../rules/rule.ts';
import { cells, proseCell } from '../views.ts';
import { Speaker } from '../wording/speaker.ts';
import { token, type Wording, wording } from '../wording/wording.ts';
import { differences, savingsIn } from './results.ts';
import { linesOf, requestOf } from './saved-cart.ts';

const MOST_CARTS = 25;

interface Trial {
  candidate: Promotion;
  /** The approved ones, which it would join. */
  others: Promotion[];
  rules: Rules;
}

function explain(candidateId: string, before: Calculation, after: Calculation, currency: string): Wording[] {
  const own = after.verdicts.find(({ promotionId }) => promotionId === candidateId);
  const displaced = differences(savingsIn(before, currency), savingsIn(after, currency))
    .filter((difference) => difference.promotionId !== candidateId)
    .map((difference) => {
      const promotion = token('promotion', difference.promotionId);
      return difference.after
        ? wording('effect.changes', { promotion, amount: difference.after })
        : wording('effect.displaces', { promotion });
    });
  return [...(own ? [own.reason] : []), ...displaced];
}

/** Such a cart is moved to the promotion's start: on a day when it does not run, any promotion looks harmless. */
function isOutside(ctx: Context, saved: Entity, { validFrom, validTo }: Promotion): boolean {
  const time = new Date(requestOf(saved).date ?? ctx.effectiveDate).getTime();
  return time < validFrom || time >= validTo;
}

async function effectRow(ctx: Context, saved: Entity, { candidate, others, rules }: Trial): Promise<EntityView> {
  const request = requestOf(saved);
  const date = isOutside(ctx, saved, candidate) ? new Date(candidate.validFrom).toISOString() : request.date;
  const { cart, problems } = await resolveCart(ctx, { ...request, date }, [...others, candidate], rules);
  // No saved cart knows a new promotion's code.
  if (candidate.needsCoupon && !cart.couponPromotions.includes(candidate.id)) cart.couponPromotions.push(candidate.id);
  const [before, after] = [calculate(cart, others, rules), calculate(cart, [...others, candidate], rules)];

  const speaker = new Speaker(ctx);
  const notes = [
    ...explain(candidate.id, before, after, cart.currency),
    ...(problems.length > 0 ? [wording('texts.LinesLeftOut', { count: problems.length })] : []),
  ];
  const totalOf = ({ totals }: Calculation): object => ({ CurrencyCode: cart.currency, Amount: totals.grandTotal });
  return makeView('SavedCart', {
    ItemId: saved.Id,
    Properties: [
      textCell(ctx, 'DisplayName', saved.DisplayName, { label: 'types.SavedCart' }),
      ...cells(ctx, { Without: money(), With: money() }, { Without: totalOf(before), With: totalOf(after) }),
      proseCell(ctx, 'Effect', (await Promise.all(notes.map((note) => speaker.say(note)))).join(' ')),
    ],
  });
}

/** Each saved cart with the approved promotions, without this one and with it. */
export async function effectOnSavedCarts(ctx: Context, promotion: Entity): Promise<EntityView> {
  const { items } = await ctx.store.entities.ofType(SAVED_CART, 'latest', EVERYTHING);
  const carts = items.filter((cart) => linesOf(cart).length > 0);
  const stored = carts.length > 0 ? (await storedPromotions(ctx)).promotions : [];
  const trial: Trial = {
    candidate: { ...promotionOf(promotion), isApproved: true },
    others: stored.filter(({ id, isApproved }) => isApproved && id !== promotion.Id),
    rules: await rulesOf(ctx),
  };
  const ChildViews: EntityView[] = [];
  for (const cart of carts.slice(0, MOST_CARTS)) ChildViews.push(await effectRow(ctx, cart, trial));
  const cut = notice(ctx.t('promotions.texts.FirstOf', { shown: MOST_CARTS, total: carts.length }));
  const isAnyMoved = carts.some((cart) => isOutside(ctx, cart, trial.candidate));
  const moved = notice(
    ctx.t('promotions.effect.on', { date: ctx.formats.instant(new Date(trial.candidate.validFrom)) }),
  );
  return makeView('SavedCartEffects', {
    DisplayName: ctx.t('promotions.effect.title'),
    UiHint: 'Table',
    ChildViews,
    Policies: [
      makePolicy('PanelPolicy', { EmptyText: ctx.t('promotions.effect.none') }),
      ...(isAnyMoved ? [moved] : []),
      ...(trial.candidate.needsCoupon && carts.length > 0 ? [notice(ctx.t('promotions.effect.withCoupon'))] : []),
      ...(carts.length > MOST_CARTS ? [cut] : []),
    ],
  });
}
