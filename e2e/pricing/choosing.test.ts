import fc from 'fast-check';
import { expect, test } from 'vitest';
import { bestCandidate } from '../../src/engine/plugins/pricing/calculation/candidates.ts';
import { newSnapshot, newTier, tierFor } from '../../src/engine/plugins/pricing/model.ts';

const quick = { seed: 5, numRuns: 200 };
const small = (max) => fc.integer({ min: 0, max });

test('the tier is the largest that the quantity reaches, in whatever order they are stored', () => {
  fc.assert(
    fc.property(fc.uniqueArray(small(120)), small(120), (starts, quantity) => {
      const tiers = starts.flatMap((start) => [newTier('USD', `${start}`, '1'), newTier('EUR', `${start + 1}`, '1')]);
      const reached = starts.filter((start) => start <= quantity);
      const tier = tierFor(newSnapshot('', [], tiers), 'USD', quantity);
      expect(tier?.Quantity).toBe(reached.length > 0 ? String(Math.max(...reached)) : undefined);
    }),
    quick,
  );
});

test('the winning snapshot has begun, is beaten by none, and does not depend on the order', () => {
  const entries = fc.uniqueArray(fc.tuple(small(3), small(5), small(2)), {
    selector: ([card, time]) => `${card}|${time}`,
  });
  fc.assert(
    fc.property(entries, small(5), (rows, now) => {
      const candidates = rows.map(([card, time, shared]) => ({
        card: { Name: `card${card}` },
        snapshot: newSnapshot(new Date(time).toISOString()),
        sharedTags: Array(shared).fill('tag'),
        score: time <= now ? shared * 10 + time : -1,
      }));
      const best = bestCandidate(candidates, new Date(now));
      expect(best?.score ?? -1).toBe(Math.max(-1, ...candidates.map(({ score }) => score)));
      expect(bestCandidate(candidates.toReversed(), new Date(now))).toBe(best);
    }),
    quick,
  );
});
