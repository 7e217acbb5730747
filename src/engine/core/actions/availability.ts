import { missingRole } from '../access.ts';
import type { Context } from '../context.ts';
import { isOldVersion } from '../entities/versions.ts';
import { refuse, Refusal } from '../refusal.ts';
import type { Subject } from '../subject.ts';
import type { Phrase } from '../terms.ts';
import { type Action, termOf } from './action.ts';

export function readOnlyEnvironment({ environment, optionalTerm }: Context): Phrase | undefined {
  const name = optionalTerm(`environments.${environment.name}`) ?? environment.name;
  return environment.liveOnly ? { key: 'messages.LiveOnlyEnvironment', values: { name } } : undefined;
}

/** What closes an action to this user on this version, whichever row it is for. */
export async function obstacleTo(ctx: Context, subject: Subject, action: Action): Promise<Phrase | undefined> {
  const obstacle = missingRole(ctx, action.roles) ?? (action.alsoLiveOnly ? undefined : readOnlyEnvironment(ctx));
  if (obstacle || action.effect !== 'edit') return obstacle;
  return (await isOldVersion(ctx, subject.entity)) ? { key: 'messages.OldVersion' } : undefined;
}

export async function requireAvailable(ctx: Context, subject: Subject, action: Action): Promise<void> {
  if ((await action.appliesTo?.(ctx, subject)) === false)
    throw refuse('notFound', 'messages.ActionDoesNotApply', { name: ctx.t(termOf(action, 'label')) });
  const obstacle = (await obstacleTo(ctx, subject, action)) ?? (await action.unavailable?.(ctx, subject));
  if (obstacle) throw new Refusal('failed', [obstacle]);
}
