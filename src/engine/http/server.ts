import fastifyCookie from '@fastify/cookie';
import Fastify, { type FastifyInstance } from 'fastify';
import type { Engine } from '../core/engine.ts';
import { createLog, type Log } from '../core/log.ts';
import { refuse } from '../core/refusal.ts';
import type { Terms } from '../core/terms.ts';
import { errorHandler } from './errors.ts';
import { healthRoute } from './health.ts';
import { loggingOptions, logRequests } from './logging.ts';
import { isLoopback } from './loopback.ts';
import { protocolRoutes } from './protocol-routes.ts';
import { Sessions } from './sessions.ts';
import { shellRoutes } from './shell-routes.ts';
import { signInRoutes } from './sign-in-routes.ts';

const MAX_BODY_BYTES = 4 * 1024 * 1024;

export function baseServer(terms: Terms, log: Log = createLog()): FastifyInstance {
  const app = Fastify({
    ...loggingOptions(log),
    bodyLimit: MAX_BODY_BYTES,
    frameworkErrors: errorHandler(terms),
    forceCloseConnections: 'idle',
    // Stock engines write both /api and /Api.
    routerOptions: { caseSensitive: false },
  });
  logRequests(app);
  app.setErrorHandler(errorHandler(terms));
  app.setNotFoundHandler((request) => {
    throw refuse('notFound', 'messages.UnknownRoute', { method: request.method, path: request.url.slice(0, 200) });
  });
  app.addHook('onSend', async (_, reply) => {
    reply.header('X-Content-Type-Options', 'nosniff').header('X-Frame-Options', 'SAMEORIGIN');
    if (!reply.hasHeader('Cache-Control') && !reply.raw.hasHeader('Cache-Control'))
      reply.header('Cache-Control', 'no-store');
  });
  return app;
}

/** The embedded engine and the shell, on one origin. */
export async function createServer(engine: Engine, { demo = false } = {}): Promise<FastifyInstance> {
  const { store, terms, settings } = engine.services;
  const app = baseServer(terms, engine.services.log);
  healthRoute(app, engine.services);
  await app.register(fastifyCookie);
  app.addContentTypeParser('application/octet-stream', { parseAs: 'buffer' }, (_, body, done) => done(null, body));
  app.addContentTypeParser('application/x-www-form-urlencoded', { parseAs: 'string' }, (_, body, done) =>
    done(null, Object.fromEntries(new URLSearchParams(String(body)))),
  );
  if (demo) {
    // A site that points its own name at this machine must not reach accounts that need no password.
    app.addHook('onRequest', (request, _, done) =>
      done(
        isLoopback(request.hostname)
          ? undefined
          : refuse('forbidden', 'messages.DemoNeedsLoopback', { host: request.hostname }),
      ),
    );
  }

  const sessions = new Sessions(store, demo);
  signInRoutes(app, engine.services, sessions, demo);
  protocolRoutes(app, engine, sessions);

  const [shop] = settings.shops;
  await shellRoutes(
    app,
    terms,
    {
      ...{ EngineUri: '', SignIn: 'local', Dialect: '10', EnvironmentName: settings.environments[0].name },
      ...{ ShopName: shop.name, Language: shop.languages[0], Currency: shop.currencies[0] },
    },
    settings.renderers,
  );
  return app;
}
