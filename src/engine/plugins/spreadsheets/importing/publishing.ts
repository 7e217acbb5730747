import { type Context, type Entity, type Phrase } from '../../../core/index.ts';
import { VERSIONED_TYPES } from '../../catalog/index.ts';
import { isScheduled, readProgress } from '../../workflow/index.ts';
import type { ChangeNote } from '../model.ts';

/** Why this user's imports cannot go live at once. An import may create catalogs and categories too. */
export function whyNotPublishable(ctx: Context): Phrase | undefined {
  const rules = ctx.registry.all('publishingRules').filter(({ entityType }) => VERSIONED_TYPES.includes(entityType));
  return rules.map((rule) => rule.obstacle(ctx)).find(Boolean);
}

/** Publishing it shows nobody else's work, and overrides no rejection and no time that was set for it. */
export function isOwnDraft({ user }: Context, draft: Entity): boolean {
  const { Authors, RejectedBy } = readProgress(draft);
  return Authors.length > 0 && Authors.every((name) => name === user.name) && !RejectedBy && !isScheduled(draft);
}

/** An edit sends such a draft back to the start of its workflow. */
export const isUnderWay = (draft: Entity): boolean =>
  !draft.Published && (isScheduled(draft) || readProgress(draft).Promoters.length > 0);

export function goingLive({ t }: Context): Pick<ChangeNote, 'label' | 'before' | 'after'> {
  return { label: t('properties.Status'), before: t('standings.draft'), after: t('standings.live') };
}
