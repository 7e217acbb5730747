import type { FastifyInstance, FastifyRequest } from 'fastify';
import type { Config } from '../../protocol/client/config.ts';
import type { OpenIdSettings } from '../core/access-settings.ts';
import { bearerOf, isHttps } from './request.ts';

const FILE_COOKIE = 'endcap_files';
const FILE_ROUTE = /^\/(media|api\/files)\//;

/** How the served shell signs in. */
export function signInConfig(openId?: OpenIdSettings): Partial<Config> {
  if (!openId?.clientId) return { SignIn: 'local' };
  return { SignIn: 'code', IdentityServerUri: openId.issuer, ClientId: openId.clientId, Scopes: openId.scopes };
}

/** A JWT has dots, and the engine's own tokens have none. */
export function issuerTokenOf(request: FastifyRequest): string | undefined {
  const isForFile = request.method === 'GET' && FILE_ROUTE.test(request.routeOptions.url ?? '');
  const token = bearerOf(request) ?? (isForFile ? request.cookies[FILE_COOKIE] : undefined);
  return token?.includes('.') ? token : undefined;
}

/** Images and download links send no bearer token, so the shell gets its own back as a cookie that opens only files. */
export function addFileCookie(app: FastifyInstance): void {
  const options = { path: '/', sameSite: 'strict', httpOnly: true } as const;
  app.addHook('onRequest', async (request, reply) => {
    const token = bearerOf(request) && issuerTokenOf(request);
    if (token && request.headers['sec-fetch-site'] === 'same-origin' && token !== request.cookies[FILE_COOKIE])
      reply.setCookie(FILE_COOKIE, token, { ...options, secure: isHttps(request) });
    // Signing out ends with a fresh load of the shell. One that is still signed in gets the cookie again at once.
    else if (request.headers['sec-fetch-dest'] === 'document' && /^\/(\?|$)/.test(request.url))
      reply.clearCookie(FILE_COOKIE, options);
  });
}
