import { setTimeout as pause } from 'node:timers/promises';
import { type Context, Refusal, requireRole, type Running } from '../../../core/index.ts';
import { EDITORS } from '../../catalog/index.ts';
import type { Product } from '../model.ts';
import type { ApplyOptions, Target } from './model.ts';
import { Planner } from './planner.ts';
import { whyNotPublishable } from './publishing.ts';
import { type Applied, nothingApplied, Recorder } from './recorder.ts';
import { groupByItem } from './targets.ts';

const ROWS_PER_TRANSACTION = 512;
/** Another process asks for the write lock every millisecond. */
export const GAP = 2;

/** A run that is told the progress, the notes and the problems. `applied` is true at any time, also if it is stopped. */
export interface Tracking {
  running: Running;
  applied: Applied;
}

function* inBatches(targets: Target[]): Generator<Target[]> {
  let [batch, rows]: [Target[], number] = [[], 0];
  for (const target of targets) {
    batch.push(target);
    rows += 1 + target.variants.length;
    if (rows < ROWS_PER_TRANSACTION) continue;
    yield batch;
    [batch, rows] = [[], 0];
  }
  if (batch.length > 0) yield batch;
}

/**
 * Creates and updates products, each whole or not at all. A bad one is among the errors, and does not stop the rest.
 * It makes its own short transactions; a caller that is in one already must roll it back on any error.
 */
export async function applyProducts(
  outer: Context,
  products: Product[],
  options: ApplyOptions = {},
  tracking?: Tracking,
): Promise<Applied> {
  const ctx: Context = { ...outer, audience: 'latest', language: outer.shop.languages[0] };
  requireRole(ctx, EDITORS);
  const obstacle = options.publish && whyNotPublishable(ctx);
  if (obstacle) throw new Refusal('forbidden', [obstacle]);
  const { running, applied = nothingApplied() } = tracking ?? {};
  const recorder = new Recorder(ctx, options.dryRun ?? false, applied, running);
  const { targets, refused } = await groupByItem(ctx, products, options);
  await recorder.fail(
    refused.flatMap(({ lines }) => lines),
    refused.map(({ problem }) => problem),
  );

  const planner = await Planner.open(ctx, options, targets);
  // Most indexes go by id. In that order a transaction rewrites a few of their pages instead of one for each row.
  targets.sort((left, right) => (left.id < right.id ? -1 : 1));
  const phase = `importing.phases.${options.dryRun ? 'checking' : 'products'}`;
  let done = 0;
  for (const batch of inBatches(targets)) {
    await running?.advance(done, targets.length, phase);
    const { shared, plans } = await planner.plan(batch);
    if (done > 0) await pause(GAP);
    await recorder.failPlans(plans.filter(({ errors }) => errors.length > 0));
    await recorder.storeShared(shared);
    await recorder.storePlans(plans.filter(({ errors }) => errors.length === 0));
    done += batch.length;
  }
  await running?.advance(done, targets.length, phase);
  return applied;
}
