import { ADMINISTRATOR, BUSINESS_USER, type User } from '../core/access.ts';
import { grantedRoles, requirePassword, requireUserName } from '../core/accounts.ts';
import type { Services } from '../core/context.ts';
import { hashPassword, isPassword } from '../core/passwords.ts';
import { refuse } from '../core/refusal.ts';
import type { Account } from '../store/account-store.ts';
import type { Store } from '../store/store.ts';

/** They have no password and are stored nowhere, so they exist only while the engine runs with `--demo`. */
export const DEMO_USERS: User[] = [
  {
    name: 'merchandiser',
    roles: [BUSINESS_USER, 'Merchandiser', 'Pricer', 'Promotioner', 'Relationship Administrator'],
  },
  { name: 'approver', roles: [BUSINESS_USER, 'Approver', 'Pricer Manager', 'Promotioner Manager'] },
  { name: 'administrator', roles: [BUSINESS_USER, ADMINISTRATOR] },
];

export async function addAccount(
  { store, registry }: Services,
  name: string,
  password: string,
  roleNames: readonly string[],
): Promise<User> {
  requireUserName(name);
  requirePassword(password);
  const roles = grantedRoles(registry.all('roles'), roleNames);
  const isAdded = await store.accounts.add({ name, roles, passwordHash: await hashPassword(password) });
  if (!isAdded) throw refuse('invalid', 'messages.UserExists', { name });
  return { name, roles };
}

export async function userWithPassword(store: Store, name: string, password: string): Promise<Account | undefined> {
  const account = await store.accounts.find(name);
  return (await isPassword(password, account?.passwordHash)) ? account : undefined;
}
