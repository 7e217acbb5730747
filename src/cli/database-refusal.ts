import { refuse, Refusal } from '../engine/core/index.ts';
import { ForeignStoreError, NewerStoreError } from '../engine/store/migrations.ts';
import { isPostgresAddress } from '../engine/store/store.ts';
import { UnfitDatabaseError } from '../engine/store/unfit.ts';

/** Without the user, the password and the options. */
export function shownAddress(address: string): string {
  if (!isPostgresAddress(address)) return address;
  // Where a sign was not escaped, there is no telling which part is the password.
  const place = /^\w+:\/\/(?:[^/?#]*@)?([^@?#]*)(?:[?#][^@]*)?$/.exec(address)?.[1];
  return `postgres://${place !== undefined && URL.canParse(`postgres://${place}`) ? place : '…'}`;
}

/** Says why the database at `address` could not be used. */
export function databaseRefusal(error: unknown, address: string, otherwise = 'cli.CannotOpenDatabase'): Refusal {
  if (error instanceof Refusal) return error;
  const { message, code = '' } = error as NodeJS.ErrnoException;
  const values = { file: shownAddress(address), reason: message || code };
  if (error instanceof UnfitDatabaseError)
    return refuse('failed', `databases.${error.unfitness}`, { ...values, file: shownAddress(error.address) });
  if (error instanceof ForeignStoreError) return refuse('failed', 'databases.Foreign', values);
  return refuse('failed', error instanceof NewerStoreError ? 'cli.NewerStore' : otherwise, values);
}
