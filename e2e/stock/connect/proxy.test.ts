import { execFileSync } from 'node:child_process';
import { createServer, request as httpRequest } from 'node:http';
import { createServer as createTlsServer } from 'node:https';
import { buffer } from 'node:stream/consumers';
import { afterAll, beforeAll, beforeEach, expect, onTestFinished, test } from 'vitest';
import { EngineProcess } from '../../../src/testing/engine-process.ts';
import { listen } from '../engine/http.ts';

const serve = (url) => new EngineProcess({ demo: false, flags: ['--engine', url] }).start();
let upstream, proxy, seen, answer;

beforeAll(async () => {
  upstream = await listen(
    createServer(async (request, response) => {
      const body = await buffer(request);
      seen.push({ url: request.url, headers: request.headers, body });
      answer(response, body);
    }),
  );
  proxy = await serve(`${upstream.url}/authoring/api/`);
});
afterAll(() => Promise.all([proxy.dispose(), upstream.close()]));
beforeEach(() => {
  seen = [];
  answer = (response, body) => response.end(body);
});

/** Unlike `fetch`, it sends the path as it is written. */
const rawStatus = (path, headers = {}) =>
  new Promise((resolve, reject) => {
    httpRequest(proxy.url, { path, headers }, (response) => resolve(response.resume().statusCode))
      .on('error', reject)
      .end();
  });

test.each(['PUT', 'POST'])('a %s body goes there and back byte for byte', async (method) => {
  const body = '{ "Amount": 49.23000,\r\n "Id": 9007199254740993, "Name": "\\u00e9 熊手" }';
  const headers = { 'Content-Type': 'application/json', Authorization: 'Bearer abc', EntityVersion: '2' };
  const response = await fetch(`${proxy.url}/api/DoAction()`, { method, headers, body });
  expect(await response.text()).toBe(body);
  expect(seen[0].body).toEqual(Buffer.from(body));
  expect(seen[0].headers).toMatchObject({
    authorization: 'Bearer abc',
    entityversion: '2',
    host: new URL(upstream.url).host,
  });
});

test.each([
  '/commerceops/CheckCommandStatus(taskId=7)',
  '/api/$metadata',
  "/Api/Items('Seed%2001%7CS-1%25')?$expand=Components($top=1)&a=%20",
])('%s arrives as it was sent, below the engine’s own path', async (path) => {
  expect(await rawStatus(path)).toBe(200);
  expect(seen.map(({ url }) => url)).toEqual([`/authoring${path}`]);
});

test('the engine’s cookie becomes one that the shell can read', async () => {
  answer = (response) => response.setHeader('Set-Cookie', 'XSRF-TOKEN=a%2B; domain=.shop.test; path=/x; secure').end();
  const response = await fetch(`${proxy.url}/api/GetNavigationView()`);
  expect(response.headers.getSetCookie()).toEqual(['XSRF-TOKEN=a%2B; Path=/; SameSite=Lax']);
});

test('nothing but the API of that one engine is served, and only to the shell', async () => {
  const other = createServer((_, response) => response.end());
  let reached = 0;
  const { url, close } = await listen(other.on('connection', () => reached++));
  onTestFinished(close);
  const { host } = new URL(url);
  for (const path of ['/api/../admin', '/api/%2e%2e/admin', `//${host}/api/x`, '/connect/token'])
    expect(await rawStatus(path), path).toBeGreaterThanOrEqual(400);
  expect(await rawStatus('/api/x', { 'Sec-Fetch-Site': 'cross-site' })).toBe(403);
  expect(seen).toEqual([]);
  await rawStatus(`${url}/api/x`);
  await rawStatus('/api/x', { Host: host, 'X-Forwarded-Host': host });
  expect(reached).toBe(0);
});

test.each(['GET', 'PUT', 'POST'])('a %s is not repeated after a 503 or a dropped connection', async (method) => {
  const send = async () => (await fetch(`${proxy.url}/api/x`, { method })).status;
  answer = (response) => response.writeHead(503, { 'Retry-After': '0' }).end();
  expect(await send()).toBe(503);
  answer = (response) => response.destroy();
  expect(await send()).toBe(502);
  expect(seen).toHaveLength(2);
});

function selfSigned() {
  const args = 'req -x509 -newkey rsa:2048 -nodes -subj /CN=127.0.0.1 -keyout - -out -'.split(' ');
  try {
    return execFileSync('openssl', args, { stdio: 'pipe' });
  } catch {
    return undefined;
  }
}
const pem = selfSigned();

test.skipIf(!pem)('an untrusted certificate is refused, and the fix is named (needs openssl)', async () => {
  let requests = 0;
  const server = await listen(createTlsServer({ key: pem, cert: pem }, (_, response) => response.end(`${++requests}`)));
  const strict = await serve(server.url.replace('http', 'https'));
  onTestFinished(() => Promise.all([strict.dispose(), server.close()]));
  const response = await fetch(`${strict.url}/api/GetNavigationView()`);
  expect(response.status).toBe(502);
  expect(await response.text()).toMatch(/self.signed certificate.*NODE_EXTRA_CA_CERTS/);
  expect(requests).toBe(0);
});
