import { ADMINISTRATOR, BUSINESS_USER, type Context, humanize, roleKey } from '../../core/index.ts';

export const USERS_DASHBOARD = 'UsersDashboard';
export const WORKFLOWS_DASHBOARD = 'WorkflowsDashboard';
export const USERS = 'Users';
export const ADMINISTRATORS = [ADMINISTRATOR];

export const roleLabel = (ctx: Context, role: string): string => ctx.optionalTerm(`roles.${role}`) ?? role;

/** Every role once, in the spelling that accounts get. */
export function knownRoles(ctx: Context): string[] {
  const roles = ctx.registry.all('roles');
  return roles.filter((role, index) => roles.findIndex((other) => roleKey(other) === roleKey(role)) === index);
}

/** Without the role that every account has. */
export const ownRoles = (roles: readonly string[]): string[] => roles.filter((role) => role !== BUSINESS_USER);

export const listed = (ctx: Context, texts: string[], type: Intl.ListFormatType = 'conjunction'): string =>
  new Intl.ListFormat(ctx.locale, { type }).format(texts);

export const workflowLabel = (ctx: Context, name: string): string =>
  ctx.optionalTerm(`administration.workflows.${name}`) ?? humanize(name);
