import type { FastifyRequest } from 'fastify';
import * as v from 'valibot';
import { LOCALE_HEADER, TIME_ZONE_HEADER } from '../../protocol/extensions.ts';
import type { Context, ContextOptions } from '../core/context.ts';
import { refuse } from '../core/refusal.ts';

export function header(request: FastifyRequest, name: string): string | undefined {
  const value = request.headers[name.toLowerCase()];
  return typeof value === 'string' ? value : undefined;
}

export const bearerOf = ({ headers }: FastifyRequest): string | undefined =>
  /^Bearer +(\S+)$/i.exec(headers.authorization ?? '')?.[1];

/** Behind a proxy that ends TLS and is not in `trustProxy`, only the page's own origin shows that it is secure. */
export function isHttps(request: FastifyRequest): boolean {
  return request.protocol === 'https' || (request.headers.origin?.startsWith('https:') ?? false);
}

export function contextOptions(request: FastifyRequest): ContextOptions {
  return {
    environment: header(request, 'Environment'),
    shop: header(request, 'ShopName'),
    language: header(request, 'Language'),
    locale: header(request, LOCALE_HEADER),
    timeZone: header(request, TIME_ZONE_HEADER),
    effectiveDate: header(request, 'EffectiveDate'),
    currency: header(request, 'Currency'),
    policyKeys: header(request, 'PolicyKeys'),
  };
}

/** Of a request that has been admitted. */
export const contextOf = (request: FastifyRequest): Context => request.getDecorator('context');

export function requestedVersion(request: FastifyRequest): number | undefined {
  const text = header(request, 'EntityVersion') ?? '';
  if (!/^\d{0,9}$/.test(text)) throw refuse('malformed', 'messages.BadVersionHeader', { value: text });
  return Number(text) || undefined;
}

export function readBody<Schema extends v.GenericSchema>(schema: Schema, body: unknown): v.InferOutput<Schema> {
  if (typeof body !== 'object' || body === null || Array.isArray(body) || body instanceof Uint8Array) {
    throw refuse('malformed', 'messages.BodyNotAnObject');
  }
  const result = v.safeParse(schema, body, { abortEarly: true });
  if (result.success) return result.output;
  const [issue] = result.issues;
  throw refuse('malformed', issue.expected === 'never' ? 'messages.NestedTooDeeply' : 'messages.MalformedBody', {
    path: v.getDotPath(issue) ?? '',
  });
}
