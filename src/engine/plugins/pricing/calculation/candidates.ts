import { type Context, type Entity } from '../../../core/index.ts';
import type { Pricing } from '../../catalog/index.ts';
import { beginOf, isApproved, type Snapshot, snapshotsOf, tagKey } from '../model.ts';

export interface Candidate {
  card: Entity;
  snapshot: Snapshot;
  /** Empty for a card that was found by name. */
  sharedTags: string[];
}

/** What the pricing blocks hand on to each other. */
export interface CardPricing extends Pricing {
  bookName?: string;
  /** The snapshots that could price the item, on any date. */
  candidates?: Candidate[];
  chosen?: Candidate;
}

/** With `tags`, only the snapshots that share one. A live-only environment never counts drafts. */
export function candidatesIn(ctx: Context, { withDrafts }: Pricing, card: Entity, tags?: string[]): Candidate[] {
  const keys = new Set(tags?.map(tagKey));
  return snapshotsOf(card)
    .filter((snapshot) => isApproved(snapshot) || (withDrafts && ctx.audience === 'latest'))
    .map((snapshot) => ({ card, snapshot, sharedTags: snapshot.Tags.filter((tag) => keys.has(tagKey(tag))) }))
    .filter(({ sharedTags }) => !tags || sharedTags.length > 0);
}

/** Most shared tags, then the latest begin. The card's name settles a tie, so that the order of storage never does. */
export function bestCandidate(candidates: Candidate[], date: Date): Candidate | undefined {
  return candidates
    .filter(({ snapshot }) => beginOf(snapshot) <= date.getTime())
    .sort(
      (left, right) =>
        right.sharedTags.length - left.sharedTags.length ||
        beginOf(right.snapshot) - beginOf(left.snapshot) ||
        (left.card.Name < right.card.Name ? -1 : 1),
    )[0];
}
