import { rmSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { afterAll, beforeAll, expect, onTestFinished, test, vi } from 'vitest';
import { Store } from '../../src/engine/store/store.ts';
import { Api, child, value } from '../support/api.ts';
import { postgres, postgresDatabase } from '../support/databases.ts';
import { temporaryDirectory } from '../support/engine.ts';
import { Scene } from '../support/scene.ts';
import { disagreements, losses, readTables } from './consistency.ts';
import { PATIENCE, serve } from './server-process.ts';
import { keepEditing, PRODUCT_IDS, queueImport } from './workload.ts';

const KILLS = Number(process.env.FAULT_KILLS ?? (postgres ? 3 : 12));
const SEED = Number(process.env.FAULT_SEED ?? 8);
/** The second round of so many kills an import, and the third runs it again. */
const CYCLE = 6;

const data = temporaryDirectory();
const scene = new Scene();
const acknowledged = [];
let database;
let tables;

beforeAll(async () => {
  database = postgres ? await postgresDatabase(data) : join(data, 'endcap.sqlite');
  await scene.start({ data });
  await scene.engine.stop();
});
afterAll(() => rmSync(data, { recursive: true, force: true }));

/** Not through an engine, whose start mends some things. The write lock waits for a commit that was under way. */
async function withStore(work) {
  const store = await Store.open(database);
  return store.transaction(work).finally(() => store.close());
}

const editionOf = (round) => Math.floor(round / CYCLE) + 1;

async function hasEdition(api, id, round) {
  const { status, body } = await api.request(id);
  return status === 200 && value(child(body, 'Details'), 'Brand') === `edition${editionOf(round)}`;
}

/** Kills the server some milliseconds after so many acknowledgements, with other requests in flight. */
async function workAndKill(round, [count, delay]) {
  const server = await serve('--database', database);
  onTestFinished(() => server.signal('SIGKILL'));
  const api = new Api(server.url, scene.admin.headers);
  if (round % CYCLE === 1) await vi.waitUntil(() => hasEdition(api, PRODUCT_IDS[0], round), PATIENCE);
  if (round % CYCLE === 2) await vi.waitUntil(() => server.entries().some(({ msg }) => msg === 'run ended'), PATIENCE);

  let isKilled = false;
  const kill = () => void (isKilled = server.signal('SIGKILL'));
  // What is left of an import lasts for few acknowledgements.
  let left = round % CYCLE === 1 ? 0 : count;
  if (left === 0) setTimeout(kill, delay * count);
  const acknowledge = (write) => {
    acknowledged.push(write);
    if (--left === 0) setTimeout(kill, delay);
  };
  const editors = ['a', 'b', 'c', 'd'].map((name) =>
    keepEditing(api, `${name}${round}`, acknowledge).catch((error) => {
      if (!isKilled || !(error instanceof TypeError)) throw error;
    }),
  );
  await Promise.all(editors);
  expect(await server.ended).toBe('SIGKILL');
}

const killPoints = fc.tuple(fc.integer({ min: 1, max: 24 }), fc.nat(10));

test(
  `${KILLS} kills lose no acknowledged write and leave nothing half applied`,
  { timeout: KILLS * 60_000 },
  async () => {
    for (const [round, point] of fc.sample(fc.noBias(killPoints), { seed: SEED, numRuns: KILLS }).entries()) {
      if ([1, 2].includes(round % CYCLE)) await withStore((store) => queueImport(store, `r${round}`, editionOf(round)));
      await workAndKill(round, point);
      await withStore(async (store) => {
        tables = await readTables(store);
        expect({ round, lost: losses(tables, acknowledged) }).toEqual({ round, lost: [] });
        expect({ round, half: disagreements(tables).slice(0, 10) }).toEqual({ round, half: [] });
        for (const { id, progress } of await store.runs.open()) await store.runs.hold(id, progress, new Date(0));
        if (round % CYCLE !== 2) return;
        expect((await store.runs.find(`r${round}`)).status).toBe('done');
        const imported = PRODUCT_IDS.map((id) => ({ id, version: 1, brand: `edition${editionOf(round)}` }));
        expect(losses(tables, imported)).toEqual([]);
      });
    }
  },
);

const drop = (table, isChosen) => (copy) => copy[table].splice(copy[table].findIndex(isChosen), 1);
const change = (table, isChosen, values) => (copy) => Object.assign(copy[table].find(isChosen), values);
const isProduct = (row) => Object.values(row).includes(PRODUCT_IDS[0]);

test.each([
  ['versions', change('entities', isProduct, { published: 1 })],
  ['flags', change('entities', isProduct, { is_live: 1 })],
  ['history', drop('history', isProduct)],
  ['search', change('search_entries', isProduct, { body: 'stale' })],
  ['marks', drop('marks', (row) => isProduct(row) && row.name === 'brand')],
  ['inbox', (copy) => copy.reviews.push({ entity_id: PRODUCT_IDS[0] })],
  ['links', (copy) => (copy.relationships = copy.relationships.filter((row) => row.target_id !== PRODUCT_IDS[0]))],
  ['stock', drop('relationships', (row) => isProduct(row) && row.type === 'SellableItemToInventoryInformation')],
  ['orphan', drop('entities', isProduct)],
])('the checker notices damage: %s', (name, damage) => {
  const rowsAbout = (rows) => rows.map((row) => (isProduct(row) ? { ...row } : row));
  const copy = Object.fromEntries(Object.entries(tables).map(([table, rows]) => [table, rowsAbout(rows)]));
  damage(copy);
  expect(disagreements(copy)).toContain(`${name}: ${PRODUCT_IDS[0]}`);
});

test('the checker notices a lost save and a lost approval', () => {
  const draft = { id: PRODUCT_IDS[0], version: 1, brand: tables.entities.find(isProduct).document.Brand };
  const lost = [
    { ...draft, version: 2 },
    { ...draft, brand: 'other' },
    { ...draft, states: ['Live'] },
  ];
  expect(losses(tables, [draft, ...lost])).toEqual(lost);
});
