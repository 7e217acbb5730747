import { execFile } from 'node:child_process';
import { mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { PassThrough } from 'node:stream';
import { afterAll, expect, test } from 'vitest';
import { withProgress } from '../../src/cli/progress.ts';
import { Terms } from '../../src/engine/core/terms.ts';
import { temporaryDirectory } from '../support/engine.ts';
import { entity, plugin, recordsIn, shop, zip } from './archives.ts';

const folder = temporaryDirectory();
const at = (...names) => join(folder, ...names);
afterAll(() => rmSync(folder, { recursive: true }));

function endcap(...words) {
  const command = ['dist/cli/main.js', ...words, '--data', at('data')];
  return new Promise((resolve) =>
    execFile(process.execPath, command, { env: { ...process.env, LC_ALL: 'en_US.UTF-8' } }, (error, stdout, stderr) =>
      resolve({ code: error?.code ?? 0, stdout, stderr }),
    ),
  );
}

test('import and export, from the command line', async () => {
  writeFileSync(at('SHOP.ZIP'), zip(shop()));
  const imported = await endcap('import', at('SHOP.ZIP'), '--json', '--currency', 'EUR');
  expect(JSON.parse(imported.stdout)).toEqual({
    counts: { catalogs: 1, categories: 1, items: 2, variants: 0, inventoryRecords: 0 },
    ...{ created: 4, updated: 0, unchanged: 0, errors: [], warnings: [expect.stringContaining('--currency')] },
  });
  expect(imported).toMatchObject({ code: 0, stderr: expect.stringContaining('Importing entities: 4 of 4\n') });

  mkdirSync(at('out', 'taken.zip'), { recursive: true });
  const exported = await endcap('export', at('out', 'shop.zip'), '--catalog', 'Shop');
  expect(exported).toMatchObject({ code: 0, stdout: expect.stringContaining('1 catalog, 1 category, 2 items') });
  expect(recordsIn(readFileSync(at('out', 'shop.zip')), 'SellableItem')).toHaveLength(2);
  expect(await endcap('export', at('out', 'taken.zip'))).toMatchObject({ code: 1, stdout: '' });
  expect(readdirSync(at('out'))).toEqual(['shop.zip', 'taken.zip']);
});

test('inventory is recognised by its content, and exported with --inventory', async () => {
  const set = entity('InventorySet', 'Depot', { $type: plugin('InventorySet', 'Inventory') });
  writeFileSync(at('any.zip'), zip({ 'InventorySet.1.json': [set] }));
  expect(await endcap('import', at('any.zip'))).toMatchObject({
    code: 0,
    stdout: expect.stringContaining('holds 0 stock records'),
  });
  expect(await endcap('export', at('stock.zip'), '--inventory')).toMatchObject({ code: 0 });
  expect(recordsIn(readFileSync(at('stock.zip')), 'InventorySet')).toMatchObject([{ Name: 'Depot' }]);
});

test.each([
  [['missing.zip'], /no file/],
  [['--undo', 'nothing'], /no import with/],
  [['shop.zip', '--publsh'], /unknown option/],
])('import %s fails with one JSON object', async (words, message) => {
  const { code, stdout } = await endcap('import', ...words, '--json');
  expect(code).toBe(1);
  expect(JSON.parse(stdout)).toMatchObject({ created: 0, errors: [expect.stringMatching(message)] });
});

test('on a terminal, progress is one line in the user’s language, erased at the end', async () => {
  const terminal = Object.assign(new PassThrough(), { isTTY: true });
  const work = async (progress) => [1000, 2000].forEach((done) => progress('writing', done, 2000));
  await withProgress(new Terms().translator('de-DE'), work, terminal);
  const lines = ['Entitäten exportieren: 1.000 von 2.000', 'Entitäten exportieren: 2.000 von 2.000', ''];
  expect(String(terminal.read()).split('\x1b[1G\x1b[2K')).toEqual(lines);
});
