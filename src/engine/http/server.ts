import fastifyCookie from '@fastify/cookie';
import Fastify, { type FastifyInstance, type FastifyRequest } from 'fastify';
import type { NetworkSettings } from '../core/access-settings.ts';
import type { Engine } from '../core/engine.ts';
import { createLog, type Log } from '../core/log.ts';
import { type Refusal, refuse } from '../core/refusal.ts';
import type { Terms } from '../core/terms.ts';
import { addBodyParsers } from './body-parsers.ts';
import { errorHandler } from './errors.ts';
import { healthRoute } from './health.ts';
import { loggingOptions, logRequests } from './logging.ts';
import { addFileCookie, signInConfig } from './issuer-sign-in.ts';
import { Issuer } from './issuer.ts';
import { isLoopback } from './loopback.ts';
import { protocolRoutes } from './protocol-routes.ts';
import { addSecurityHeaders } from './security-headers.ts';
import { Sessions } from './sessions.ts';
import { shellRoutes } from './shell-routes.ts';
import { signInRoutes } from './sign-in-routes.ts';
import { errorHandlerWithRetry } from './try-later.ts';

const MAX_BODY_BYTES = 4 * 1024 * 1024;

const unknownRoute = ({ method, url }: FastifyRequest): Refusal =>
  refuse('notFound', 'messages.UnknownRoute', { method, path: url.slice(0, 200) });

interface Surroundings extends NetworkSettings {
  identityServer?: string;
  framed?: readonly string[];
}

export function baseServer(terms: Terms, log: Log = createLog(), surroundings: Surroundings = {}): FastifyInstance {
  const { trustProxy, trustedOrigins = [], identityServer = '', framed = [] } = surroundings;
  const app = Fastify({
    ...loggingOptions(log),
    bodyLimit: MAX_BODY_BYTES,
    trustProxy,
    frameworkErrors: errorHandler(terms),
    forceCloseConnections: 'idle',
    // Stock engines write both /api and /Api.
    routerOptions: { caseSensitive: false },
  });
  logRequests(app);
  app.setErrorHandler(errorHandlerWithRetry(terms));
  app.setNotFoundHandler((request) => {
    throw unknownRoute(request);
  });
  // Or its body would be read first.
  app.addHook('onRequest', (request, _, done) => done(request.is404 ? unknownRoute(request) : undefined));
  const identity = URL.canParse(identityServer) ? [new URL(identityServer).origin] : [];
  addSecurityHeaders(app, { trusted: [...identity, ...trustedOrigins], framed });
  return app;
}

/** The embedded engine and the shell, on one origin. */
export async function createServer(engine: Engine, { demo = false } = {}): Promise<FastifyInstance> {
  const { store, terms, settings, registry } = engine.services;
  const { openId } = settings;
  const issuer = openId && new Issuer(openId, registry.all('roles'));
  const app = baseServer(terms, engine.services.log, {
    ...settings,
    identityServer: openId?.issuer,
    framed: registry.all('framedOrigins'),
  });
  healthRoute(app, engine.services);
  await app.register(fastifyCookie);
  addBodyParsers(app);
  if (openId?.clientId) addFileCookie(app);
  if (demo) {
    // A site that points its own name at this machine must not reach accounts that need no password.
    app.addHook('onRequest', (request, _, done) =>
      done(
        isLoopback(request.hostname) && isLoopback((request.headers.host ?? '').replace(/:\d+$/, ''))
          ? undefined
          : refuse('forbidden', 'messages.DemoNeedsLoopback', { host: request.hostname }),
      ),
    );
  }

  const sessions = new Sessions(store, demo, issuer);
  signInRoutes(app, engine.services, sessions, demo);
  protocolRoutes(app, engine, sessions);

  const [shop] = settings.shops;
  await shellRoutes(
    app,
    terms,
    {
      ...{ EngineUri: '', ...signInConfig(openId), Dialect: '10', EnvironmentName: settings.environments[0].name },
      ...{ ShopName: shop.name, Language: shop.languages[0], Currency: shop.currencies[0] },
    },
    settings.renderers,
  );
  return app;
}
