import type { IncomingHttpHeaders } from 'node:http';
import replyFrom from '@fastify/reply-from';
import type { FastifyInstance } from 'fastify';
import type { Config } from '../../protocol/client/config.ts';
import type { NetworkSettings } from '../core/access-settings.ts';
import type { Log } from '../core/log.ts';
import { refuse } from '../core/refusal.ts';
import type { Terms } from '../core/terms.ts';
import { refusedCommand } from './errors.ts';
import { baseServer } from './server.ts';
import { shellRoutes } from './shell-routes.ts';

const ROOTS = ['api', 'commerceops', 'media'];

/** The engine's cookies become the proxy's own, so that the shell can read the anti-forgery one. */
function asOwnResponse({ 'set-cookie': cookies, ...headers }: IncomingHttpHeaders): IncomingHttpHeaders {
  const own = [cookies ?? []]
    .flat()
    .map((cookie) => `${cookie.replace(/;\s*(domain=|path=|samesite=|secure)[^;]*/gi, '')}; Path=/; SameSite=Lax`);
  // An error page from the engine must not run as a page of this origin.
  return { ...headers, ...(own.length > 0 && { 'set-cookie': own }), 'content-security-policy': 'sandbox' };
}

/** The shell, and on the same origin a proxy to the one engine that `config` names. It sends each request once. */
export async function createProxyServer(
  terms: Terms,
  config: Config,
  rendererFiles: readonly string[] = [],
  log?: Log,
  network?: NetworkSettings,
): Promise<FastifyInstance> {
  const engine = new URL(config.EngineUri);
  const prefix = engine.pathname.replace(/\/$/, '');
  // Only the other engine knows the address of its preview.
  const framed = ['https:', 'http:'];
  const app = baseServer(terms, log, { ...network, identityServer: config.IdentityServerUri, framed });
  app.get('/healthz', () => ({ status: 'ok' }));
  await shellRoutes(app, terms, { ...config, EngineUri: '', ProxiedEngine: config.EngineUri }, rendererFiles);

  await app.register(async (proxy) => {
    const timeout = config.RequestTimeout_ms + 1000;
    // The library's default is to accept any certificate.
    const undici = { headersTimeout: timeout, bodyTimeout: timeout, connect: { rejectUnauthorized: true } };
    await proxy.register(replyFrom, { base: engine.origin, undici, retryMethods: [], disableRequestLogging: true });
    proxy.removeAllContentTypeParsers();
    proxy.addContentTypeParser('*', (_, stream, done) => done(null, stream));

    for (const root of ROOTS) {
      proxy.route({
        method: ['GET', 'POST', 'PUT'],
        url: `/${root}/*`,
        handler(request, reply) {
          if (/^(cross|same)-site$/.test(String(request.headers['sec-fetch-site'])))
            throw refuse('forbidden', 'proxy.OtherSite');
          const { pathname } = new URL(request.url, engine);
          if (!pathname.toLowerCase().startsWith(`/${root}/`)) return reply.callNotFound();
          return reply.from(prefix + pathname, {
            rewriteHeaders: asOwnResponse,
            onError(_, { error }) {
              const reason = error.cause instanceof Error ? error.cause.message : error.message;
              const term = /certificate/i.test(reason) ? 'proxy.Untrusted' : 'proxy.NoAnswer';
              const refusal = refuse('failed', term, { engine: config.EngineUri, reason });
              void reply.status(502).send(refusedCommand(refusal, terms, request));
            },
          });
        },
      });
    }
  });
  return app;
}
