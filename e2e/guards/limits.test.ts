import { createHash } from 'node:crypto';
import { PassThrough, Readable } from 'node:stream';
import { gzipSync } from 'node:zlib';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { readConfig } from '../../src/protocol/client/config.ts';
import { ADMINISTRATOR } from '../../src/engine/core/access.ts';
import { createProxyServer } from '../../src/engine/http/proxy-server.ts';
import { baseServer } from '../../src/engine/http/server.ts';
import { POLYGLOT, SCRIPTED_HTML, SCRIPTED_SVG } from './images.ts';
import { quietEngine, termOf } from './support.ts';

let quiet, signedIn;
beforeAll(async () => {
  quiet = await quietEngine();
  signedIn = await quiet.headersOf({ name: 'admin', roles: [ADMINISTRATOR] });
});
afterAll(() => quiet.stop());

const post = (url, body, headers = signedIn) =>
  quiet.app.inject({ method: 'POST', url, body, headers: { 'content-type': 'application/json', ...headers } });

test.each([
  ['/api/DoAction()', true, 4 * 2 ** 20 + 1, 413],
  ['/api/DoAction()', false, 100, 401],
  ['/api/Nothing()', false, 100, 404],
  ['/auth/sign-in', false, 16 * 1024 + 1, 413],
  ['/connect/token', false, 16 * 1024 + 1, 413],
])('%s (signed in: %s) refuses %i bytes with %i before any arrive', async (url, isSignedIn, size, status) => {
  const headers = { ...(isSignedIn && signedIn), 'content-length': String(size) };
  expect((await post(url, new PassThrough(), headers)).statusCode).toBe(status);
});

test('a body of undeclared size is cut off at the limit', async () => {
  const response = await post('/api/DoAction()', Readable.from(Array(5).fill(' '.repeat(2 ** 20))));
  expect([response.statusCode, termOf(response)]).toEqual([413, 'BodyTooLarge']);
});

test('views nest 8 deep and JSON 100, on every route', async () => {
  const view = (depth) => `${'{"Action":"None","ChildViews":['.repeat(depth)}${']}'.repeat(depth)}`;
  expect(termOf(await post('/api/DoAction()', view(8)))).toBe('UnknownAction');
  for (const [url, body, headers] of [
    ['/api/DoAction()', view(9)],
    ['/api/DoAction()', view(100_000)],
    ['/api/CalculateCart()', `{"Lines":${'['.repeat(100_000)}${']'.repeat(100_000)}}`],
    ['/auth/sign-in', '['.repeat(16_000), {}],
  ]) {
    const response = await post(url, body, headers);
    expect([response.statusCode, termOf(response)]).toEqual([400, 'NestedTooDeeply']);
  }
  const brackets = { scope: 'CatalogItemsScope', term: `\\"${'['.repeat(200)}` };
  expect((await post('/api/Search()', brackets)).json().ResponseCode).toBe('Ok');
});

test('markup is no image, and markup behind an image’s signature is served inert', async () => {
  const upload = (name, bytes) =>
    post(`/api/UploadMedia()?name=${name}`, bytes, { ...signedIn, 'content-type': 'application/octet-stream' });
  for (const markup of [SCRIPTED_SVG, SCRIPTED_HTML]) expect(termOf(await upload('a.png', markup))).toBe('NotAnImage');
  const [{ ItemId }] = (await upload('a.html', POLYGLOT)).json().Models;
  expect((await quiet.app.inject({ url: `/media/${ItemId}`, headers: signedIn })).headers).toMatchObject({
    'content-type': 'image/png',
    'x-content-type-options': 'nosniff',
    'content-security-policy': "sandbox; default-src 'none'",
  });
});

const policyOf = ({ headers }) =>
  Object.fromEntries(headers['content-security-policy'].split('; ').map((it) => it.split(/ (.*)/, 2)));

const PAGE = '<script>start()</script><script type="application/json">{}</script><script src="a.js"></script>';

test.each([
  ['text', (reply) => reply.send(PAGE)],
  ['a stream', (reply) => reply.send(Readable.from([Buffer.from(PAGE)]))],
  ['gzip', (reply) => reply.header('Content-Encoding', 'gzip').send(gzipSync(PAGE))],
])('a page sent as %s may run its own inline script and no other', async (_, send) => {
  const app = baseServer(quiet.engine.services.terms).get('/', (_, reply) => send(reply.type('text/html')));
  const policy = policyOf(await app.inject('/'));
  const hash = `'sha256-${createHash('sha256').update('start()').digest('base64')}'`;
  expect(policy['script-src'].split(' ')).toEqual(["'self'", hash, expect.stringMatching(/^'sha256-/)]);
  expect(policy).toMatchObject({
    ...{ 'default-src': "'none'", 'object-src': "'none'", 'connect-src': "'self'", 'frame-src': "'self'" },
    ...{ 'base-uri': "'self'", 'form-action': "'self'", 'frame-ancestors': "'self'" },
  });
});

test('refusals of the engine and of the proxy carry the security headers', async () => {
  const proxy = await createProxyServer(quiet.engine.services.terms, readConfig({ EngineUri: 'http://127.0.0.1' }));
  for (const app of [quiet.app, proxy]) {
    expect((await app.inject({ method: 'DELETE', url: '/nothing' })).headers).toMatchObject({
      'content-security-policy': "default-src 'none'; frame-ancestors 'self'",
      'x-content-type-options': 'nosniff',
      'referrer-policy': 'same-origin',
      'cache-control': 'no-store',
    });
  }
  await proxy.close();
});
