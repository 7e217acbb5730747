import { BUSINESS_USER, roleKey, type Roles } from './access.ts';
import { refuseValue } from './refusal.ts';

const PASSWORD_LENGTH = { min: 8, max: 1024 };

export function requireUserName(name: string): void {
  if (!/^[\p{L}\p{M}\p{N}_.@\\+-]{1,100}$/u.test(name)) throw refuseValue('UserName', 'messages.BadUserName', { name });
}

export function requirePassword({ length }: string): void {
  if (length < PASSWORD_LENGTH.min || length > PASSWORD_LENGTH.max)
    throw refuseValue('Password', 'messages.BadPassword', PASSWORD_LENGTH);
}

/** The wanted roles as the known ones are spelt. Every local account is a business user, whatever else it is. */
export function grantedRoles(known: Roles, wanted: Roles): string[] {
  const granted = wanted.map((name) => {
    const role = known.find((candidate) => roleKey(candidate) === roleKey(name));
    if (!role) throw refuseValue('Roles', 'messages.UnknownRole', { name, known: [...new Set(known)] });
    return role;
  });
  return [...new Set([BUSINESS_USER, ...granted])];
}
