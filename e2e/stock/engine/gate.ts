import { randomBytes } from 'node:crypto';
import type { ServerResponse } from 'node:http';
import { createRemoteJWKSet, jwtVerify } from 'jose';
import { message } from './build.ts';
import { json, odataError, plainText, type Reply } from './http.ts';
import { ENVIRONMENTS, SHOP } from './tools-views.ts';
import type { EngineOptions, LoggedRequest } from './types.ts';

const BUSINESS_USER = 'sitecore\\Commerce Business User';

export function applyCors({ method, headers }: LoggedRequest, response: ServerResponse, origins: Set<string>) {
  response.setHeader('Vary', 'Origin');
  if (!headers.origin || !origins.has(headers.origin)) return;
  response.setHeader('Access-Control-Allow-Origin', headers.origin);
  response.setHeader('Access-Control-Allow-Credentials', 'true');
  if (method !== 'OPTIONS') return;
  response.setHeader('Access-Control-Allow-Methods', headers['access-control-request-method'] ?? '');
  response.setHeader('Access-Control-Allow-Headers', headers['access-control-request-headers'] ?? '');
}

function checkHeaders({ headers, path }: LoggedRequest) {
  const missing = ['Environment', 'ShopName', 'Language', 'Currency'].find((name) => !headers[name.toLowerCase()]);
  if (missing) return odataError(400, `The header '${missing}' is required.`);
  const known = /GetEnvironmentsView/i.test(path) ? [...ENVIRONMENTS, 'GlobalEnvironment'] : ENVIRONMENTS;
  if (!known.includes(String(headers.environment))) {
    return plainText(500, `Environment '${headers.environment}' was not found.`);
  }
  if (headers.shopname !== SHOP) {
    const Messages = [message('Error', `Shop '${headers.shopname}' does not exist.`, 'InvalidShop')];
    return json(400, JSON.stringify({ ResponseCode: 'Error', Messages }));
  }
}

/** The checks that come before routing: token, anti-forgery and headers. Answers with a refusal or nothing. */
export function createGate(options: EngineOptions) {
  // The suffix changes under URL encoding, so echoing the cookie undecoded fails.
  const xsrf = `${randomBytes(12).toString('hex')}+/==`;
  const cookie = `XSRF-TOKEN=${encodeURIComponent(xsrf)}`;
  let keys: ReturnType<typeof createRemoteJWKSet> | undefined;

  async function checkToken(issuer: string, authorization = '') {
    if (!keys) {
      const discovery = await (await fetch(`${issuer}/.well-known/openid-configuration`)).json();
      keys = createRemoteJWKSet(new URL(discovery.jwks_uri));
    }
    const token = /^Bearer (.+)$/.exec(authorization)?.[1] ?? '';
    const verified = await jwtVerify(token, keys, { issuer, audience: 'EngineAPI' }).catch(() => undefined);
    if (!verified) return { status: 401 };
    if (![verified.payload.role].flat().includes(BUSINESS_USER)) return { status: 403 };
  }

  function checkForgery({ method, headers }: LoggedRequest, response: ServerResponse) {
    if (method === 'GET') response.setHeader('Set-Cookie', `${cookie}; Path=/; SameSite=Lax`);
    else if (headers['x-xsrf-token'] !== xsrf || !headers.cookie?.includes(cookie)) return { status: 400 };
  }

  return async (request: LoggedRequest, response: ServerResponse): Promise<Reply | undefined> =>
    (options.issuer ? await checkToken(options.issuer, request.headers.authorization) : undefined) ??
    (options.antiForgery ? checkForgery(request, response) : undefined) ??
    checkHeaders(request);
}
