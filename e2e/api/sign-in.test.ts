import { spawnSync } from 'node:child_process';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { get } from 'node:http';
import { join } from 'node:path';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { Api, problems } from '../support/api.ts';
import { contentOf, postgres } from '../support/databases.ts';
import { startEngine } from '../support/engine.ts';
import { CATALOG, sharedScene } from '../support/scene.ts';

const PASSWORD = 'correct horse é';
const scene = sharedScene();
const stranger = () => new Api(scene.engine.url);

function addUser(name, role, input) {
  const command = ['user', 'add', name, '--role', role, '--password-stdin', ...scene.engine.flags];
  const options = { input, encoding: 'utf8', env: { ...process.env, LC_ALL: 'C' } };
  return spawnSync(process.execPath, ['dist/cli/main.js', ...command], options);
}

async function requestToken(fields) {
  const body = new URLSearchParams({ grant_type: 'password', username: 'kim', password: PASSWORD, ...fields });
  return (await fetch(`${scene.engine.url}/connect/token`, { method: 'POST', body })).json();
}

/** Signs in as a browser does, and gives the cookies and a client that sends what the shell would. */
async function browser(url, path, credentials) {
  const cookies = (await new Api(url).send('POST', path, credentials)).headers.getSetCookie();
  const Cookie = cookies.map((cookie) => cookie.split(';')[0]).join('; ');
  return { cookies, page: new Api(url, { Cookie, 'X-XSRF-TOKEN': /XSRF-TOKEN=([^;]+)/.exec(Cookie)[1] }) };
}

describe('a local account', () => {
  beforeAll(() => {
    const { status, stdout } = addUser('Kim', 'sitecore\\merchandiser', `${PASSWORD}\n`);
    expect([status, stdout]).toEqual([0, 'Added Kim with the roles Commerce Business User and Merchandiser.\n']);
  });

  test('cannot be added twice', () => {
    expect(addUser('KIM', 'Approver', PASSWORD)).toMatchObject({
      status: 1,
      stderr: expect.stringContaining('exists'),
    });
  });

  test('gets a bearer token for scripts; neither it nor the password is stored', async () => {
    const token = await requestToken({ password: PASSWORD.normalize('NFD') });
    const script = stranger().with({ Authorization: `${token.token_type} ${token.access_token}` });
    expect(problems(await script.attempt(CATALOG, 'EditCatalog', { DisplayName: 'By script' }))).toEqual([]);

    const { data } = scene.engine;
    const stored = postgres
      ? JSON.stringify(await contentOf(scene.engine.database))
      : Buffer.concat(readdirSync(data).map((file) => readFileSync(join(data, file))));
    const contains = (text) => stored.includes(text);
    expect(['scrypt$', 'correct horse', token.access_token].map(contains)).toEqual([true, false, false]);
  });

  test('is not told apart from a missing one by a wrong password', async () => {
    const wrong = await requestToken({ password: 'wrong' });
    expect(wrong.error).toBe('invalid_grant');
    expect(await requestToken({ username: 'nobody' })).toEqual(wrong);
    expect((await requestToken({ grant_type: 'client_credentials' })).error).toBe('unsupported_grant_type');
  });

  test('gets an HttpOnly cookie that works only with the anti-forgery header, until sign-out', async () => {
    const { cookies, page } = await browser(scene.engine.url, '/auth/sign-in', { username: 'kim', password: PASSWORD });
    expect(cookies).toEqual([
      expect.stringMatching(/^endcap_session=.*HttpOnly; SameSite=Lax/),
      expect.not.stringContaining('HttpOnly'),
    ]);
    expect((await page.send('GET', '/auth/session')).body.userName).toBe('Kim');

    const otherSite = page.with({ 'X-XSRF-TOKEN': '' });
    expect(problems((await otherSite.request(CATALOG)).body)).toEqual(['AntiForgeryFailed']);
    expect((await otherSite.send('POST', '/auth/sign-out', {})).status).toBe(403);
    const asBearer = stranger().with({ Authorization: `Bearer ${/=([^;]+)/.exec(cookies[0])[1]}` });
    expect((await asBearer.request(CATALOG)).status).toBe(401);

    expect((await page.request(CATALOG)).status).toBe(200);
    await page.send('POST', '/auth/sign-out', {});
    expect((await page.request(CATALOG)).status).toBe(401);
  });

  test('cannot be signed in by another site’s form', async () => {
    const body = new URLSearchParams({ username: 'kim', password: PASSWORD });
    const response = await fetch(`${scene.engine.url}/auth/sign-in`, { method: 'POST', body });
    expect([response.status, response.headers.getSetCookie()]).toEqual([400, []]);
  });
});

describe('demo accounts', () => {
  let demo;
  beforeAll(async () => (demo = await startEngine({ demo: true, data: scene.engine.data })));
  afterAll(() => demo.stop());

  test('work in the demo, and nowhere else on the same database', async () => {
    const { page } = await browser(demo.url, '/auth/demo', { username: 'approver' });
    expect((await page.request(CATALOG)).status).toBe(200);

    expect((await stranger().with(page.headers).request(CATALOG)).status).toBe(401);
    expect((await stranger().send('GET', '/auth/session')).body.demoAccounts).toEqual([]);
    expect((await stranger().send('POST', '/auth/demo', { username: 'approver' })).status).toBe(404);
  });

  test('are closed to a page that reaches the demo under another name', async () => {
    const headers = { Host: 'shop.invalid' };
    const response = await new Promise((resolve) => get(`${demo.url}/auth/session`, { headers }, resolve));
    expect(response.resume().statusCode).toBe(403);
  });

  test.each(['0.0.0.0', '::', '127.0.0.1.invalid'])('refuse the host %s before anything starts', async (host) => {
    const data = join(scene.engine.data, 'unused');
    // Even without the guard, this plugin would stop start-up before it listens.
    const plugins = [{ name: 'stop', start: () => Promise.reject(new Error('Started')) }];
    await expect(startEngine({ demo: true, host, data, plugins })).rejects.toThrow('DemoNeedsLoopback');
    expect(existsSync(data)).toBe(false);
  });
});
