import type { Message } from '../../protocol/types.ts';
import type { Phrase, TermValues, Translate } from './terms.ts';

export interface Problem extends Phrase {
  property?: string;
  rowIndex?: number;
  /** Positions inside a list or group. */
  path?: number[];
}

export type RefusalKind = 'invalid' | 'malformed' | 'notFound' | 'forbidden' | 'unauthenticated' | 'failed';

/** The engine's "no". Throwing one rolls back the transaction; its problems are shown in the user's language. */
export class Refusal extends Error {
  constructor(
    readonly kind: RefusalKind,
    readonly problems: Problem[],
  ) {
    super(problems.map(({ key, values }) => `${key} ${JSON.stringify(values ?? {})}`).join('; '));
  }

  messages(t: Translate): Message[] {
    return this.problems.map(({ key, values, property, rowIndex, path }) => ({
      MessageDate: new Date().toISOString(),
      Code: this.kind === 'invalid' ? 'ValidationError' : 'Error',
      Text: t(key, values),
      // Stock engines have one key for every bad value.
      CommerceTermKey: key.startsWith('values.') ? 'InvalidOrMissingPropertyValue' : key.replace(/^.*\./, ''),
      PropertyName: property,
      RowIndex: rowIndex,
      ValuePath: path,
    }));
  }
}

export function refuse(kind: RefusalKind, key: string, values?: TermValues): Refusal {
  return new Refusal(kind, [{ key, values }]);
}

/** A refusal that the shell shows at the named field. */
export function refuseValue(property: string, key: string, values?: TermValues): Refusal {
  return new Refusal('invalid', [{ key, values, property }]);
}
