import Big from 'big.js';
import { type Lot, ZERO } from '../../calculation/account.ts';
import type { Line } from '../../calculation/basket.ts';

/** A lot, as one promotion sees it. */
export interface Pool {
  line: Line;
  lot: Lot;
  /** What one unit counts toward the minimum; undefined when it cannot be a condition. */
  weight?: Big;
  canBeAward: boolean;
  /** The units that this promotion has not used yet. */
  free: number;
  used: Use;
}

/** How many units serve only as condition, only as award, or as both. */
export interface Use {
  condition: number;
  award: number;
  both: number;
}

export interface Terms {
  minimum: Big;
  awardsPerRound: number;
  maxRounds: number;
  earnsItself: boolean;
}

type Round = Map<Pool, Use>;

export const unused = (): Use => ({ condition: 0, award: 0, both: 0 });
const unitsIn = (use?: Use): number => (use ? use.condition + use.award + use.both : 0);

function useOf(round: Round, pool: Pool): Use {
  const use = round.get(pool) ?? unused();
  round.set(pool, use);
  return use;
}

function pickAwards(round: Round, pools: Pool[], wanted: number): boolean {
  let left = wanted;
  for (const pool of pools) {
    const count = Math.min(left, pool.free - unitsIn(round.get(pool)));
    if (count > 0) useOf(round, pool).award += count;
    left -= count;
  }
  return left < wanted;
}

/** Units that this round has awarded count first; there are some only if a unit may earn its own discount. */
function pickConditions(round: Round, pools: Pool[], minimum: Big): boolean {
  let missing = minimum;
  const pick = ({ weight }: Pool, available: number): number => {
    if (!weight?.gt(ZERO) || available === 0 || missing.lte(ZERO)) return 0;
    const count = Math.min(available, missing.div(weight).round(0, Big.roundUp).toNumber());
    missing = missing.minus(weight.times(count));
    return count;
  };
  for (const [pool, use] of round) {
    use.both = pick(pool, use.award);
    use.award -= use.both;
  }
  for (const pool of pools) {
    const count = pick(pool, pool.free - unitsIn(round.get(pool)));
    if (count > 0) useOf(round, pool).condition += count;
  }
  return missing.lte(ZERO);
}

/** Shares out the units, round by round, into each pool's `used`. The pools come in the order in which awards go. */
export function allot(pools: Pool[], { minimum, awardsPerRound, maxRounds, earnsItself }: Terms): void {
  const forAwards = pools.filter((pool) => pool.canBeAward);
  // Conditions spare the units that could be awards, and among those the ones that are next in line.
  const forConditions = [...pools.filter((pool) => !pool.canBeAward), ...forAwards.toReversed()];

  for (let roundsLeft = maxRounds; roundsLeft > 0;) {
    const round: Round = new Map();
    const isWhole = earnsItself
      ? pickAwards(round, forAwards, awardsPerRound) && pickConditions(round, forConditions, minimum)
      : pickConditions(round, forConditions, minimum) && pickAwards(round, forAwards, awardsPerRound);
    if (!isWhole) return;

    // Rounds are alike until a pool runs low, so a large quantity costs no more time than a small one.
    const repeats = Math.min(roundsLeft, ...[...round].map(([pool, use]) => Math.floor(pool.free / unitsIn(use))));
    for (const [pool, use] of round) {
      pool.free -= unitsIn(use) * repeats;
      for (const role of ['condition', 'award', 'both'] as const) pool.used[role] += use[role] * repeats;
    }
    roundsLeft -= repeats;
  }
}
