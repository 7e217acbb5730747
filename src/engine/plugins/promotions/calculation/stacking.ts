import type Big from 'big.js';
import type { Rules } from '../rules/rule.ts';
import { type Wording, wording } from '../wording/wording.ts';
import { ZERO } from './account.ts';
import { type Award, type Bases, take } from './awards.ts';
import type { Basket } from './basket.ts';
import { because, shortfallOf } from './eligibility.ts';
import type { GiftDesk } from './gifts.ts';
import type { Promotion, Stacking, Verdict } from './types.ts';

export interface Run {
  basket: Basket;
  rules: Rules;
  gifts: GiftDesk;
}

/** What became of one promotion in its turn. */
interface Turn {
  promotion: Promotion;
  /** Undefined as long as it has given nothing. */
  saving?: Big;
  /** Earlier discounts have taken the cart below its qualifications. */
  shortfall?: Wording;
}

interface Claim {
  turn: Turn;
  awardingBlock: string;
  award: Award;
}

/** In a combining book, promotions of equal priority take one turn together. Any other takes its own. */
function batchesOf(promotions: Promotion[], books: ReadonlyMap<string, Stacking>): Promotion[][] {
  const batches = new Map<string, Promotion[]>();
  for (const promotion of promotions) {
    const key = books.get(promotion.bookId)?.isCombined ? `${promotion.priority}|${promotion.bookId}` : promotion.id;
    const batch = batches.get(key) ?? [];
    batch.push(promotion);
    batches.set(key, batch);
  }
  return [...batches.values()];
}

function settle({ turn, awardingBlock, award }: Claim, basket: Basket, bases?: Bases): void {
  take(award, bases);
  const discount = basket.book(award.account, turn.promotion.id, awardingBlock);
  if (discount.gt(ZERO)) turn.saving = discount.plus(turn.saving ?? ZERO);
}

function compound(claim: Claim, basket: Basket): void {
  claim.award.account.dropFractions();
  settle(claim, basket);
  claim.award.account.dropFractions();
}

function combine(claims: Claim[], basket: Basket, { amountsFirst }: Stacking): void {
  const bases: Bases = new Map();
  for (const kind of amountsFirst ? ['amount', 'percent'] : ['percent', 'amount'])
    for (const claim of claims) if (claim.award.kind === kind) settle(claim, basket, bases);
}

function takeTurn(promotion: Promotion, { basket, rules, gifts }: Run, onClaim: (claim: Claim) => void): Turn {
  const turn: Turn = { promotion, shortfall: shortfallOf(promotion, basket, rules) };
  for (const { Name, Values } of turn.shortfall ? [] : promotion.benefits) {
    const benefit = rules.benefits.get(Name);
    for (const award of benefit?.awards?.(Values, basket) ?? []) onClaim({ turn, awardingBlock: Name, award });
    const grant = benefit?.gifts?.(Values);
    const worth = grant && gifts.grant(promotion, Name, grant);
    if (worth) turn.saving = worth.plus(turn.saving ?? ZERO);
  }
  return turn;
}

function verdictOn({ promotion, saving, shortfall }: Turn, { basket, rules, gifts }: Run): Verdict {
  const promotionId = promotion.id;
  if (shortfall) return { promotionId, ...because('NotQualified', 'AfterDiscounts', { shortfall }) };
  if (saving) {
    const offer = gifts.offers.findLast((candidate) => candidate.promotionId === promotionId);
    const amount = basket.money(saving);
    const verdict = offer
      ? because('Applied', 'GiftOffered', { count: offer.quantity })
      : because('Applied', 'Applied', { amount });
    return { promotionId, ...verdict, saving: amount.Amount };
  }
  const [detail] = promotion.benefits.flatMap(
    ({ Name, Values }) => rules.benefits.get(Name)?.shortfall?.(Values, basket) ?? [],
  );
  const first = wording('reasons.NothingToAward');
  const reason = detail ? wording('sentence.then', { first, second: detail }) : first;
  return { promotionId, outcome: 'NothingToAward', reason };
}

/** Applies the promotions of one level, which are in order, as their books stack them. */
export function applyLevel(promotions: Promotion[], run: Run): Verdict[] {
  const { basket } = run;
  return batchesOf(promotions, basket.cart.books).flatMap((batch) => {
    const stacking = basket.cart.books.get(batch[0]?.bookId ?? '');
    const claims: Claim[] = [];
    const onClaim = (claim: Claim): void => (stacking?.isCombined ? void claims.push(claim) : compound(claim, basket));
    const turns = batch.map((promotion) => takeTurn(promotion, run, onClaim));
    if (stacking?.isCombined) combine(claims, basket, stacking);
    return turns.map((turn) => verdictOn(turn, run));
  });
}
