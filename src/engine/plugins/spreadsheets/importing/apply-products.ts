import { setTimeout as pause } from 'node:timers/promises';
import { type Context, Refusal, requireRole, type Running } from '../../../core/index.ts';
import { EDITORS } from '../../catalog/index.ts';
import type { Product } from '../model.ts';
import type { ApplyOptions, Target } from './model.ts';
import { Planner } from './planner.ts';
import { whyNotPublishable } from './publishing.ts';
import { type Applied, nothingApplied, Recorder } from './recorder.ts';
import { groupByItem, type Grouping } from './targets.ts';

/** New drafts cost half as much as other writes, so twice as many fit into one hold of the write lock. */
const ROWS_PER_TRANSACTION = { usual: 512, newDrafts: 1024 };
/** Another process asks for the write lock every millisecond. */
export const GAP = 2;

/** A run that is told the progress, the notes and the problems. `applied` is true at any time, also if it is stopped. */
export interface Tracking {
  running: Running;
  applied: Applied;
}

/** Takes about that many rows off the end of `targets`, which frees their memory as the import goes on. */
function takeBatch(targets: Target[], most: number): Target[] {
  let [start, rows] = [targets.length, 0];
  while (start > 0 && rows < most) rows += 1 + (targets[--start]?.variants.length ?? 0);
  return targets.splice(start).reverse();
}

export async function applyGrouping(
  outer: Context,
  { targets, refused }: Grouping,
  options: ApplyOptions,
  tracking?: Tracking,
): Promise<Applied> {
  const ctx: Context = { ...outer, audience: 'latest', language: outer.shop.languages[0] };
  requireRole(ctx, EDITORS);
  const obstacle = options.publish && whyNotPublishable(ctx);
  if (obstacle) throw new Refusal('forbidden', [obstacle]);
  const { running, applied = nothingApplied() } = tracking ?? {};
  const recorder = new Recorder(ctx, options.dryRun ?? false, applied, running);
  const planner = await Planner.open(ctx, options, targets);
  await recorder.fail(
    refused.flatMap(({ lines }) => lines),
    refused.map(({ problem }) => problem),
  );

  const [total, phase] = [targets.length, `importing.phases.${options.dryRun ? 'checking' : 'products'}`];
  // Most indexes go by id, so in that order a transaction rewrites a few of their pages instead of one for each row.
  targets.sort((left, right) => (left.id < right.id ? 1 : -1));
  let [done, rows] = [0, ROWS_PER_TRANSACTION.usual];
  while (targets.length > 0) {
    const batch = takeBatch(targets, rows);
    await running?.advance(done, total, phase);
    const { shared, plans } = await planner.plan(batch);
    if (done > 0) await pause(GAP);
    await recorder.failPlans(plans.filter(({ errors }) => errors.length > 0));
    await recorder.storeShared(shared);
    await recorder.storePlans(plans.filter(({ errors }) => errors.length === 0));
    done += batch.length;
    rows = ROWS_PER_TRANSACTION[options.publish || plans.some(({ stored }) => stored) ? 'usual' : 'newDrafts'];
  }
  await running?.advance(done, total, phase);
  return applied;
}

/**
 * Creates and updates products, each whole or not at all. A bad one is among the errors, and does not stop the rest.
 * It makes its own short transactions; a caller that is in one already must roll it back on any error.
 */
export async function applyProducts(ctx: Context, products: Product[], options: ApplyOptions = {}): Promise<Applied> {
  return applyGrouping(ctx, await groupByItem(ctx, products, options), options);
}
