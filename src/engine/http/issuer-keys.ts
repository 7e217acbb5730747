import { createRemoteJWKSet, errors, type JWTVerifyGetKey } from 'jose';
import * as v from 'valibot';
import { isProtectedAddress } from '../core/access-settings.ts';
import { TryLater } from './try-later.ts';

const TIMEOUT_MS = 5000;
/** A token with an unknown key makes the engine ask for the keys again, but no more often than this. */
export const KEY_PAUSE_MS = 5000;
const KEY_LIFE_MS = 10 * 60_000;

const discoverySchema = v.object({ issuer: v.string(), jwks_uri: v.pipe(v.string(), v.check(isProtectedAddress)) });

async function discoverKeys(issuer: string): Promise<JWTVerifyGetKey> {
  const url = `${issuer.replace(/\/$/, '')}/.well-known/openid-configuration`;
  const response = await fetch(url, { redirect: 'error', signal: AbortSignal.timeout(TIMEOUT_MS) });
  if (!response.ok) throw new Error(`HTTP ${response.status}`);
  const found = v.parse(discoverySchema, await response.json());
  if (found.issuer !== issuer) throw new Error(`issuer = ${found.issuer}`);
  const timing = { timeoutDuration: TIMEOUT_MS, cooldownDuration: KEY_PAUSE_MS, cacheMaxAge: KEY_LIFE_MS };
  return createRemoteJWKSet(new URL(found.jwks_uri), timing);
}

const isTokensFault = (error: unknown): boolean =>
  error instanceof errors.JWKSNoMatchingKey || error instanceof errors.JWKSMultipleMatchingKeys;

/** The issuer is first asked when one of its tokens arrives, so the engine starts without it. */
export function issuerKeys(issuer: string): JWTVerifyGetKey {
  let keys: Promise<JWTVerifyGetKey> | undefined;
  return async (header, token) => {
    keys ??= discoverKeys(issuer).catch((error: unknown) => {
      keys = undefined;
      throw error;
    });
    try {
      const findKey = await keys;
      return await findKey(header, token);
    } catch (error) {
      if (isTokensFault(error)) throw error;
      // A 401 would send the user off to sign in again, which cannot help.
      const { message } = ((error as Error).cause ?? error) as Error;
      throw new TryLater(503, 10, { key: 'guards.IssuerUnavailable', values: { issuer, reason: message } });
    }
  };
}
