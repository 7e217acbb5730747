import { readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import Sqlite from 'better-sqlite3';
import { afterEach, beforeEach, expect, test } from 'vitest';
import { createEntity, newEntity } from '../../src/engine/core/index.ts';
import { Api, rowIds } from '../support/api.ts';
import { postgres } from '../support/databases.ts';
import { startEngine, temporaryDirectory } from '../support/engine.ts';
import { Scene } from '../support/scene.ts';

let data, file;
beforeEach(() => {
  data = temporaryDirectory();
  file = join(data, 'endcap.sqlite');
});
afterEach(() => rmSync(data, { recursive: true }));

test('entities, search and sign-ins outlive a restart', async () => {
  const scene = new Scene();
  await scene.start({ data });
  const id = await scene.liveItem('lasting');
  await scene.engine.stop();

  const engine = await startEngine({ data });
  const hits = await new Api(engine.url, scene.shops.headers).search('lasting');
  await engine.stop();
  expect(rowIds(hits)).toEqual([id]);
});

test('a component that no plugin knows survives edits and publishing', async () => {
  const scene = new Scene();
  await scene.start({ data });
  const { ctx, store } = scene.engine;
  const unknown = { Type: 'LoyaltyComponent', Id: '1', Tiers: [{ Points: '1.50' }] };
  const item = newEntity(ctx, 'SellableItem', 'odd', { DisplayName: 'Odd', Components: [unknown], Published: true });
  await createEntity(ctx, item);
  await scene.editor.run(item.Id, 'EditSellableItemIds', { SKU: '1' });
  await scene.admin.publish(item.Id);

  const live = await store.entities.find(item.Id, 'live');
  await scene.engine.stop();
  expect(live).toMatchObject({ EntityVersion: 2, Components: expect.arrayContaining([unknown]) });
});

test.skipIf(postgres).each(['wal', 'delete'])(
  'a newer format is refused, and left byte for byte (journal mode %s)',
  async (mode) => {
    await (await startEngine({ data })).stop();
    const database = new Sqlite(file);
    database.pragma(`journal_mode = ${mode}`);
    database.exec(`insert into kysely_migration values ('999-future', '2099-01-01')`).close();
    const before = readFileSync(file);

    await expect(startEngine({ data })).rejects.toThrow(/NewerStore.*999-future/);
    expect(readFileSync(file).equals(before)).toBe(true);
    expect(readdirSync(data)).toEqual(['endcap.sqlite']);
  },
);

test.skipIf(postgres)('a file that is no database is refused, and left as it is', async () => {
  writeFileSync(file, 'Notes, not tables.');
  await expect(startEngine({ data })).rejects.toThrow('CannotOpenDatabase');
  expect(readFileSync(file, 'utf8')).toBe('Notes, not tables.');
});
