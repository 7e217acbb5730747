import { createHash } from 'node:crypto';
import { isIPv6 } from 'node:net';
import { nameKey } from '../store/account-store.ts';
import type { Store } from '../store/store.ts';
import type { Tally } from '../store/tally-store.ts';
import { Turns } from '../store/turns.ts';
import { TryLater } from './try-later.ts';

/** One address cannot use up a name's allowance, so one stranger cannot lock its owner out. */
export const MAX_FAILURES = { pair: 5, name: 20, address: 50 };
export const WINDOW_MS = 5 * 60_000;
const FAMILIAR_MS = 30 * 24 * 60 * 60_000;

type Keys = Record<keyof typeof MAX_FAILURES | 'familiar', string>;

/** An IPv6 subscriber has a whole /64 to choose from. */
function networkOf(address: string): string {
  const plain = address.replace(/^::ffff:(?=\d+\.)|%.*$/gi, '');
  // Some proxies forward the client's port too.
  if (!isIPv6(plain)) return plain.replace(/:\d+$/, '');
  const [head = [], tail = []] = plain.split('::').map((half) => half.split(':').filter(Boolean));
  const groups = [...head, ...Array<string>(8 - head.length - tail.length).fill('0'), ...tail];
  return groups
    .slice(0, 4)
    .map((group) => parseInt(group, 16))
    .join(':');
}

/** Hashed, since people type passwords into the name's field. */
function keysOf(address: string, userName: string): Keys {
  const [network, name] = [networkOf(address), nameKey(userName)];
  const key = (...parts: string[]): string => createHash('sha256').update(JSON.stringify(parts)).digest('base64url');
  return {
    ...{ pair: key('pair', network, name), familiar: key('familiar', network, name) },
    ...{ name: key('name', name), address: key('address', network) },
  };
}

/** The tallies as they are with one more attempt. Refuses if there is no room for it. */
async function withOneMore({ accounts: { tallies } }: Store, keys: Keys, now: number): Promise<Map<string, Tally>> {
  // However many others fail with a name, its owner still gets in from where they did before.
  const isFamiliar = (await tallies.find(keys.familiar, now)) !== undefined;
  const raised = new Map<string, Tally>();
  let blockedUntil = 0;
  for (const kind of isFamiliar ? (['pair', 'address'] as const) : (['pair', 'address', 'name'] as const)) {
    const { until, count } = (await tallies.find(keys[kind], now)) ?? { until: now + WINDOW_MS, count: 0 };
    if (count >= MAX_FAILURES[kind]) blockedUntil = Math.max(blockedUntil, until);
    raised.set(keys[kind], { until, count: count + 1 });
  }
  if (blockedUntil === 0) return raised;
  const seconds = Math.ceil((blockedUntil - now) / 1000);
  throw new TryLater(429, seconds, { key: 'guards.TooManySignIns', values: { count: Math.ceil(seconds / 60) } });
}

/** Limits failed sign-ins. The counts are in the database, so all engines on it share them. */
export class SignInLimits {
  private readonly queues = new Map<string, Turns>();

  constructor(private readonly store: Store) {}

  /** Runs `check` unless a limit is reached. Undefined from it is a failure. */
  async attempt<Found>(address: string, name: string, check: () => Promise<Found>): Promise<Found> {
    const keys = keysOf(address, name);
    // In turn, or a script's parallel sign-ins would count against each other while they are checked.
    const turns = this.queues.get(keys.pair) ?? new Turns();
    this.queues.set(keys.pair, turns);
    const release = await turns.take();
    try {
      const charged = await this.charge(keys);
      const found = await check();
      if (found !== undefined) await this.refund(keys, charged);
      return found;
    } finally {
      release();
      if (turns.isFree) this.queues.delete(keys.pair);
    }
  }

  /** An attempt counts as failed until it succeeds, so that attempts at the same moment cannot pass a limit. */
  private async charge(keys: Keys): Promise<Map<string, Tally>> {
    // Most refusals end here, and keep no writer waiting.
    await withOneMore(this.store, keys, Date.now());
    return this.store.transaction(async (store) => {
      const now = Date.now();
      const raised = await withOneMore(store, keys, now);
      await store.accounts.tallies.removeLapsed(now);
      for (const [key, tally] of raised) await store.accounts.tallies.put(key, tally);
      return raised;
    });
  }

  private refund(keys: Keys, charged: Map<string, Tally>): Promise<void> {
    return this.store.transaction(async ({ accounts: { tallies } }) => {
      const now = Date.now();
      for (const [key, { until }] of charged) {
        const tally = await tallies.find(key, now);
        if (tally?.until === until) await tallies.put(key, { until, count: key === keys.pair ? 0 : tally.count - 1 });
      }
      await tallies.put(keys.familiar, { until: now + FAMILIAR_MS, count: 1 });
    });
  }
}
