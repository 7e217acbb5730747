export type Unfitness = 'Encoding' | 'Absent' | 'Damaged' | 'HoldsData' | 'InUse' | 'RowsDiffer';

/** A database or a backup that must not be used for what was asked. Nothing was changed. */
export class UnfitDatabaseError extends Error {
  constructor(
    readonly unfitness: Unfitness,
    readonly address: string,
    detail = '',
  ) {
    super(detail);
  }
}
