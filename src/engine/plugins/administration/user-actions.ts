import { createHash } from 'node:crypto';
import {
  type Account,
  ADMINISTRATOR,
  type Context,
  defineAction,
  type Entity,
  grantedRoles,
  newEntity,
  PAGE_HEADING,
  refuse,
  refuseValue,
  requireUserName,
  type Subject,
  text,
} from '../../core/index.ts';
import { hashOnce, passwordField, rolesField } from './fields.ts';
import { ADMINISTRATORS, knownRoles, ownRoles, USERS, USERS_DASHBOARD } from './model.ts';

async function accountIn(ctx: Context, { itemId }: Subject): Promise<Account> {
  const account = await ctx.store.accounts.find(itemId);
  if (!account) throw refuse('notFound', 'administration.UnknownUser', { name: itemId });
  return account;
}

/** An account has no save counter, so a digest of it stands in for one in the core's `Version` check. */
async function asEntity(ctx: Context, subject: Subject): Promise<Entity> {
  const account = await accountIn(ctx, subject);
  const Version = createHash('sha256').update(JSON.stringify(account)).digest().readUInt32BE() >>> 1;
  return newEntity(ctx, 'User', account.name, { Version });
}

async function isLastAdministrator(ctx: Context, { roles }: Account): Promise<boolean> {
  if (!roles.includes(ADMINISTRATOR)) return false;
  return (await ctx.store.accounts.list({ role: ADMINISTRATOR }, { skip: 0, top: 1 })).count === 1;
}

const managing = { pages: [USERS_DASHBOARD], roles: ADMINISTRATORS, effect: 'immediate' } as const;
const onAccount = {
  ...managing,
  changes: asEntity,
  target: async (ctx: Context, subject: Subject) => (await accountIn(ctx, subject)).name,
};

const add = defineAction({
  ...managing,
  name: 'AddUser',
  view: 'UserDetails',
  icon: 'add',
  offers: [{ panel: PAGE_HEADING, emphasis: 'primary' }],
  form: (ctx) => ({
    fields: {
      UserName: text({ required: true, maxLength: 100, label: 'administration.UserName' }),
      Password: passwordField,
      Roles: rolesField(ctx),
    },
  }),
  prepare: (ctx, _, { values }) => hashOnce(ctx, values.Password),
  async run(ctx, _, { values: { UserName: name, Password, Roles } }) {
    requireUserName(name);
    const account = { name, roles: grantedRoles(knownRoles(ctx), Roles), passwordHash: await hashOnce(ctx, Password) };
    if (!(await ctx.store.accounts.add(account))) throw refuseValue('UserName', 'messages.UserExists', { name });
    return { message: ctx.t('administration.UserAdded', { name }) };
  },
});

const editRoles = defineAction({
  ...onAccount,
  name: 'EditUserRoles',
  view: 'UserDetails',
  icon: 'edit',
  offers: [{ panel: USERS, onRows: 'oneAtATime' }],
  form: async (ctx, subject) => ({
    fields: { Roles: rolesField(ctx) },
    values: { Roles: ownRoles((await accountIn(ctx, subject)).roles) },
  }),
  async run(ctx, subject, { values }) {
    const account = await accountIn(ctx, subject);
    // A role that no workflow names any more may stay.
    const roles = grantedRoles([...knownRoles(ctx), ...account.roles], values.Roles);
    if (!roles.includes(ADMINISTRATOR) && (await isLastAdministrator(ctx, account)))
      throw refuseValue('Roles', 'administration.LastAdministrator', { name: account.name });
    await ctx.store.accounts.setRoles(account, roles);
  },
});

const setPassword = defineAction({
  ...onAccount,
  name: 'SetUserPassword',
  view: 'UserPassword',
  offers: [{ panel: USERS, onRows: 'oneAtATime' }],
  form: () => ({ fields: { Password: passwordField } }),
  prepare: (ctx, _, { values }) => hashOnce(ctx, values.Password),
  async run(ctx, subject, { values }) {
    await ctx.store.accounts.setPasswordHash(await accountIn(ctx, subject), await hashOnce(ctx, values.Password));
  },
});

const remove = defineAction({
  ...onAccount,
  name: 'RemoveUser',
  view: '',
  icon: 'delete',
  confirm: true,
  offers: [{ panel: USERS, onRows: 'oneAtATime', emphasis: 'danger' }],
  async unavailable(ctx, subject) {
    const account = await accountIn(ctx, subject);
    const isLast = await isLastAdministrator(ctx, account);
    return isLast ? { key: 'administration.LastAdministrator', values: { name: account.name } } : undefined;
  },
  run: async (ctx, subject) => ctx.store.accounts.remove(await accountIn(ctx, subject)),
});

export const userActions = [add, editRoles, setPassword, remove];
