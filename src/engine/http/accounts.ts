import { ADMINISTRATOR, BUSINESS_USER, roleKey, type User } from '../core/access.ts';
import type { Services } from '../core/context.ts';
import { refuse } from '../core/refusal.ts';
import type { Store } from '../store/store.ts';
import { hashPassword, isPassword } from './passwords.ts';

const PASSWORD_LENGTH = { min: 8, max: 1024 };

/** They have no password and are stored nowhere, so they exist only while the engine runs with `--demo`. */
export const DEMO_USERS: User[] = [
  { name: 'merchandiser', roles: [BUSINESS_USER, 'Merchandiser', 'Pricer', 'Promotioner'] },
  { name: 'approver', roles: [BUSINESS_USER, 'Approver', 'Pricer Manager', 'Promotioner Manager'] },
  { name: 'administrator', roles: [BUSINESS_USER, ADMINISTRATOR] },
];

/** Every local account is a business user, whatever else it is. */
export async function addAccount(
  { store, registry }: Services,
  name: string,
  password: string,
  roleNames: readonly string[],
): Promise<User> {
  if (!/^[\p{L}\p{M}\p{N}_.@\\+-]{1,100}$/u.test(name)) throw refuse('invalid', 'messages.BadUserName', { name });
  if (password.length < PASSWORD_LENGTH.min || password.length > PASSWORD_LENGTH.max) {
    throw refuse('invalid', 'messages.BadPassword', PASSWORD_LENGTH);
  }
  const known = [...new Set(registry.all('roles'))];
  const granted = roleNames.map((wanted) => {
    const role = known.find((candidate) => roleKey(candidate) === roleKey(wanted));
    if (!role) throw refuse('invalid', 'messages.UnknownRole', { name: wanted, known });
    return role;
  });
  const roles = [...new Set([BUSINESS_USER, ...granted])];
  const isAdded = await store.accounts.add({ name, roles, passwordHash: await hashPassword(password) });
  if (!isAdded) throw refuse('invalid', 'messages.UserExists', { name });
  return { name, roles };
}

export async function userWithPassword(store: Store, name: string, password: string): Promise<User | undefined> {
  const account = await store.accounts.find(name);
  const isRight = await isPassword(password, account?.passwordHash);
  return account && isRight ? { name: account.name, roles: account.roles } : undefined;
}
