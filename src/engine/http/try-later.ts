import { Refusal } from '../core/refusal.ts';
import type { Phrase, Terms } from '../core/terms.ts';
import { errorHandler, refusedCommand } from './errors.ts';

/** A refusal that says nothing about the request itself, which may succeed after `seconds`. */
export class TryLater extends Refusal {
  constructor(
    readonly status: 429 | 503,
    readonly seconds: number,
    reason: Phrase,
  ) {
    super('failed', [reason]);
  }
}

export function errorHandlerWithRetry(terms: Terms): ReturnType<typeof errorHandler> {
  const handleOthers = errorHandler(terms);
  return (error, request, reply) => {
    if (!(error instanceof TryLater)) return handleOthers(error, request, reply);
    reply.status(error.status).header('Retry-After', error.seconds);
    void reply.send(refusedCommand(error, terms, request));
  };
}
