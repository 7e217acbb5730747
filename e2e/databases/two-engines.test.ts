import { fileURLToPath } from 'node:url';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { Store } from '../../src/engine/store/store.ts';
import { EngineProcess } from '../../src/testing/engine-process.ts';
import { Api, fill, problems, value } from '../support/api.ts';
import { query } from '../support/databases.ts';
import { png } from '../support/scene.ts';
import { places } from './support.ts';

const DAYPACK = 'Entity-SellableItem-PK2028';
const PATIENCE = { timeout: 60_000 };
const fresh = places();
let database, engines, store, one, two;

// Both start at once on a database without tables, so both set out to migrate it and to seed the demo.
beforeAll(async () => {
  database = await fresh.PostgreSQL();
  const settings = { plugins: [fileURLToPath(new URL('witness.js', import.meta.url))] };
  engines = [1, 2].map(() => new EngineProcess({ settings, flags: ['--database', database] }));
  await Promise.all(engines.map((engine) => engine.start()));
  store = await Store.open(database);
  const answer = await new Api(engines[0].url).send('POST', '/auth/demo', { username: 'administrator' });
  const Cookie = answer.headers
    .getSetCookie()
    .map((cookie) => cookie.split(';')[0])
    .join('; ');
  [one, two] = engines.map(({ url }) => new Api(url, { Cookie, 'X-XSRF-TOKEN': /XSRF-TOKEN=([^;]+)/.exec(Cookie)[1] }));
}, 400_000);
afterAll(() => Promise.all([store?.close(), ...engines.map((engine) => engine.dispose())]));

const witnessed = async (kind) => (await store.history.recent(kind, 10_000)).map(({ event }) => event.term).sort();

test('a sign-in at one holds at the other, which serves what was uploaded to the first', async () => {
  const uploading = one.with({ 'Content-Type': 'application/octet-stream' });
  const { body } = await uploading.send('POST', '/api/UploadMedia()?name=a.png', png('shared'));
  const response = await fetch(two.url + value(body.Models[0], 'Image'), { headers: two.headers });
  expect(Buffer.from(await response.arrayBuffer())).toEqual(png('shared'));
  expect((await two.request(DAYPACK)).status).toBe(200);
});

test('of two saves of the same version exactly one wins, and both engines show it', async () => {
  let form = await one.form(DAYPACK, 'EditSellableItem');
  for (let round = 0; round < 20; round++) {
    const brands = [`One ${round}`, `Two ${round}`];
    const commands = await Promise.all([one, two].map((api, at) => api.submit(fill(form, { Brand: brands[at] }))));
    expect(commands.flatMap(problems)).toEqual(['OptimisticConcurrencyFailure']);
    const winner = commands.findIndex((command) => command.ResponseCode === 'Ok');
    form = await [two, one][winner].form(DAYPACK, 'EditSellableItem');
    expect(value(form, 'Brand')).toBe(brands[winner]);
  }
});

test('each timed job happens once', async () => {
  const keys = Array.from({ length: 40 }, (_, index) => `job ${index}`).sort();
  await store.transaction(async ({ jobs }) => {
    for (const key of keys) await jobs.put({ key, kind: 'Timed', dueAt: new Date(0).toISOString(), payload: { key } });
  });
  await expect.poll(() => store.jobs.nextDue(['Timed'], new Date()), PATIENCE).toBeUndefined();
  expect(await witnessed('timed')).toEqual(keys);
});

test('each scheduled run happens once, and both engines show it', async () => {
  await expect.poll(async () => (await witnessed('scheduled')).length, PATIENCE).toBeGreaterThan(2);
  const ids = await witnessed('scheduled');
  expect(ids).toEqual([...new Set(ids)]);
  for (const id of ids) expect(id).toMatch(/^Tick-\d+000$/);
  for (const api of [one, two]) expect((await api.request(`Run-${ids[0]}`, 'Run')).status).toBe(200);
});

test('the demo is seeded once', async () => {
  // Another test edits the daypack.
  const census = `select entity_id, count(*) from history
    where entity_id like 'Entity-Sell%' and entity_id <> '${DAYPACK}' group by 1 order by 1`;
  const seededAlone = await query(await fresh.PostgreSQL('demo'), census);
  expect(seededAlone).not.toEqual([]);
  expect(await query(database, census)).toEqual(seededAlone);
});
