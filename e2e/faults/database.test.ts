import { spawnSync } from 'node:child_process';
import { rmSync } from 'node:fs';
import { join } from 'node:path';
import Sqlite from 'better-sqlite3';
import { sql } from 'kysely';
import pg from 'pg';
import { afterAll, afterEach, beforeAll, describe, expect, onTestFinished, test, vi } from 'vitest';
import { addBlock, defineBackgroundJob, saveEntity, startRun } from '../../src/engine/core/index.ts';
import { databaseFailure } from '../../src/engine/store/failures.ts';
import { Store } from '../../src/engine/store/store.ts';
import { child, fill, value } from '../support/api.ts';
import { postgres, postgresDatabase } from '../support/databases.ts';
import { temporaryDirectory } from '../support/engine.ts';
import { Scene } from '../support/scene.ts';
import { startRelay } from './relay.ts';
import { PATIENCE } from './server-process.ts';

const data = temporaryDirectory();
const scene = new Scene();
const log = [];
const [midSave, inRun, inJob] = [vi.fn(), vi.fn(), vi.fn()];
const job = defineBackgroundJob({ name: 'Trial', roles: [], run: async (ctx, running) => inRun(ctx, running) });
let database;
let relay;

beforeAll(async () => {
  database = postgres && (await postgresDatabase(data));
  relay = postgres && (await startRelay(database));
  const blocks = [addBlock(saveEntity, { name: 'Trial.MidSave', run: () => void midSave() })];
  const plugins = [
    { name: 'trial', blocks, backgroundJobs: [job], jobs: [{ name: 'Trial', run: async () => inJob() }] },
  ];
  await scene.start({
    data,
    database: relay?.url,
    plugins,
    settings: { log: 'warn' },
    writeLog: (line) => log.push(JSON.parse(line)),
  });
});
afterAll(async () => {
  await scene.engine.stop();
  relay?.down();
  rmSync(data, { recursive: true, force: true });
});

const health = () => scene.editor.send('GET', '/healthz');
const brandOf = async (id) => value(child(await scene.editor.view(id), 'Details'), 'Brand');
const submit = (form, api = scene.editor) => api.send('POST', '/api/DoAction()', { entityView: form });
const refusal = (CommerceTermKey) => ({ status: 503, body: { Messages: [{ CommerceTermKey }] } });
const pragma = (text) => sql.raw(`pragma ${text}`).execute(scene.engine.store.db);
const recovered = () => vi.waitUntil(async () => (await health()).status === 200, PATIENCE);

async function newEdit(name) {
  const id = await scene.item(name, { Brand: 'Old' });
  const form = fill(await scene.editor.form(id, 'EditSellableItem'), {
    Brand: 'New',
    Description: 'long '.repeat(1900),
  });
  return { id, form };
}

/** The save is refused with its cause and stores nothing, health says the same, and after `mend` the same form saves. */
async function expectOutage(cause, term, breakDown, mend) {
  const { id, form } = await newEdit(cause);
  onTestFinished(mend);
  await breakDown();
  await vi.waitFor(async () => expect(await submit(form)).toMatchObject(refusal(term)), PATIENCE);
  const german = await submit(form, scene.editor.with({ Language: 'de-DE' }));
  expect(german.body.Messages[0].Text).toContain('Datenbank');
  expect(await health()).toMatchObject({ status: 503, body: { status: 'unavailable', cause } });
  await mend();
  await recovered();
  expect(await brandOf(id)).toBe('Old');
  expect((await submit(form)).body.ResponseCode).toBe('Ok');
}

async function endingOf(id) {
  await vi.waitUntil(async () => (await scene.engine.store.runs.find(id).catch(() => undefined))?.endedAt, PATIENCE);
  const { status, outcome } = await scene.engine.store.runs.find(id);
  return [status, ...(outcome.failure ?? []).map(({ key }) => key)];
}

const addUser = (shell, ...flags) =>
  spawnSync(
    'sh',
    [
      '-c',
      `${shell}; exec "$@"`,
      'sh',
      process.execPath,
      'dist/cli/main.js',
      'user',
      'add',
      'kim',
      '--role',
      'Approver',
      '--password-stdin',
      ...flags,
    ],
    {
      ...{ input: 'long enough', encoding: 'utf8', env: { ...process.env, LC_ALL: 'en' } },
    },
  );

describe.skipIf(postgres)('SQLite', () => {
  const [fillDisk, freeDisk] = [() => pragma('max_page_count = 1'), () => pragma('max_page_count = 1000000')];

  test('a full disk', () => expectOutage('full', 'DatabaseFull', fillDisk, freeDisk));

  test('a full disk is named from inside a savepoint, which SQLite has already dropped', async () => {
    await fillDisk();
    onTestFinished(freeDisk);
    const write = ({ receipts }) => receipts.put('trial', ['large'], 'x'.repeat(500_000));
    const failing = scene.engine.store.transaction((store) => store.attempt(write));
    await expect(failing).rejects.toMatchObject({ code: 'SQLITE_FULL' });
  });

  test('a read-only database', () =>
    expectOutage(
      'readOnly',
      'DatabaseReadOnly',
      () => pragma('query_only = on'),
      () => pragma('query_only = off'),
    ));

  test('a lock that is held too long', async () => {
    const other = new Sqlite(join(data, 'endcap.sqlite'));
    let clock;
    function lock() {
      other.exec('begin immediate');
      // The engine's patience runs out at once.
      let now = Date.now();
      clock = vi.spyOn(Date, 'now').mockImplementation(() => (now += 5000));
    }
    await expectOutage('busy', 'DatabaseBusy', lock, () => void [clock.mockRestore(), other.close()]);
  });

  test.skipIf(process.platform === 'win32')('a command that cannot write says why, in one line', () => {
    expect(addUser('ulimit -f 1', '--data', data)).toMatchObject({
      status: 1,
      stderr: 'The database could not read or write its files. Its disk may be full or damaged.\n',
    });
  });
});

describe.runIf(postgres)('PostgreSQL', () => {
  afterEach(recovered);

  async function setReadOnly(isOn) {
    const client = new pg.Client(`${postgres}/postgres`);
    await client.connect();
    await client.query(`alter database ${database.split('/').at(-1)} set default_transaction_read_only = ${isOn}`);
    await client.end();
    relay.cut();
  }

  test('a server that goes away', () => expectOutage('unreachable', 'DatabaseUnreachable', relay.down, relay.up));

  test('a read-only database, also for a command', async () => {
    async function breakDown() {
      await setReadOnly(true);
      const { status, stderr } = addUser('true', '--database', database);
      expect([status, stderr]).toEqual([1, expect.stringMatching(/^The database is read-only.*\n$/)]);
    }
    let mending;
    await expectOutage('readOnly', 'DatabaseReadOnly', breakDown, () => (mending ??= setReadOnly(false)));
  });

  test('a connection cut in mid-transaction stores nothing', async () => {
    const { id, form } = await newEdit('cut');
    midSave.mockImplementationOnce(relay.cut);
    const { status, body } = await submit(form);
    expect([status, body.Messages[0].CommerceTermKey]).toEqual([503, expect.stringMatching(/Unreachable|Uncertain/)]);
    await recovered();
    expect(await brandOf(id)).toBe('Old');
  });

  test('a connection that goes silent is given up, and the next write gets its turn', async () => {
    const own = await startRelay(database);
    const store = await Store.open(`${own.url}?query_timeout=3000`);
    onTestFinished(() => store.close().then(own.down));
    const writing = store.transaction(async ({ receipts }) => {
      await receipts.put('trial', ['silent'], 'lost');
      own.goSilent();
      await receipts.put('trial', ['silent'], 'lost too');
    });
    expect(await writing.catch(databaseFailure)).toBe('unreachable');
    expect(await store.receipts.find('trial', 'silent')).toBeUndefined();
    await store.receipts.put('trial', ['silent'], 'kept');
    expect(await store.receipts.find('trial', 'silent')).toBe('kept');
  });

  test('a commit without an answer is called uncertain, and here it was stored', async () => {
    const { id, form } = await newEdit('lost');
    midSave.mockImplementationOnce(relay.loseCommitAnswer);
    expect(await submit(form)).toMatchObject(refusal('SaveUncertain'));
    expect(await brandOf(id)).toBe('New');
  });
});

test('a run that an outage ends is stored with its cause afterwards, and runs and jobs go on', async () => {
  const { ctx, store } = scene.engine;
  const [breakDown, mend] = relay
    ? [relay.down, relay.up]
    : ['on', 'off'].map((it) => () => pragma(`query_only = ${it}`));
  inRun.mockImplementationOnce(async () => {
    await store.jobs.put({ key: 'trial', kind: 'Trial', dueAt: new Date().toISOString(), payload: {} });
    await breakDown();
    await store.receipts.put('trial', ['run'], true);
  });
  const [first, second] = await store.transaction(async (inner) => [
    await startRun({ ...ctx, store: inner }, job, undefined, { id: 'first' }),
    await startRun({ ...ctx, store: inner }, job, undefined, { id: 'second' }),
  ]);
  await vi.waitUntil(() => log.some(({ work, run }) => work === 'ending' && run === first), PATIENCE);
  await mend();
  expect(await endingOf(first)).toEqual(['failed', relay ? 'faults.DatabaseUnreachable' : 'faults.DatabaseReadOnly']);
  expect(await endingOf(second)).toEqual(['done']);
  await vi.waitFor(() => expect(inJob).toHaveBeenCalledOnce(), PATIENCE);
});

test('a run whose outcome cannot be stored fails, and frees its queue', async () => {
  inRun.mockImplementationOnce((_, running) => void (running.outcome.result = 1n));
  expect(await endingOf(await startRun(scene.engine.ctx, job, undefined))).toEqual(['failed', 'messages.RunFailed']);
  expect(await scene.engine.store.runs.open()).toEqual([]);
});
