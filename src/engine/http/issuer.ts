import { decodeJwt, errors, type JWTPayload, jwtVerify, type JWTVerifyGetKey } from 'jose';
import { isRecord } from '../../protocol/json.ts';
import type { OpenIdSettings } from '../core/access-settings.ts';
import type { Roles, User } from '../core/access.ts';
import { grantedRoles } from '../core/accounts.ts';
import { issuerKeys } from './issuer-keys.ts';

/** With a symmetric algorithm, whoever knows the public key could sign. */
const ALGORITHMS = ['RS', 'PS', 'ES'].flatMap((family) => [256, 384, 512].map((bits) => family + bits)).concat('EdDSA');
const CLOCK_TOLERANCE_SECONDS = 30;

/** A claim's own name may hold dots, as a URL does. Otherwise they lead inside it. */
function claimAt(claims: JWTPayload, path: string): unknown {
  if (Object.hasOwn(claims, path)) return claims[path];
  return path.split('.').reduce<unknown>((value, key) => (isRecord(value) ? value[key] : undefined), claims);
}

/** Turns the access tokens of an OpenID Connect issuer into users. Nothing about them is stored. */
export class Issuer {
  private readonly keys: JWTVerifyGetKey;
  private readonly roleMap?: Map<string, Roles>;

  /** Refuses a role map that names an unknown role. */
  constructor(
    private readonly settings: OpenIdSettings,
    knownRoles: Roles,
  ) {
    this.keys = issuerKeys(settings.issuer);
    this.roleMap =
      settings.roleMap &&
      new Map(Object.entries(settings.roleMap).map(([value, roles]) => [value, grantedRoles(knownRoles, roles)]));
  }

  async userOf(token: string): Promise<User | undefined> {
    const { issuer, nameClaim, roleClaim } = this.settings;
    const claims = await this.verify(token);
    const name = claims && claimAt(claims, nameClaim);
    if (!claims || typeof name !== 'string' || !/^\P{Cc}{1,255}$/u.test(name)) return undefined;
    const held = [claimAt(claims, roleClaim)].flat().filter((value) => typeof value === 'string');
    const { roleMap } = this;
    return {
      // A local name holds no space, so files, drafts and approvals never pass between the two kinds of user.
      name: `${name} (${new URL(issuer).hostname})`,
      roles: roleMap ? held.flatMap((value) => roleMap.get(value) ?? []) : held,
    };
  }

  private async verify(token: string): Promise<JWTPayload | undefined> {
    const { issuer, audience } = this.settings;
    try {
      if (decodeJwt(token).iss !== issuer) return undefined;
      const rules = { algorithms: ALGORITHMS, requiredClaims: ['exp'], clockTolerance: CLOCK_TOLERANCE_SECONDS };
      return (await jwtVerify(token, this.keys, { issuer, audience, ...rules })).payload;
    } catch (error) {
      if (error instanceof errors.JOSEError) return undefined;
      throw error;
    }
  }
}
