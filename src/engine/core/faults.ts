import { type DatabaseFailure, databaseFailure } from '../store/failures.ts';
import { refuse, type Refusal } from './refusal.ts';

export const FAILURE_TERMS: Record<DatabaseFailure, string> = {
  unreachable: 'faults.DatabaseUnreachable',
  refused: 'faults.DatabaseRefused',
  readOnly: 'faults.DatabaseReadOnly',
  full: 'faults.DatabaseFull',
  busy: 'messages.DatabaseBusy',
  disk: 'faults.DatabaseDiskFailed',
  uncertain: 'faults.SaveUncertain',
};

/**
 * Puts a database's failure into words. Only for where work ends: inside it, a refusal would be taken for the fault of
 * one row, and the rest would go on.
 */
export function outageRefusal(error: unknown): Refusal | undefined {
  const failure = databaseFailure(error);
  return failure && refuse('failed', FAILURE_TERMS[failure]);
}
