import { isIP } from 'node:net';
import * as v from 'valibot';

const filled = v.pipe(v.string(), v.nonEmpty());

/** Nobody on the way can change what comes from it: it has TLS, or is on this machine. */
export function isProtectedAddress(address: string): boolean {
  if (!URL.canParse(address)) return false;
  const { protocol, hostname } = new URL(address);
  return protocol === 'https:' || (protocol === 'http:' && /^(localhost|\[::1\]|127(\.\d+){3})$/.test(hostname));
}

function isNetwork(text: string): boolean {
  const [, address = '', bits = '1'] = /^([^/]+)(?:\/([1-9]\d*))?$/.exec(text) ?? [];
  return isIP(address) !== 0 && Number(bits) <= (isIP(address) === 4 ? 32 : 128);
}

/** What holds for the embedded engine and for the proxy to another. */
export const networkSettingsSchema = v.object({
  /** The addresses or ranges of reverse proxies whose `X-Forwarded-…` headers are believed. */
  trustProxy: v.optional(v.array(v.pipe(v.string(), v.check(isNetwork)))),
  /** More origins that the shell may call and frame. */
  trustedOrigins: v.optional(v.array(v.pipe(v.string(), v.regex(/^https?:\/\/(\*\.)?[a-z\d.-]+(:\d+)?$/i)))),
});

export const openIdSchema = v.strictObject({
  issuer: v.pipe(v.string(), v.check(isProtectedAddress)),
  audience: filled,
  nameClaim: v.optional(filled, 'sub'),
  roleClaim: v.optional(filled, 'role'),
  /** The roles that each value of the claim gives. Without it, the values are role names. */
  roleMap: v.optional(v.record(v.string(), v.array(filled))),
  /** With it, the shell signs in at the issuer. */
  clientId: v.optional(filled),
  scopes: v.optional(filled, 'openid profile'),
});

export type NetworkSettings = v.InferOutput<typeof networkSettingsSchema>;
export type OpenIdSettings = v.InferOutput<typeof openIdSchema>;
