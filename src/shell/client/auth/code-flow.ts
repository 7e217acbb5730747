import i18next from 'i18next';
import { type IdTokenClaims, OidcClient, type SigninResponse, WebStorageStateStore } from 'oidc-client-ts';
import type { Config } from '../../../protocol/client/config.ts';
import { Failure } from '../../../protocol/client/errors.ts';
import {
  type Departure,
  type OidcFlow,
  randomValue,
  redirectUri,
  SERVER_TIMEOUT,
  type Tokens,
  userNameIn,
} from './oidc-flow.ts';

function tokensIn({ access_token, id_token = '', refresh_token, expires_in = 3600, profile }: SigninResponse): Tokens {
  return {
    ...{ accessToken: access_token, idToken: id_token, refreshToken: refresh_token },
    ...{ expiresAt: Date.now() + expires_in * 1000, subject: profile.sub, userName: userNameIn(access_token, profile) },
  };
}

/** The library tells these two apart only by its English messages. */
function inOwnWords(error: Error): never {
  if (/no matching state/i.test(error.message)) throw new Error(i18next.t('signIn.problems.state'));
  if (/^nonce\b/i.test(error.message)) throw new Error(i18next.t('signIn.problems.token'));
  throw error;
}

/** The authorization code flow, with PKCE. */
export function codeFlow({ IdentityServerUri, ClientId, Scopes }: Config): OidcFlow {
  const client = new OidcClient({
    authority: IdentityServerUri,
    client_id: ClientId,
    scope: Scopes,
    redirect_uri: redirectUri(),
    post_logout_redirect_uri: redirectUri(),
    requestTimeoutInSeconds: SERVER_TIMEOUT / 1000,
    stateStore: new WebStorageStateStore({ store: sessionStorage }),
  });
  return {
    id: `${IdentityServerUri} ${ClientId}`,

    async signInUrl(departure, isSilent) {
      await client.metadataService.getAuthorizationEndpoint().catch(() => {
        throw new Failure('identity', { url: IdentityServerUri });
      });
      return (
        await client.createSigninRequest({
          state: departure,
          nonce: randomValue(),
          prompt: isSilent ? 'none' : undefined,
        })
      ).url;
    },

    async complete(url) {
      const response = await client.processSigninResponse(url).catch(inOwnWords);
      return { tokens: tokensIn(response), departure: response.userState as Departure };
    },

    async refresh({ refreshToken = '', idToken, subject }) {
      const state = {
        refresh_token: refreshToken,
        id_token: idToken,
        session_state: null,
        profile: { sub: subject } as IdTokenClaims,
      };
      const tokens = tokensIn(await client.useRefreshToken({ state }));
      return { ...tokens, refreshToken: tokens.refreshToken ?? refreshToken };
    },

    async signOutUrl({ idToken }) {
      return (
        (await client.metadataService.getEndSessionEndpoint()) &&
        (await client.createSignoutRequest({ id_token_hint: idToken })).url
      );
    },
  };
}
