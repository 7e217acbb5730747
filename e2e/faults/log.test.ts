import { sql } from 'kysely';
import { expect, test, vi } from 'vitest';
import { hashPassword } from '../../src/engine/core/passwords.ts';
import { addBlock, defineBackgroundJob, runHere, saveEntity } from '../../src/engine/core/index.ts';
import { runNextJob } from '../../src/engine/core/jobs.ts';
import { Api, fill } from '../support/api.ts';
import { postgres } from '../support/databases.ts';
import { sharedScene, TOOLS } from '../support/scene.ts';
import { PATIENCE } from './server-process.ts';

const lines = [];
const midSave = vi.fn();
const plugin = {
  name: 'trial',
  settingNames: ['apiKey'],
  blocks: [addBlock(saveEntity, { name: 'Trial.MidSave', run: (ctx) => midSave(ctx) })],
  jobs: [{ name: 'Trial', run: () => Promise.reject(new Error('No answer to MARKED-setting')) }],
};
const settings = { log: 'debug', apiKey: 'MARKED-setting' };
const scene = sharedScene({ plugins: [plugin], settings, writeLog: (line) => lines.push(line) });

const logged = (fields) =>
  vi.waitFor(
    () => expect(lines.map((line) => JSON.parse(line))).toContainEqual(expect.objectContaining(fields)),
    PATIENCE,
  );
const expectNoSecrets = (...secrets) => {
  for (const secret of ['MARKED', ...secrets]) expect(lines.filter((line) => line.includes(secret))).toEqual([]);
};
const newItem = async (id) =>
  fill(await scene.editor.form(TOOLS, 'AddSellableItem'), { ProductId: id, Name: id, DisplayName: 'MARKED-value' });

test('a request is one line, with its user, its action and the id that its answer carries', async () => {
  const { headers } = await scene.editor.send('POST', '/api/DoAction()?x=MARKED-query', await newItem('hoe'));
  await logged({
    ...{ level: 'info', msg: 'request', reqId: headers.get('X-Request-Id'), method: 'POST', path: '/api/DoAction()' },
    ...{ status: 200, ms: expect.any(Number), user: 'mia', action: 'AddSellableItem', time: expect.any(String) },
  });
  expectNoSecrets(scene.editor.headers.Authorization.slice(7));
});

test('signing in, well or badly, logs no password, token, cookie or anti-forgery value', async () => {
  const credentials = { username: 'kim', password: 'MARKED-password' };
  const passwordHash = await hashPassword(credentials.password);
  await scene.engine.store.accounts.add({ name: 'kim', roles: ['Commerce Business User'], passwordHash });
  const api = new Api(scene.engine.url);
  await api.send('POST', '/auth/sign-in', { username: 'MARKED-name', password: 'MARKED-wrong' });
  await api.send('POST', '/auth/sign-in', '{"password": MARKED-broken');
  await api.with({ Authorization: 'Bearer MARKED-token' }).send('GET', '/api/GetNavigationView()');
  const token = (await api.send('POST', '/connect/token', { grant_type: 'password', ...credentials })).body
    .access_token;
  const cookies = (await api.send('POST', '/auth/sign-in', credentials)).headers
    .getSetCookie()
    .map((it) => it.split(';')[0]);
  await api.with({ Cookie: cookies.join('; '), 'X-XSRF-TOKEN': 'MARKED-forged' }).request(TOOLS);

  await logged({ path: '/api/GetEntityView()', status: 403 });
  await logged({ level: 'warn', msg: 'sign-in failed', status: 401, address: '127.0.0.1' });
  expect(cookies).toHaveLength(2);
  expectNoSecrets(token, passwordHash, ...cookies.map((cookie) => cookie.split('=')[1]));
});

test('a database’s error is logged by its code, without the value that it quotes', async () => {
  const statement = postgres ? sql`select ${'MARKED-cell'}::integer` : sql`select json_extract('{}', ${'MARKED-cell'})`;
  await expect(statement.execute(scene.engine.store.db)).rejects.toThrow('MARKED-cell');
  midSave.mockImplementationOnce(({ store }) => statement.execute(store.db));
  expect((await scene.editor.send('POST', '/api/DoAction()', await newItem('axe'))).status).toBe(500);
  const err = expect.objectContaining({ code: postgres ? '22P02' : 'SQLITE_ERROR', stack: expect.any(Array) });
  await logged({ level: 'error', msg: 'request failed', err });
  expectNoSecrets();
});

test('jobs, runs and plugins log their work, without secret settings and passwords in addresses', async () => {
  const { ctx, store } = scene.engine;
  const job = defineBackgroundJob({
    name: 'Trial',
    roles: [],
    run({ log }) {
      log.info({ supplier: { name: 'Acme', accessToken: 'MARKED-field' } }, 'calling');
      const cause = new Error('postgres://endcap:MARKED-database@db/endcap');
      throw Object.assign(new Error('Sent Bearer MARKED-bearer', { cause }), { body: 'MARKED-body' });
    },
  });
  const { id } = await runHere(ctx, job, undefined);
  await store.jobs.put({ key: 'trial', kind: 'Trial', dueAt: ctx.now.toISOString(), payload: {} });
  await runNextJob(ctx);

  for (const msg of ['run started', 'calling', 'run failed']) await logged({ msg, run: id, job: 'Trial' });
  await logged({ msg: 'run ended', run: id, status: 'failed' });
  await logged({ msg: 'job failed', key: 'trial', err: expect.objectContaining({ message: 'No answer to ********' }) });
  expectNoSecrets();
});
