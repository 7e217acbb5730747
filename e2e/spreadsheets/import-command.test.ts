import { execFile, spawn } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { runImport, runUndo } from '../../src/cli/import-run.ts';
import { saveMapping } from '../../src/engine/plugins/import-dialog/saved-mappings.ts';
import { postgres, postgresDatabase } from '../support/databases.ts';
import { startEngine } from '../support/engine.ts';
import { importer, manyRows } from './import-support.ts';

let engine, mia, installation;
beforeAll(async () => {
  mia = importer((engine = await startEngine()));
  installation = postgres ? ['--database', await postgresDatabase(engine.data)] : ['--data', engine.data];
});
afterAll(() => engine.stop());

const at = (name) => join(engine.data, name);
const command = (words) => ['dist/cli/main.js', 'import', ...words, ...installation];
const env = { ...process.env, LC_ALL: 'en_US.UTF-8' };
const endcap = (...words) =>
  new Promise((resolve) =>
    execFile(process.execPath, command(words), { env }, (error, stdout) => resolve({ code: error?.code ?? 0, stdout })),
  );

test('errors name line and column, the rest is imported, and the failed rows are written', async () => {
  writeFileSync(at('some.csv'), 'Our no.;Name;Price\na;Axe;1,234\nb;Saw;5,50');
  const flags = ['--json', '--catalog', 'Tools', '--currency', 'eur', '--decimal-mark', ',', '--column', 'Our no.=id'];
  const { code, stdout } = await endcap(at('some.csv'), ...flags, '--failed-rows', at('failed.csv'));
  expect([code, JSON.parse(stdout)]).toEqual([
    1,
    {
      counts: { catalogs: 0, categories: 0, items: 2, variants: 0, inventoryRecords: 0 },
      ...{ created: 1, updated: 0, unchanged: 0, warnings: [] },
      errors: [expect.stringMatching(/^Line 2, column “Price”: .*EUR amounts have at most 2 decimals/)],
    },
  ]);
  expect(readFileSync(at('failed.csv'), 'utf8')).toMatch(/Axe(?!.*Saw)/s);
});

test('an open question names its cause and its flag, and a saved mapping answers it', async () => {
  const ctx = mia.context();
  const file = Buffer.from('SKU;Name;Price USD\nq;Tent;1,234');
  const [{ key, values }] = (await runImport(ctx, 'q.csv', file, {})).errors;
  expect(ctx.t(key, values)).toMatch(/1,234.* Answer with --decimal-mark "[.,]" or --decimal-mark "[.,]"\.$/);
  await saveMapping(ctx, 'Supplier', { decimalMark: '.' }, []);
  const { created, runId } = await runImport(ctx, 'q.csv', file, { mapping: 'supplier', catalog: 'Tools' });
  expect([created, (await runUndo(ctx, runId)).errors, await mia.item('q')]).toEqual([1, [], undefined]);
});

test('a killed import leaves whole items; a second run finishes it, and both can be undone', async () => {
  const ROWS = 1600;
  const ids = (type) => engine.store.entities.idsOfType(type);
  const before = await mia.snapshot();
  writeFileSync(at('many.csv'), manyRows('k', ROWS));
  const child = spawn(process.execPath, command([at('many.csv'), '--catalog', 'Many']), { stdio: 'ignore' });
  await expect.poll(() => mia.item('k1000'), { interval: 5, timeout: 30_000 }).toBeDefined();
  child.kill('SIGKILL');
  await once(child, 'exit');

  const stored = (await ids('SellableItem')).filter((id) => id.includes('-k'));
  expect(stored.length).toBeLessThan(ROWS);
  expect(await ids('InventoryInformation')).toHaveLength(stored.length);
  expect(await engine.store.relationships.ofAll('target', stored)).toHaveLength(stored.length);
  const found = await engine.store.search.find({
    term: 'thing',
    types: ['SellableItem'],
    audience: 'latest',
    skip: 0,
    top: 0,
  });
  expect(found.count).toBe(stored.length);

  // Its hold on the queue would run out in ten seconds.
  const [killed] = await engine.store.runs.open();
  await engine.store.runs.hold(killed.id, killed.progress, new Date(0));
  const { code, stdout } = await endcap(at('many.csv'), '--catalog', 'Many');
  const count = (number) => number.toLocaleString('en');
  expect([code, stdout]).toEqual([
    0,
    expect.stringContaining(`created: ${count(ROWS - stored.length)}. Updated: 0. Unchanged: ${count(stored.length)}.`),
  ]);
  for (const id of [/--undo (\S+)/.exec(stdout)[1], killed.id])
    expect(await mia.undo({ run: { id } })).toMatchObject({ status: 'done' });
  expect(await mia.snapshot()).toEqual(before);
});

test('a question about the encoding shows a word of the file in each', async () => {
  const ctx = mia.context();
  const file = Buffer.from('SKU;Name\nr;\xd7\xe0\xe9', 'latin1');
  const [{ key, values }] = (await runImport(ctx, 'r.csv', file, {})).errors;
  expect(ctx.t(key, values)).toContain('--encoding windows-1251 (Чай)');
});
