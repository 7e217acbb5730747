import { createServer } from 'node:http';
import { exportJWK, generateKeyPair, SignJWT, UnsecuredJWT } from 'jose';
import { afterAll, afterEach, beforeAll, expect, test, vi } from 'vitest';
import { openIdSchema } from '../../src/engine/core/access-settings.ts';
import { parseSettings } from '../../src/engine/core/settings.ts';
import { KEY_PAUSE_MS } from '../../src/engine/http/issuer-keys.ts';
import { Issuer } from '../../src/engine/http/issuer.ts';
import { listen } from '../stock/engine/http.ts';
import { quietEngine, termOf } from './support.ts';

// A stand-in, since a real provider neither signs bad tokens nor fails on demand. guards.spec.ts uses a real one.
const site = { keys: [], isDown: false, calls: 0 };
let server, quiet, key;

async function newKey(kid) {
  const { privateKey, publicKey } = await generateKeyPair('ES256');
  return { kid, privateKey, jwk: { ...(await exportJWK(publicKey)), kid } };
}

beforeAll(async () => {
  server = await listen(
    createServer((request, response) => {
      site.calls++;
      if (site.isDown) return request.socket.destroy();
      const discovery = { issuer: server.url, jwks_uri: `${server.url}/keys` };
      response.end(JSON.stringify(request.url === '/keys' ? { keys: site.keys } : discovery));
    }),
  );
  key = await newKey('first');
  site.keys = [key.jwk];
  const mapping = { nameClaim: 'login', roleClaim: 'realm.roles', roleMap: { buyers: ['merchandiser'] } };
  quiet = await quietEngine({ settings: { openId: { issuer: server.url, audience: 'endcap', ...mapping } } });
});
afterEach(() => void vi.useRealTimers());
afterAll(() => Promise.all([quiet.stop(), server.close()]));

const inSeconds = (seconds) => Math.floor(Date.now() / 1000) + seconds;
const claims = (changes = {}) => ({
  ...{ iss: server.url, aud: 'endcap', exp: inSeconds(3600), sub: '7', login: 'kim', realm: { roles: ['buyers'] } },
  ...changes,
});
const sign = (changes?, { kid, privateKey } = key, alg = 'ES256') =>
  new SignJWT(claims(changes)).setProtectedHeader({ alg, kid }).sign(privateKey);
const get = async (token, url = '/api/GetNavigationView()', request = {}) =>
  quiet.app.inject({ url, headers: { authorization: `Bearer ${await token}` }, ...request });

test('an issuer that cannot be reached gives 503, until it is back', async () => {
  site.isDown = true;
  const response = await get(sign());
  expect([response.statusCode, response.headers['retry-after'], termOf(response)]).toEqual([
    503,
    '10',
    'IssuerUnavailable',
  ]);
  site.isDown = false;
  expect((await get(sign())).statusCode).toBe(200);
});

test('only mapped values give roles, and the keys are fetched once', async () => {
  const tools = (await get(sign())).json().ChildViews.map(({ Name }) => Name);
  expect(tools).toContain('MerchandisingDashboard');
  expect(tools).not.toContain('PricingDashboard');
  const { calls } = site;
  for (const roles of [['Commerce Administrator', 'constructor'], [], 7, undefined])
    expect((await get(sign({ realm: { roles } }))).statusCode).toBe(403);
  expect((await get(sign({ realm: { roles: 'buyers' } }))).statusCode).toBe(200);
  expect(site.calls).toBe(calls);
});

test.each([
  ['has expired', () => sign({ exp: inSeconds(-60) })],
  ['never expires', () => sign({ exp: undefined })],
  ['is not valid yet', () => sign({ nbf: inSeconds(600) })],
  ['is for another audience', () => sign({ aud: 'other' })],
  ['is from another issuer', () => sign({ iss: `${server.url}/other` })],
  ['has no name', () => sign({ login: undefined })],
  ['has another’s signature', async () => sign({}, await newKey('first'))],
  ['has an unknown key', async () => sign({}, await newKey('unknown'))],
  ['has a symmetric signature', () => sign({}, { ...key, privateKey: Buffer.from(JSON.stringify(key.jwk)) }, 'HS256')],
  ['has no signature', () => new UnsecuredJWT(claims()).encode()],
  ['is no JWT', () => 'a.b.c'],
])('a token that %s gives 401', async (_, token) => {
  expect((await get(token())).statusCode).toBe(401);
});

test('a user of the issuer is not the local account of that name', async () => {
  const local = await quiet.headersOf({ name: 'kim', roles: ['Commerce Administrator'] });
  const file = { id: 'own', name: 'a.csv', contentType: 'text/csv', owner: 'kim', bytes: Buffer.from('a') };
  await quiet.store.files.add(file, new Date());
  expect((await quiet.app.inject({ url: '/api/files/own', headers: local })).statusCode).toBe(200);
  expect((await get(sign(), '/api/files/own')).statusCode).toBe(404);
  expect((await get(sign(), '/auth/session')).json().userName).toBe('kim (127.0.0.1)');
});

test('without a map the claim holds role names, and wrong settings are refused', async () => {
  const settings = (more) => parseSettings(openIdSchema, { issuer: server.url, audience: 'endcap', ...more });
  const issuer = new Issuer(settings({ roleClaim: 'shop.example/roles' }), []);
  const user = await issuer.userOf(await sign({ 'shop.example/roles': ['Pricer'] }));
  expect(user).toEqual({ name: '7 (127.0.0.1)', roles: ['Pricer'] });
  expect(() => settings({ issuer: 'http://login.example' })).toThrow('InvalidSetting');
  expect(() => new Issuer(settings({ roleMap: { a: ['Prizer'] } }), ['Pricer'])).toThrow('UnknownRole');
});

test('a new key is taken up, and the one that it replaces ends', async () => {
  const next = await newKey('second');
  site.keys = [next.jwk];
  vi.useFakeTimers({ toFake: ['Date'], now: Date.now() + KEY_PAUSE_MS + 1 });
  expect((await get(sign({}, next))).statusCode).toBe(200);
  expect((await get(sign())).statusCode).toBe(401);
});
