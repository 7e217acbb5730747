import { type Context, type Field, hashPassword, makePolicy, plain, requirePassword, tags } from '../../core/index.ts';
import { knownRoles, ownRoles, roleLabel } from './model.ts';

/** No form is ever given a value for it. Spaces at its ends count, as they do when signing in. */
export const passwordField: Field<string> = {
  ...plain({
    required: true,
    uiType: 'Password',
    label: 'administration.Password',
    help: 'administration.PasswordHelp',
  }),
  decode: (submitted) => submitted,
};

export function rolesField(ctx: Context): Field<string[]> {
  const List = ownRoles(knownRoles(ctx)).map((Name) => ({ Name, DisplayName: roleLabel(ctx, Name), IsDefault: false }));
  const policies = [makePolicy('AvailableSelectionsPolicy', { List, AllowMultiSelect: true })];
  return tags({ uiType: 'SelectList', label: 'administration.Roles', policies });
}

// A request's `now` is the one object that its `prepare` and its `run` share, and that goes when it ends.
const hashes = new WeakMap<Date, Map<string, Promise<string>>>();

/** Hashing is slow on purpose. `prepare` asks first, so `run` does not hold the write lock for it. */
export function hashOnce({ now }: Context, password: string): Promise<string> {
  requirePassword(password);
  const known = hashes.get(now) ?? new Map<string, Promise<string>>();
  const hash = known.get(password) ?? hashPassword(password);
  hashes.set(now, known.set(password, hash));
  return hash;
}
