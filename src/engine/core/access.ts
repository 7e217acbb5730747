import type { Context } from './context.ts';
import { Refusal } from './refusal.ts';
import type { Phrase } from './terms.ts';

export const BUSINESS_USER = 'Commerce Business User';
export const ADMINISTRATOR = 'Commerce Administrator';

/** The roles that an account can hold even when no loaded plugin asks for them. */
export const STOCK_ROLES = [
  BUSINESS_USER,
  ADMINISTRATOR,
  'Merchandiser',
  'Approver',
  'Pricer',
  'Pricer Manager',
  'Promotioner',
  'Promotioner Manager',
  'Customer Service Representative',
  'Customer Service Representative Administrator',
  'Relationship Administrator',
];

export interface User {
  name: string;
  roles: readonly string[];
}

/** Any one of these lets a user in. */
export type Roles = readonly string[];

export function roleKey(role: string): string {
  return role
    .trim()
    .replace(/^sitecore\\/i, '')
    .toLowerCase();
}

export function hasRole(user: User, roles: Roles): boolean {
  const held = user.roles.map(roleKey);
  if (held.includes(roleKey(ADMINISTRATOR))) return true;
  return held.includes(roleKey(BUSINESS_USER)) && roles.some((role) => held.includes(roleKey(role)));
}

export function missingRole(ctx: Context, roles: Roles): Phrase | undefined {
  if (hasRole(ctx.user, roles)) return undefined;
  const needed = hasRole(ctx.user, [BUSINESS_USER]) ? roles : [BUSINESS_USER];
  const names = (needed.length > 0 ? needed : [ADMINISTRATOR]).map((role) => ctx.optionalTerm(`roles.${role}`) ?? role);
  return {
    key: 'messages.RoleNeeded',
    values: { roles: new Intl.ListFormat(ctx.locale, { type: 'disjunction' }).format(names) },
  };
}

export function requireRole(ctx: Context, roles: Roles): void {
  const problem = missingRole(ctx, roles);
  if (problem) throw new Refusal('forbidden', [problem]);
}
