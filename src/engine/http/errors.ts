import type { FastifyError, FastifyReply, FastifyRequest } from 'fastify';
import { ODATA } from '../../protocol/policies.ts';
import type { Command } from '../../protocol/types.ts';
import { localeOf } from '../core/context.ts';
import { outageRefusal } from '../core/faults.ts';
import { refuse, Refusal, type RefusalKind } from '../core/refusal.ts';
import type { Terms } from '../core/terms.ts';
import { contextOptions } from './request.ts';

const STATUS: Record<RefusalKind, number> = {
  invalid: 400,
  malformed: 400,
  failed: 409,
  notFound: 404,
  forbidden: 403,
  unauthenticated: 401,
};

export function refusedCommand(refusal: Refusal, terms: Terms, request: FastifyRequest): Command {
  const Messages = refusal.messages(terms.translator(localeOf(contextOptions(request))));
  return { '@odata.type': ODATA.command, ResponseCode: 'Error', Messages, Models: [] };
}

function explain(error: FastifyError, request: FastifyRequest): { refusal: Refusal; status: number } {
  if (error instanceof Refusal) return { refusal: error, status: STATUS[error.kind] };
  const status = error.statusCode ?? 500;
  if (status === 413)
    return {
      refusal: refuse('malformed', 'messages.BodyTooLarge', { max: request.routeOptions.bodyLimit / 2 ** 20 }),
      status,
    };
  if (status === 415) return { refusal: refuse('malformed', 'messages.BodyNotAnObject'), status };
  if (error.code?.includes('JSON')) return { refusal: refuse('malformed', 'messages.MalformedJson'), status };
  if (status < 500) return { refusal: refuse('malformed', 'messages.BadRequest', { reason: error.message }), status };
  request.log.error({ err: error }, 'request failed');
  const unavailable = outageRefusal(error);
  return { refusal: unavailable ?? refuse('failed', 'messages.InternalError'), status: unavailable ? 503 : 500 };
}

/** Every failure is a command with messages, whatever its status. */
export function errorHandler(
  terms: Terms,
): (error: FastifyError, request: FastifyRequest, reply: FastifyReply) => void {
  return (error, request, reply) => {
    const { refusal, status } = explain(error, request);
    if (status === 401) reply.header('WWW-Authenticate', 'Bearer');
    void reply.status(status).send(refusedCommand(refusal, terms, request));
  };
}
