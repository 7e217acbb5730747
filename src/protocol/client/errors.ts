import type { Message } from '../types.ts';

/** Each has a title and a fix under `failures` in the shell's texts. */
export type FailureKind =
  | 'config'
  | 'unreachable'
  | 'cors'
  | 'timeout'
  | 'unauthenticated'
  | 'forbidden'
  | 'notFound'
  | 'shop'
  | 'environment'
  | 'refused'
  | 'webPage'
  | 'server'
  | 'dialect'
  | 'stepsChanged'
  | 'signIn';

export interface FailureDetails {
  url?: string;
  status?: number;
  /** What the engine said, where it said anything. */
  messages?: Message[];
  reason?: string;
}

export class Failure extends Error {
  constructor(
    readonly kind: FailureKind,
    readonly details: FailureDetails = {},
  ) {
    super(
      [kind, details.status, details.reason, ...(details.messages ?? []).map(({ Text }) => Text)]
        .filter(Boolean)
        .join(' '),
    );
  }

  /** True when an action that ended this way may have been carried out all the same. */
  get leavesOutcomeUnknown(): boolean {
    if (['unreachable', 'cors', 'timeout'].includes(this.kind)) return true;
    const { status = 0, messages = [] } = this.details;
    return messages.length === 0 && (status >= 500 || (status >= 200 && status < 300));
  }
}
