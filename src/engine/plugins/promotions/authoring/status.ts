import {
  approvalStateOf,
  approvalStatus,
  type Context,
  type Entity,
  type Phrase,
  type Status,
  type Subject,
  type Tone,
} from '../../../core/index.ts';
import { promotionOf } from '../carts/stored-promotions.ts';

type Phase = 'Scheduled' | 'Running' | 'Ended' | 'Disabled';

const TONES: Record<Phase, Tone> = {
  Scheduled: 'neutral',
  Running: 'positive',
  Ended: 'neutral',
  Disabled: 'critical',
};

/** Where its dates put it now, whether or not it is approved. */
export function phaseOf(ctx: Context, entity: Entity): Phase {
  const { validFrom, validTo, disabledAt } = promotionOf(entity);
  const now = ctx.now.getTime();
  if (Number.isFinite(disabledAt)) return 'Disabled';
  return now < validFrom ? 'Scheduled' : now < validTo ? 'Running' : 'Ended';
}

export const isApproved = (entity: Entity): boolean => approvalStateOf(entity) === 'Approved';
export const isDraft = (entity: Entity): boolean => approvalStateOf(entity) === 'Draft';

export function promotionStatus(ctx: Context, entity: Entity): Status {
  if (!isApproved(entity)) return approvalStatus(ctx, entity);
  const phase = phaseOf(ctx, entity);
  return { Text: ctx.t(`promotions.phases.${phase}`), Tone: TONES[phase] };
}

export const obstacle = (name: string): Phrase => ({ key: `promotions.errors.${name}` });

export function whenApproved(_: Context, { entity }: Subject): Phrase | undefined {
  return isApproved(entity) ? obstacle('PromotionIsApproved') : undefined;
}

export function unlessDraft(ctx: Context, subject: Subject): Phrase | undefined {
  return whenApproved(ctx, subject) ?? (isDraft(subject.entity) ? undefined : obstacle('AwaitingApproval'));
}
