import i18next from 'i18next';
import { base64url, createRemoteJWKSet, jwtVerify } from 'jose';
import type { Config } from '../../../protocol/client/config.ts';
import { Failure } from '../../../protocol/client/errors.ts';
import { type Departure, type OidcFlow, randomValue, redirectUri, SERVER_TIMEOUT, userNameIn } from './oidc-flow.ts';

interface Metadata {
  issuer: string;
  authorization_endpoint: string;
  jwks_uri: string;
  end_session_endpoint?: string;
}

const PENDING = 'endcap.signIn.';

async function discover(server: string): Promise<Metadata> {
  const url = `${server.replace(/\/$/, '')}/.well-known/openid-configuration`;
  const response = await fetch(url, { signal: AbortSignal.timeout(SERVER_TIMEOUT) }).catch(() => undefined);
  const metadata = (await response?.json().catch(() => undefined)) as Metadata | undefined;
  if (!metadata?.authorization_endpoint) throw new Failure('identity', { url });
  return metadata;
}

/** `at_hash` ties the access token to the identity token that was checked. */
async function tokenHash(token: string, algorithm: string): Promise<string> {
  const digest = await crypto.subtle.digest(
    `SHA-${/\d+/.exec(algorithm)?.[0] ?? 512}`,
    new TextEncoder().encode(token),
  );
  return base64url.encode(new Uint8Array(digest, 0, digest.byteLength / 2));
}

/** A state is good for one answer. */
function takePending(state: string | null): { nonce: string; departure: Departure } {
  const stored = sessionStorage.getItem(PENDING + state);
  sessionStorage.removeItem(PENDING + state);
  if (!stored) throw new Error(i18next.t('signIn.problems.state'));
  return JSON.parse(stored) as { nonce: string; departure: Departure };
}

function withQuery(endpoint: string, query: Record<string, string>): string {
  const url = new URL(endpoint);
  for (const [name, value] of Object.entries(query)) url.searchParams.set(name, value);
  return url.href;
}

/** The only flow that stock Sitecore Identity allows. oidc-client-ts has dropped it. */
export function implicitFlow({ IdentityServerUri, ClientId, Scopes }: Config): OidcFlow {
  return {
    id: `${IdentityServerUri} ${ClientId}`,

    async signInUrl(departure, isSilent) {
      const { authorization_endpoint: endpoint } = await discover(IdentityServerUri);
      const [state, nonce] = [randomValue(), randomValue()];
      sessionStorage.setItem(PENDING + state, JSON.stringify({ nonce, departure }));
      const query = {
        client_id: ClientId,
        response_type: 'id_token token',
        scope: Scopes,
        redirect_uri: redirectUri(),
        state,
        nonce,
      };
      return withQuery(endpoint, { ...query, ...(isSilent && { prompt: 'none' }) });
    },

    async complete(url) {
      const { hash, search } = new URL(url);
      const answer = new URLSearchParams(hash.slice(1) || search);
      const { nonce, departure } = takePending(answer.get('state'));
      if (answer.has('error'))
        throw new Error([answer.get('error'), answer.get('error_description')].filter(Boolean).join(': '));

      const [idToken, accessToken] = [answer.get('id_token') ?? '', answer.get('access_token') ?? ''];
      const { issuer, jwks_uri: keys } = await discover(IdentityServerUri);
      const expected = { issuer, audience: ClientId, clockTolerance: 300, requiredClaims: ['sub', 'exp'] };
      const { payload, protectedHeader } = await jwtVerify(idToken, createRemoteJWKSet(new URL(keys)), expected);
      if (payload.nonce !== nonce || payload.at_hash !== (await tokenHash(accessToken, protectedHeader.alg))) {
        throw new Error(i18next.t('signIn.problems.token'));
      }
      const expiresAt = Date.now() + (Number(answer.get('expires_in')) || 3600) * 1000;
      return {
        tokens: {
          accessToken,
          idToken,
          expiresAt,
          subject: payload.sub ?? '',
          userName: userNameIn(accessToken, payload),
        },
        departure,
      };
    },

    async signOutUrl({ idToken }) {
      const { end_session_endpoint: endpoint } = await discover(IdentityServerUri);
      return endpoint && withQuery(endpoint, { id_token_hint: idToken, post_logout_redirect_uri: redirectUri() });
    },
  };
}
