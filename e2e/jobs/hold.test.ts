import { afterAll, beforeAll, expect, test, vi } from 'vitest';
import { defineBackgroundJob, runHere } from '../../src/engine/core/index.ts';
import { importArchive } from '../../src/engine/plugins/transfer/index.ts';
import { startEngine } from '../support/engine.ts';
import { shop, zip } from '../transfer/archives.ts';

let engine;
beforeAll(async () => void (engine = await startEngine()));
afterAll(() => engine.stop());

test.each([true, false])('an archive’s long transaction ends with its run still held (dry run: %s)', async (dryRun) => {
  const job = defineBackgroundJob({
    name: 'Slow',
    roles: [],
    async run(ctx, running) {
      const { created } = await importArchive(ctx, zip(shop()), {
        dryRun,
        beforeUnlocking(inner) {
          vi.setSystemTime(Date.now() + 60_000);
          return running.hold(inner);
        },
      });
      const [{ heldUntil }] = await ctx.store.runs.open();
      running.outcome.result = { hasCreated: created > 0, isHeld: heldUntil > new Date().toISOString() };
    },
  });
  const { outcome } = await runHere(engine.ctx, job, undefined).finally(() => vi.useRealTimers());
  expect(outcome.result).toEqual({ hasCreated: true, isHeld: true });
});
