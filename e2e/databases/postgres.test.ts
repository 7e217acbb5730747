import { createHash } from 'node:crypto';
import { expect, onTestFinished, test } from 'vitest';
import { shownAddress } from '../../src/cli/database-refusal.ts';
import { createEntity, newEntity } from '../../src/engine/core/index.ts';
import { CURRENT_FORMAT } from '../../src/engine/store/migrations.ts';
import { Store } from '../../src/engine/store/store.ts';
import { rowIds } from '../support/api.ts';
import { contentOf, dropDatabase, postgres, query } from '../support/databases.ts';
import { startEngine } from '../support/engine.ts';
import { cli, engineOn, places, textOf } from './support.ts';

const fresh = places();
const refusalOf = (database) => startEngine({ database }).catch(textOf);
const RANGE = { skip: 0, top: 10 };

async function addItem({ ctx }, name, fields) {
  const item = newEntity(ctx, 'SellableItem', name, { DisplayName: name, ...fields });
  await createEntity(ctx, item);
  return item.Id;
}

test('names too long for an index, a NUL and half a surrogate pair are stored, listed and found', async () => {
  const engine = await engineOn(await fresh.PostgreSQL('empty'));
  const { store } = engine;
  // Hashes, since the server compresses what repeats.
  const long = Array.from({ length: 200 }, (_, n) => createHash('sha1').update(`${n}`).digest('hex')).join('');
  const fields = { DisplayName: `${long} finial`, Brand: long, Description: 'a\0b \ud800 \\u0000' };
  const id = await addItem(engine, 'odd', fields);
  await store.relationships.add({ type: 'Holds', sourceId: 'shelf', targetId: id });
  const listing = { sourceId: 'shelf', type: 'Holds', audience: 'latest', component: 'Any', switches: ['Shown'] };
  expect(await store.listings.page(listing, RANGE)).toMatchObject({ count: 1, items: [fields] });
  expect(rowIds(await (await engine.as('mia', 'Merchandiser')).search('finial\0'))).toEqual([id]);

  const file = { id: 'f', name: long, contentType: 'image/png', bytes: Buffer.from([0, 255]) };
  await store.media.add(file, '2020');
  await store.files.add({ ...file, owner: 'mia' }, new Date());
  expect([await store.media.file('f'), await store.files.find('f')]).toMatchObject([file, file]);

  const place = { page: 'Inbox', queue: 'Waiting' };
  const review = { ...place, entityId: id, since: '2020', comment: fields.Description, people: ['ad\\udo'] };
  await store.reviews.replace(id, [{ ...review, searchText: '' }]);
  expect(await store.reviews.count({ userName: 'ad\\udo', queues: [{ ...place, whose: 'own' }] })).toBe(1);
});

test('a user who may not create pg_trgm is told, and searches without the index until it is there', async () => {
  const database = await fresh.PostgreSQL();
  await query(database, `create role clerk login password 'clerk'; grant all on schema public to clerk`);
  const [asClerk, warnings] = [database.replace('endcap:endcap', 'clerk:clerk'), []];
  const engine = await engineOn(asClerk, { onWarning: ({ key, values }) => warnings.push(cli.t(key, values)) });
  expect(warnings).toEqual([expect.stringMatching(/without its index.*permission denied/)]);
  const id = await addItem(engine, 'trowel');
  expect(rowIds(await (await engine.as('mia', 'Merchandiser')).search('rowe'))).toEqual([id]);

  await query(
    database,
    'create schema aside; create extension pg_trgm schema aside; grant usage on schema aside to clerk',
  );
  const store = await Store.open(asClerk);
  await store.close();
  expect(store.searchIndexFailure).toBeUndefined();
});

test('a database that is not UTF-8 is refused', async () => {
  await query(`${postgres}/postgres`, `create database latin encoding 'LATIN1' template template0`);
  onTestFinished(() => dropDatabase(`${postgres}/latin`));
  expect(await refusalOf(`${postgres}/latin`)).toContain('has the encoding LATIN1');
  expect(await contentOf(`${postgres}/latin`)).toEqual({});
});

test('another application is refused in our schema, and left alone in its own', async () => {
  const database = await fresh.PostgreSQL();
  await query(database, 'create table users (id integer); insert into users values (7)');
  expect(await refusalOf(database)).toContain('"users" already exists');
  await query(database, `create table kysely_migration (name text); insert into kysely_migration values ('blog')`);
  expect(await refusalOf(database)).toContain('another application');

  await query(database, 'create schema own');
  const store = await Store.open(`${database}?options=-csearch_path%3Down,public`);
  expect(await store.accounts.isEmpty()).toBe(true);
  await store.close();
  expect(await contentOf(database)).toEqual({ users: ['{"id":7}'] });
});

test('a newer format is refused untouched', async () => {
  const database = await fresh.PostgreSQL('empty');
  await query(database, `drop index search_text; insert into kysely_migration values ('999-future', '')`);
  const state = async () => [await contentOf(database), await query(database, 'select * from pg_indexes, writes')];
  const before = await state();
  expect(await refusalOf(database)).toMatch(/newer Endcap \(format 999-future\)/);
  expect(await state()).toEqual(before);
});

test.each(['SQLite', 'PostgreSQL'])(
  'several stores that open a new %s database at once migrate it once',
  async (kind) => {
    const database = await fresh[kind]();
    const stores = await Promise.all([1, 2, 3].map(() => Store.open(database)));
    await Promise.all(stores.map((store) => store.close()));
    expect(stores.map((store) => store.searchIndexFailure)).toEqual([undefined, undefined, undefined]);
    expect(await query(database, 'select name from kysely_migration')).toHaveLength(CURRENT_FORMAT.length);
  },
);

test('a password is in no message', async () => {
  const refusal = await refusalOf(`${postgres.replace(':endcap@', ':hunter2@')}/postgres?password=hunter2`);
  expect(refusal).toContain('authentication failed');
  expect(refusal).not.toContain('hunter2');
  for (const rest of ['u:hun@ter2@db/x', 'u:hun/ter2@db/x', 'u:hun?ter2@db', 'db/x?password=hun@ter2', 'u:hunter2'])
    expect(shownAddress(`postgres://${rest}`)).not.toMatch(/hun|ter2/);
});
