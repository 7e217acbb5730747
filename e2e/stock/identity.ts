import { randomUUID } from 'node:crypto';
import { createServer, type IncomingMessage, type ServerResponse } from 'node:http';
import { exportJWK, generateKeyPair } from 'jose';
import Provider from 'oidc-provider';
import { listen, readBody } from './engine/http.ts';

export const CLIENT_ID = 'CommerceBusinessTools';
const RESOURCE = 'urn:engine-api';
const BUSINESS_USER = 'sitecore\\Commerce Business User';
const USERS = new Map([
  ['clerk', { name: 'sitecore\\clerk', role: [BUSINESS_USER, 'sitecore\\Merchandiser'] as string | string[] }],
  ['second', { name: 'sitecore\\second', role: BUSINESS_USER }],
  ['guest', { name: 'sitecore\\guest' }],
]);

interface Options {
  redirectUris: string[];
  flow?: 'implicit' | 'code';
  tokenSeconds?: number;
}

export type Identity = Awaited<ReturnType<typeof startIdentity>>;

const page = (title: string, body: string) =>
  `<!DOCTYPE html><html lang="en"><meta charset="utf-8"><link rel="icon" href="data:,"><title>${title}</title><main><h1>${title}</h1>${body}</main></html>`;

const LOGIN_FORM =
  '<form method="post"><label>User name <input name="user" autofocus></label><button>Sign in</button></form>';

/** Storage that, unlike the built-in one, can be emptied. */
const storageIn = (store) => (model) => ({
  upsert: async (id, payload) => void store.set(`${model}:${id}`, payload),
  find: async (id) => store.get(`${model}:${id}`),
  findByUid: async (uid) =>
    [...store].find(([key, payload]) => key.startsWith(`${model}:`) && payload.uid === uid)?.[1],
  consume: async (id) => void (store.get(`${model}:${id}`).consumed = Math.floor(Date.now() / 1000)),
  destroy: async (id) => void store.delete(`${model}:${id}`),
  async revokeByGrantId(grantId) {
    for (const [key, payload] of store) if (payload.grantId === grantId) store.delete(key);
  },
});

/** Grants both scopes unasked, so that no consent screen appears. */
async function loadExistingGrant({ oidc }) {
  const grant = new oidc.provider.Grant({ clientId: CLIENT_ID, accountId: oidc.session.accountId });
  grant.addOIDCScope('openid EngineAPI');
  grant.addResourceScope(RESOURCE, 'EngineAPI');
  await grant.save();
  return grant;
}

async function configuration({ redirectUris, flow = 'implicit', tokenSeconds = 3600 }: Options) {
  const { privateKey } = await generateKeyPair('RS256', { extractable: true });
  const responseTypes = [flow === 'code' ? 'code' : 'id_token token'];
  return {
    clients: [
      {
        client_id: CLIENT_ID,
        token_endpoint_auth_method: 'none',
        grant_types: [flow === 'code' ? 'authorization_code' : 'implicit'],
        response_types: responseTypes,
        redirect_uris: redirectUris,
        post_logout_redirect_uris: redirectUris,
      },
    ],
    responseTypes,
    scopes: ['openid', 'EngineAPI'],
    pkce: { required: () => true },
    jwks: { keys: [await exportJWK(privateKey)] },
    cookies: { keys: [randomUUID()] },
    routes: {
      authorization: '/connect/authorize',
      token: '/connect/token',
      end_session: '/connect/endsession',
      userinfo: '/connect/userinfo',
      jwks: '/.well-known/openid-configuration/jwks',
    },
    ttl: { AccessToken: tokenSeconds, IdToken: tokenSeconds, Grant: 86_400, Session: 86_400, Interaction: 3600 },
    clientBasedCORS: (_, origin) => redirectUris.some((uri) => new URL(uri).origin === origin),
    // The name and the roles are in the access token only.
    findAccount: (_, accountId) => ({ accountId, claims: () => ({ sub: accountId }) }),
    extraTokenClaims: (_, { accountId }) => ({ ...USERS.get(accountId), email: `${accountId}@larkspur.example` }),
    loadExistingGrant,
    interactions: { url: (_, { uid }) => `/login/${uid}` },
    renderError: (context, { error }) =>
      void Object.assign(context, { type: 'html', body: page('Sign-in error', error) }),
    features: {
      devInteractions: { enabled: false },
      resourceIndicators: {
        enabled: true,
        defaultResource: () => RESOURCE,
        useGrantedResource: () => true,
        getResourceServerInfo: () => ({ scope: 'EngineAPI', audience: 'EngineAPI', accessTokenFormat: 'jwt' }),
      },
      rpInitiatedLogout: {
        enabled: true,
        logoutSource(context, form) {
          context.body = page(
            'Sign out',
            `${form}<button form="op.logoutForm" name="logout" value="yes">Sign out</button>`,
          );
        },
        postLogoutSuccessSource: (context) => void (context.body = page('Signed out', '')),
      },
    },
  };
}

/** A real OpenID provider, set up like stock Sitecore Identity. */
export async function startIdentity(options: Options) {
  const server = createServer();
  const { url, close } = await listen(server);
  const store = new Map();
  const authorizeRequests: Record<string, string>[] = [];
  const provider = new Provider(url, { ...(await configuration(options)), adapter: storageIn(store) });

  // The library wants https for the implicit flow; this is its documented way to allow loopback.
  const schema = provider.Client.Schema.prototype;
  const { invalidate } = schema;
  schema.invalidate = function (text, code) {
    if (code !== 'implicit-force-https' && code !== 'implicit-forbid-localhost') invalidate.call(this, text, code);
  };

  async function login(request: IncomingMessage, response: ServerResponse) {
    const accountId = new URLSearchParams(await readBody(request)).get('user');
    if (accountId && USERS.has(accountId))
      return provider.interactionFinished(request, response, { login: { accountId } });
    const problem = accountId === null ? '' : '<p role="alert">Unknown user.</p>';
    response.writeHead(200, { 'Content-Type': 'text/html' }).end(page('Sign in', problem + LOGIN_FORM));
  }

  const serve = provider.callback();
  server.on('request', (request, response) => {
    const { pathname, searchParams } = new URL(request.url ?? '', url);
    if (pathname === '/connect/authorize') authorizeRequests.push(Object.fromEntries(searchParams));
    if (!pathname.startsWith('/login/')) return serve(request, response);
    login(request, response).catch(() => response.writeHead(400).end('The sign-in has expired.'));
  });

  /** `endSessions` makes `prompt=none` fail; tokens already issued stay valid. */
  return { url, authorizeRequests, endSessions: () => store.clear(), close };
}
