import { randomUUID } from 'node:crypto';
import {
  type FastifyBaseLogger,
  type FastifyInstance,
  type FastifyRequest,
  type FastifyServerOptions,
  LogController,
} from 'fastify';
import { isRecord } from '../../protocol/json.ts';
import type { Context } from '../core/context.ts';
import type { Log } from '../core/log.ts';

const LONGEST_TEXT = 200;
const SIGN_IN_ROUTES = ['/auth/sign-in', '/auth/demo', '/connect/token'];

/** Fastify's own lines about requests are left out, since they hold the query. */
export function loggingOptions(log: Log): Pick<FastifyServerOptions, 'loggerInstance' | 'genReqId' | 'logController'> {
  return {
    loggerInstance: log as FastifyBaseLogger,
    genReqId: () => randomUUID(),
    logController: new LogController({ disableRequestLogging: true }),
  };
}

function actionOf({ body }: FastifyRequest): string | undefined {
  const view = isRecord(body) && 'entityView' in body ? body.entityView : body;
  const name = isRecord(view) && (view.Action ?? view.forAction);
  return (typeof name === 'string' && name.slice(0, LONGEST_TEXT)) || undefined;
}

/** One line for each answer. Of headers and bodies it holds only the action's name. */
export function logRequests(app: FastifyInstance): void {
  app.addHook('onRequest', (request, reply, done) => {
    reply.header('X-Request-Id', request.id);
    done();
  });
  app.addHook('onResponse', (request, { statusCode: status, elapsedTime }, done) => {
    const route = request.routeOptions.url ?? '';
    const path = request.url.replace(/[?#;].*/s, '').slice(0, LONGEST_TEXT);
    const user = (request as { context?: Context }).context?.user.name || undefined;
    const ms = Math.round(elapsedTime * 10) / 10;
    const level = route === '/healthz' && status === 200 ? 'debug' : 'info';
    request.log[level](
      { method: request.method, path, status, ms, user, action: user && actionOf(request) },
      'request',
    );
    // Without the name, which is where people type their password by mistake.
    if (SIGN_IN_ROUTES.includes(route) && status >= 400 && status < 500)
      request.log.warn({ path, status, address: request.ip }, 'sign-in failed');
    done();
  });
}
