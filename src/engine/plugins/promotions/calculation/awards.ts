import Big from 'big.js';
import { type Account, least, type Lot, sum, ZERO } from './account.ts';

/** What a benefit takes off an account. */
export interface Award {
  account: Account;
  kind: 'percent' | 'amount';
  value: Big;
  /** Limits it to the lots with this mark. An amount is then taken off each of their units. */
  units?: symbol;
}

/** For each lot, the value that percentages are taken of. Percentages that share it add up. */
export type Bases = Map<Lot, Big>;

const HUNDREDTH = new Big('0.01');
const KEPT_PLACES = 20;

function reduce(lot: Lot, wanted: Big): Big {
  const taken = least(wanted, lot.value);
  if (taken.gt(ZERO)) lot.isDiscounted = true;
  lot.value = lot.value.minus(taken);
  return taken;
}

/** In proportion to their values, so that no unit becomes dearer than another was. */
function spread(lots: Lot[], amount: Big): void {
  let [rest, worth] = [amount, sum(lots.map((lot) => lot.value))];
  for (const lot of lots) {
    const { value } = lot;
    rest = rest.minus(reduce(lot, value.eq(worth) ? rest : rest.times(value).div(worth)));
    worth = worth.minus(value);
  }
}

/** Takes an award off its lots, exactly and never below zero. The account rounds when it books it. */
export function take({ account, kind, value, units }: Award, bases?: Bases): void {
  const lots = units ? account.lots.filter((lot) => lot.awards.includes(units)) : account.lots;
  if (kind === 'amount' && !units) return spread(lots, value);
  for (const lot of lots) {
    if (kind === 'amount') {
      reduce(lot, value.times(lot.count));
      continue;
    }
    const base = bases?.get(lot) ?? lot.value;
    bases?.set(lot, base);
    reduce(lot, base.times(value).times(HUNDREDTH).round(KEPT_PLACES));
  }
}
