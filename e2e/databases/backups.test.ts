import { existsSync, readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { Store } from '../../src/engine/store/store.ts';
import { contentOf, query } from '../support/databases.ts';
import { endcap, engineOn, expectWhole, places, SPADE } from './support.ts';

const fresh = places();

async function backupOf(database) {
  const file = fresh.SQLite();
  expect(await endcap('backup', file, '--database', database)).toContain('Wrote and checked');
  return file;
}

test('a database of the first release opens whole', () => expectWhole(fresh.released()));

describe.each(['SQLite', 'PostgreSQL'])('on %s', (kind) => {
  const restore = (file, database, ...flags) => endcap('restore', file, '--database', database, ...flags);
  async function installation() {
    const database = await fresh[kind]('empty');
    expect(await restore(fresh.released(), database)).toContain('Restored');
    return database;
  }

  test('an older backup is upgraded, and a backup of that restores row for row', async () => {
    const [database, copy] = [await installation(), await fresh[kind]()];
    const file = await backupOf(database);
    if (process.platform !== 'win32') expect(statSync(file).mode & 0o777).toBe(0o600);
    expect(await restore(file, copy)).toContain('Restored');
    expect(await contentOf(copy)).toEqual(await contentOf(database));
    await expectWhole(copy);
  });

  test('a backup during saves holds one moment, with every save that was acknowledged before it', async () => {
    const database = await installation();
    const api = await (await engineOn(database)).as('max', 'Merchandiser');
    let [saves, isDone] = [0, false];
    const save = () => api.run(SPADE, 'EditSellableItem', { Brand: `make ${saves + 1}.` }).then(() => saves++);
    await save();
    const saving = (async () => {
      while (!isDone) await save();
    })();
    const backups = [];
    for (let round = 0; round < 3; round++) backups.push([saves, await backupOf(database)]);
    isDone = true;
    await saving;

    for (const [acknowledged, file] of backups) {
      const store = await Store.open(file);
      const { Brand } = await store.entities.find(SPADE, 'latest');
      const edits = (await store.history.recent(SPADE, 10_000)).filter(
        ({ userName, event }) => userName === 'max' && JSON.stringify(event).includes('Brand'),
      );
      const hits = await store.search.ids({ term: Brand, types: ['SellableItem'], audience: 'latest' });
      await store.close();
      expect([Brand, hits]).toEqual([`make ${edits.length}.`, [SPADE]]);
      expect(edits.length).toBeGreaterThanOrEqual(acknowledged);
    }
  });

  test('data is replaced only when asked, and never under a running engine', async () => {
    const database = await installation();
    const [file, original] = [await backupOf(database), await contentOf(database)];
    const store = await Store.open(database);
    await store.entities.remove(SPADE);
    expect(await restore(file, database, '--replace')).toContain('is in use');
    await store.close();
    expect(await restore(file, database)).toContain('holds data');
    expect((await contentOf(database)).entities).toHaveLength(2);
    expect(await restore(file, database, '--replace')).toContain('Restored');
    expect(await contentOf(database)).toEqual(original);
  });

  test('a damaged, newer or missing backup changes nothing', async () => {
    const database = await installation();
    const [bytes, before] = [readFileSync(await backupOf(database)), await contentOf(database)];
    const misspelt = Buffer.from(bytes);
    misspelt.write('S', bytes.indexOf('scrypt$'));
    for (const content of [misspelt, bytes.subarray(0, bytes.length / 2), 'Notes, not tables.']) {
      const file = fresh.SQLite();
      writeFileSync(file, content);
      expect(await restore(file, database, '--replace')).toContain('is damaged');
    }
    const newer = fresh.released();
    await query(newer, `insert into kysely_migration values ('999-future', '')`);
    expect(await restore(newer, database, '--replace')).toContain('newer Endcap');
    expect(await restore(fresh.SQLite(), database, '--replace')).toContain('no Endcap data');
    expect(await contentOf(database)).toEqual(before);
  });

  test('there is no backup of nothing', async () => {
    const file = fresh.SQLite();
    expect(await endcap('backup', file, '--database', await fresh[kind]())).toContain('no Endcap data');
    expect(existsSync(file)).toBe(false);
    expect(readdirSync(fresh.folder).filter((name) => name.includes('partial'))).toEqual([]);
  });
});

test('a backup overwrites a file only when asked, and never the database', async () => {
  const [database, file] = [fresh.released(), fresh.SQLite()];
  writeFileSync(file, 'Kept');
  expect(await endcap('backup', file, '--database', database)).toContain('exists already');
  expect(readFileSync(file, 'utf8')).toBe('Kept');
  expect(await endcap('backup', database, '--database', database, '--replace')).toContain('the database itself');
  await endcap('backup', file, '--database', database, '--replace');
  expect(await contentOf(file)).toEqual(await contentOf(database));
});

test('a SQLite file that no longer opens can be replaced', async () => {
  const database = fresh.SQLite();
  writeFileSync(database, 'Overwritten by mistake.');
  expect(await endcap('restore', fresh.released(), '--database', database)).toContain('holds data');
  expect(await endcap('restore', fresh.released(), '--database', database, '--replace')).toContain('Restored');
  expect((await contentOf(database)).entities).toHaveLength(4);
});

describe('moving to PostgreSQL', () => {
  const move = (file, to) => endcap('move', '--database', file, '--to', to);

  test('everything works afterwards, the file is as it was, and a second move is refused', async () => {
    const [file, target] = [fresh.released(), await fresh.PostgreSQL()];
    const before = readFileSync(file);
    expect(await move(file, target)).toMatch(/^Copied .* to postgres:\/\/127\.0\.0\.1:\d+\/test_\w+\. Rows: \d+/);
    expect(readFileSync(file).equals(before)).toBe(true);
    expect(await move(file, target)).toContain('holds data');
    expect(await move(target, file)).toContain('from SQLite to');
    await expectWhole(target);
  });

  test('rows go in several batches, and a failure at the last table leaves no trace', async () => {
    const [file, target] = [fresh.SQLite(), await fresh.PostgreSQL()];
    const store = await Store.open(file);
    await store.receipts.put(
      'many',
      Array.from({ length: 700 }, (_, index) => `key ${index}`),
      'done',
    );
    await store.close();
    await query(file, 'create table stray (id text); insert into stray values (1)');
    expect(await move(file, target)).toContain('"stray" does not exist');
    expect(await contentOf(target)).toEqual({});

    await query(file, 'drop table stray');
    expect(await move(file, target)).toContain('Copied');
    expect(await contentOf(await backupOf(target))).toEqual(await contentOf(file));
  });
});
