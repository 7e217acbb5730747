import { randomUUID } from 'node:crypto';
import { readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { gunzipSync } from 'node:zlib';
import { afterAll, expect, onTestFinished, vi } from 'vitest';
import { createConsole } from '../../src/cli/console.ts';
import { backupCommand, moveCommand, restoreCommand } from '../../src/cli/database-commands.ts';
import { Api, child, fill, rowIds } from '../support/api.ts';
import { dropDatabase, postgres, postgresDatabase } from '../support/databases.ts';
import { startEngine, temporaryDirectory } from '../support/engine.ts';
import { png } from '../support/scene.ts';

export const SPADE = 'Entity-SellableItem-spade';
export const cli = createConsole({});
export const textOf = (refusal) => refusal.messages(cli.t)[0].Text;

/** New places for databases and backups, which last as long as the test file. */
export function places() {
  const folder = temporaryDirectory();
  const databases = [];
  afterAll(async () => {
    rmSync(folder, { recursive: true });
    await Promise.all(databases.map(dropDatabase));
  });
  const file = () => join(folder, randomUUID());
  return {
    folder,
    SQLite: file,
    async PostgreSQL(template) {
      const address = await postgresDatabase(randomUUID(), postgres, template);
      databases.push(address);
      return address;
    },
    /**
     * Written by the first release, whose last migration is 004: the live item `spade`, whose second version adds an
     * image and waits for approval, and the account `kim`.
     */
    released() {
      const path = file();
      writeFileSync(path, gunzipSync(readFileSync(new URL('format-004.sqlite.gz', import.meta.url))));
      return path;
    },
  };
}

/** Runs a command in this process. Gives what it printed, or its refusal. */
export async function endcap(name, ...words) {
  const printed = [];
  const spies = ['log', 'error'].map((it) => vi.spyOn(console, it).mockImplementation((line) => printed.push(line)));
  const command = { backup: backupCommand, restore: restoreCommand, move: moveCommand }[name](cli);
  await command
    .parseAsync(words, { from: 'user' })
    .catch((refusal) => printed.push(textOf(refusal)))
    .finally(() => spies.forEach((spy) => spy.mockRestore()));
  return printed.join('\n');
}

export async function engineOn(database, options) {
  const engine = await startEngine({ database, ...options });
  onTestFinished(() => engine.stop());
  return engine;
}

/** All of `released` is there, and work goes on. */
export async function expectWhole(database) {
  const engine = await engineOn(database);
  const body = new URLSearchParams({ grant_type: 'password', username: 'kim', password: 'correct horse battery' });
  const token = await (await fetch(`${engine.url}/connect/token`, { method: 'POST', body })).json();
  const kim = new Api(engine.url, { Authorization: `Bearer ${token.access_token}` });
  expect(rowIds(await kim.search('beche'))).toEqual([SPADE]);
  expect(rowIds(await kim.with({ Environment: 'Shops' }).search('beche'))).toEqual([SPADE]);
  expect(rowIds(await kim.search('ch'))).toEqual([SPADE]);
  const list = await kim.view('', 'ProductList');
  const failing = async (Readiness) =>
    rowIds(child((await kim.submit(fill(list, { Readiness }))).Models[0], 'Products'));
  expect([await failing('Translations'), await failing('Image')]).toEqual([[SPADE], []]);
  const { media, history, reviews, relationships } = engine.store;
  const [image] = (await media.find('spade', { skip: 0, top: 1 })).items;
  expect(Buffer.from((await media.file(image.id)).bytes)).toEqual(png('spade.png'));
  expect(await reviews.of(SPADE)).toHaveLength(1);
  expect(await relationships.to(SPADE)).not.toEqual([]);

  const before = await history.recent(SPADE, 100);
  expect(before.at(-1).userName).toBe('mia');
  await kim.run(SPADE, 'EditSellableItem', { Brand: 'Ironwood' });
  const after = await history.recent(SPADE, 100);
  expect([after[0].userName, after.slice(-before.length)]).toEqual(['kim', before]);
  expect(rowIds(await kim.search('ironwood'))).toEqual([SPADE]);
}
