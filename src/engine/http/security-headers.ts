import { createHash } from 'node:crypto';
import { Readable } from 'node:stream';
import { buffer } from 'node:stream/consumers';
import { brotliDecompressSync, gunzipSync } from 'node:zlib';
import type { FastifyInstance } from 'fastify';
import { PREVIEW_SCRIPT } from '../../protocol/preview-script.ts';

/** Where the shell may go besides its own origin, as sources of a content security policy. */
export interface Reach {
  /** It may call and frame these. */
  trusted: readonly string[];
  framed: readonly string[];
}

const POLICY = 'Content-Security-Policy';
const HEADERS = {
  'X-Content-Type-Options': 'nosniff',
  'X-Frame-Options': 'SAMEORIGIN',
  'Referrer-Policy': 'same-origin',
  'Cross-Origin-Opener-Policy': 'same-origin',
  'Permissions-Policy': 'camera=(), geolocation=(), microphone=(), payment=()',
};

const hashSource = (script: string): string =>
  `'sha256-${createHash('sha256').update(script.replace(/\r\n?/g, '\n')).digest('base64')}'`;

/** Blocks of JSON data do not run, so they need no hash. */
function inlineScripts(html: string): string[] {
  return [...html.matchAll(/<script\b([^>]*)>(.*?)<\/script>/gis)].flatMap(([, attributes = '', script]) =>
    script && !/\btype="application\/json"/i.test(attributes) ? [script] : [],
  );
}

function pagePolicy(html: string, { trusted, framed }: Reach): string {
  const self = "'self'";
  return Object.entries({
    'default-src': ["'none'"],
    // The preview's frame has no address, so it inherits this policy.
    'script-src': [self, ...[...inlineScripts(html), PREVIEW_SCRIPT].map(hashSource)],
    // Rich text has style attributes; preview templates and the widgets add style elements.
    'style-src': [self, "'unsafe-inline'"],
    'img-src': [self, 'data:', 'blob:', 'https:', 'http:'],
    'font-src': [self, 'data:'],
    'connect-src': [self, ...trusted],
    'frame-src': [self, ...trusted, ...framed],
    'object-src': ["'none'"],
    'base-uri': [self],
    'form-action': [self],
    // Silent renewal comes back to the shell inside a frame of its own.
    'frame-ancestors': [self],
  })
    .map(([directive, sources]) => `${directive} ${sources.join(' ')}`)
    .join('; ');
}

function htmlIn(body: unknown, encoding: unknown): string {
  if (!Buffer.isBuffer(body)) return typeof body === 'string' ? body : '';
  return String(encoding === 'br' ? brotliDecompressSync(body) : encoding === 'gzip' ? gunzipSync(body) : body);
}

/** Stored files and a proxied engine's answers bring a sandbox policy of their own. Any other HTML is the shell's page. */
export function addSecurityHeaders(app: FastifyInstance, reach: Reach): void {
  app.addHook('onSend', async (request, reply, payload) => {
    reply.headers(HEADERS);
    if (request.protocol === 'https') reply.header('Strict-Transport-Security', 'max-age=31536000');
    if (!reply.hasHeader('Cache-Control')) reply.header('Cache-Control', 'no-store');
    // The headers of a 304 would replace those that the browser has stored with the page.
    if (reply.hasHeader(POLICY) || reply.statusCode === 304) return payload;
    if (!String(reply.getHeader('Content-Type')).startsWith('text/html')) {
      reply.header(POLICY, "default-src 'none'; frame-ancestors 'self'");
      return payload;
    }
    const body = payload instanceof Readable ? await buffer(payload) : payload;
    reply.header(POLICY, pagePolicy(htmlIn(body, reply.getHeader('Content-Encoding')), reach));
    return body;
  });
}
