import { BUSINESS_USER, type Context, type User } from '../../core/index.ts';

// The accounts that `--demo` signs in as, so that the history reads as their own work.
const MERCHANDISER: User = { name: 'merchandiser', roles: [BUSINESS_USER, 'Merchandiser'] };
const APPROVER: User = { name: 'approver', roles: [BUSINESS_USER, 'Approver'] };

const DAY = 24 * 60 * 60 * 1000;

function actingAs(ctx: Context, user: User, daysAgo: number): Context {
  return {
    ...ctx,
    user,
    now: new Date(ctx.now.getTime() - daysAgo * DAY),
    // The default environment may be one that sees no drafts and changes nothing.
    environment: { ...ctx.environment, liveOnly: false },
    audience: 'latest',
  };
}

export const asMerchandiser = (ctx: Context, daysAgo: number): Context => actingAs(ctx, MERCHANDISER, daysAgo);
export const asApprover = (ctx: Context, daysAgo: number): Context => actingAs(ctx, APPROVER, daysAgo);
