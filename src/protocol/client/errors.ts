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
  | 'noEngine'
  | 'dialect'
  | 'antiForgery'
  | 'identity'
  | 'stepsChanged'
  | 'signIn';

export interface FailureDetails {
  url?: string;
  status?: number;
  /** What the engine said, where it said anything. */
  messages?: Message[];
  reason?: string;
  /** A cause that has a text of its own, under `failures.problems`. */
  problem?: 'missing' | 'notJson' | 'noIdentityServer' | 'insecure';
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
    // Only a command's messages have term keys. Other words come from a crash, which may have followed the write.
    if (status >= 500) return !messages.some(({ CommerceTermKey }) => CommerceTermKey);
    return messages.length === 0 && status >= 200 && status < 300;
  }
}
