/** Why a sound statement could not be done. `uncertain`: a commit went unanswered, and may have been stored. */
export type DatabaseFailure = 'unreachable' | 'refused' | 'readOnly' | 'full' | 'busy' | 'disk' | 'uncertain';

type Causes = [code: RegExp, DatabaseFailure][];

const SQLITE_CAUSES: Causes = [
  [/^SQLITE_(BUSY|LOCKED)/, 'busy'],
  [/^SQLITE_FULL/, 'full'],
  [/^SQLITE_(READONLY|PERM)/, 'readOnly'],
  [/^SQLITE_(IOERR|CANTOPEN|CORRUPT|NOTADB)/, 'disk'],
];

/** By SQLSTATE. */
const POSTGRES_CAUSES: Causes = [
  [/^(08|57P|25P03|53300)/, 'unreachable'],
  [/^(28|3D000|42501|55000)/, 'refused'],
  [/^25006/, 'readOnly'],
  [/^53100/, 'full'],
  [/^(55P03|57014|40001|40P01)/, 'busy'],
  [/^(58|XX00[12])/, 'disk'],
];

type Coded = Error & { code?: string; severity?: string };

class UncertainCommit extends Error {
  constructor(cause: unknown) {
    super('The database did not confirm a commit', { cause });
  }
}

const isSqliteError = ({ code }: Coded): boolean => String(code).startsWith('SQLITE_');
const isPostgresError = ({ code, severity }: Coded): boolean => severity !== undefined && code !== undefined;

/** Its message and details may quote the values of a statement. */
export const isDatabaseError = (error: Error): boolean => isSqliteError(error) || isPostgresError(error);

/** The driver passes a socket's errors on as they are, so only their stack tells them from those of a plugin's socket. */
function isLostConnection({ code, message, stack = '' }: Coded): boolean {
  const isOfSocket = /^E[A-Z_]+$/.test(String(code)) || /connect|timeout/i.test(message);
  return isOfSocket && /node_modules[\\/]pg(-pool)?[\\/]/.test(stack);
}

/** Undefined for any error that is not the database's own trouble, such as a broken constraint. */
export function databaseFailure(error: unknown): DatabaseFailure | undefined {
  if (!(error instanceof Error)) return undefined;
  if (error instanceof UncertainCommit) return 'uncertain';
  if (!isDatabaseError(error)) return isLostConnection(error) ? 'unreachable' : undefined;
  const causes = isSqliteError(error) ? SQLITE_CAUSES : POSTGRES_CAUSES;
  return causes.find(([code]) => code.test(String((error as Coded).code)))?.[1];
}

/** The error to pass on when a commit fails. */
export function commitError(error: unknown): unknown {
  const failure = databaseFailure(error);
  // A write that failed left no commit record; a flush that failed may have.
  const isUnflushed = failure === 'disk' && (error as Coded).code !== 'SQLITE_IOERR_WRITE';
  return failure === 'unreachable' || isUnflushed ? new UncertainCommit(error) : error;
}
