import { execFile } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { beforeAll, expect, test } from 'vitest';
import { runHere } from '../../src/engine/core/index.ts';
import { exportJob } from '../../src/engine/plugins/exports/export-job.ts';
import { stockCategory } from '../sheet/support.ts';
import { action, child, fill, policy, problems, values } from '../support/api.ts';
import { skipsBulk } from '../support/databases.ts';
import { CATALOG, sharedScene, TOOLS } from '../support/scene.ts';
import { cellsOf } from '../tabular/files.ts';
import { recordsIn } from '../transfer/archives.ts';

const scene = sharedScene();
const WHOLE = { List: 'Catalog', Owner: CATALOG };
let jam, jacket;

beforeAll(async () => {
  const { editor, admin } = scene;
  for (const id of [CATALOG, TOOLS]) await admin.publish(id);
  jam = await scene.liveItem('0012345678905', { DisplayName: 'Blåbær', Brand: '=1+1' });
  await editor.run(jam, 'EditSellableItem', { DisplayName: 'Blåbær jam' });
  await editor.run(jam, 'AddSellableItemListPrice', { Currency: 'EUR', ListPrice: '4.5' });
  jacket = await scene.item('jacket', { Brand: 'Nord' }, await scene.category('Rain', TOOLS));
  for (const VariantId of ['S', 'M']) await editor.run(jacket, 'AddSellableItemVariant', { VariantId });
  await scene.item('elsewhere', {}, await scene.catalog('Other'));
});

const submit = (api, Action, texts) =>
  api.submit({ Name: Action, Action, Properties: Object.entries(texts).map(([Name, Value]) => ({ Name, Value })) });

async function download(...request) {
  const command = await submit(...request);
  expect(problems(command)).toEqual([]);
  const answer = values(command.Models[0]);
  return { ...answer, bytes: Buffer.from(answer.Content, 'base64') };
}

async function records({ bytes }) {
  const [header, ...rows] = await cellsOf(bytes);
  return rows.map((cells) => Object.fromEntries(header.map((name, index) => [name, cells[index] ?? ''])));
}

const idsIn = async ({ bytes }) => (await cellsOf(bytes)).slice(1).map(([id, variant]) => variant || id);

async function idsFrom(table, more = {}) {
  const { Actions, Values } = policy(table, 'ExportPolicy');
  return idsIn(await download(scene.editor, Actions.xlsx, { ...Values, ...more }));
}

test.each([
  ['ExportToCsv', 'Garden.csv'],
  ['ExportToExcel', 'Garden.xlsx'],
])('%s of a catalog keeps letters, zeros and formulas as text', async (name, fileName) => {
  const offer = action(child(await scene.editor.view(CATALOG), 'Summary'), name);
  const file = await download(scene.editor, name, policy(offer, 'ExportPolicy').Values);
  expect([file.FileName, file.Message]).toEqual([fileName, `Exported 2 items and 2 variants to ${fileName}.`]);
  const rows = await records(file);
  expect(Object.values(rows[0])).toEqual(expect.arrayContaining(['0012345678905', 'Blåbær jam', '=1+1']));
  expect(Number(rows[0]['List price (EUR)'])).toBe(4.5);
  expect(Object.values(rows[1])).toContain('Garden > Tools > Rain');
  expect(Object.keys(rows[0])).toContain('Description');
  expect(Object.keys(rows[0])).not.toContain('Manufacturer');
  if (name === 'ExportToCsv') expect(String(file.bytes)).toMatch(/^\uFEFF.*\r\n'0012345678905,.*,'=1\+1,/);
});

test('a table exports its own products, or the selected ones', async () => {
  const { editor } = scene;
  expect(await idsFrom(child(await editor.view(TOOLS), 'SellableItems'))).toEqual(['0012345678905']);
  const variants = child(await editor.view(jacket), 'SellableItemVariants');
  expect(await idsFrom(variants)).toEqual(['jacket', 'S', 'M']);
  expect(await idsFrom(variants, { Selected: JSON.stringify([variants.ChildViews[1].ItemId]) })).toEqual([
    'jacket',
    'M',
  ]);
  expect(await idsFrom(await editor.search('blåbær'))).toEqual(['0012345678905']);

  const list = child(await editor.view('', 'ProductsDashboard'), 'ProductList');
  const [all] = list.ChildViews;
  expect(await idsFrom(all, { Selected: JSON.stringify([all.ChildViews[1].ItemId]) })).toEqual(['elsewhere']);
  const [filtered] = (await editor.submit(fill(list, { Brand: 'Nord' }))).Models[0].ChildViews;
  expect(await idsFrom(filtered)).toEqual(['jacket', 'S', 'M']);
});

test('a live-only environment exports no draft, at once or as a job', async () => {
  const file = await download(scene.shops, 'ExportToCsv', WHOLE);
  expect(await records(file)).toMatchObject([{ 'Display name': 'Blåbær' }]);

  const ctx = scene.engine.engine.context(scene.engine.ctx.user, { environment: 'Shops' });
  const run = await runHere(ctx, exportJob, { format: 'csv', values: WHOLE });
  const [{ id }] = await ctx.store.files.ofRun(run.id);
  expect(run).toMatchObject({ status: 'done', progress: { done: 1, total: 1 } });
  expect(Buffer.from((await ctx.store.files.find(id)).bytes)).toEqual(file.bytes);

  expect(action(child(await scene.shops.view(CATALOG), 'Summary'), 'ExportToSitecoreZip').IsEnabled).toBe(false);
  expect((await submit(scene.shops, 'ExportToSitecoreZip', WHOLE)).Messages[0].Text).toMatch(/includes drafts/);
});

test('a catalog exports as a Sitecore ZIP', async () => {
  const { bytes, FileName } = await download(scene.approver, 'ExportToSitecoreZip', WHOLE);
  expect([FileName, recordsIn(bytes, 'Category').length]).toEqual(['Garden.zip', 2]);
});

test('an export needs a role that reads the catalog, and a list with products', async () => {
  const outsider = await scene.engine.as('otto');
  const refusal = async (...request) => (await submit(...request)).Messages[0].Text;
  expect(await refusal(outsider, 'ExportToCsv', WHOLE)).toMatch(/Merchandiser/);
  expect(await refusal(scene.editor, 'ExportToCsv', { List: 'Orders' })).toMatch(/no list of products/);
  expect(await refusal(scene.editor, 'ExportToCsv', { List: 'Search', Term: 'zzz' })).toMatch(/no products/);
  expect(await refusal(scene.editor, 'ExportToSitecoreZip', { List: 'Search' })).toMatch(/whole catalog/);
});

test.skipIf(skipsBulk)('a long list becomes a job, whose page holds the file', async () => {
  const { id: Owner } = await stockCategory(scene.engine, 'Many', 1001, { live: false });
  const { Href } = values((await submit(scene.editor, 'ExportToCsv', { List: 'Children', Owner })).Models[0]);
  const page = async () => JSON.stringify(await scene.editor.view(Href.split('/').at(-1), 'Run'));
  await expect.poll(page, { timeout: 60_000 }).toContain('Exported 1,001 items to Many.csv.');

  const [{ id }] = await scene.engine.ctx.store.files.ofRun(Href.split('/Run-').at(-1));
  const statusFor = async ({ url, headers }) => (await fetch(`${url}/api/files/${id}`, { headers })).status;
  expect([await statusFor(scene.editor), await statusFor(scene.approver)]).toEqual([200, 404]);
  expect(await page()).toContain(id);
  expect(JSON.stringify(await scene.approver.view(Href.split('/').at(-1), 'Run'))).not.toContain(id);
});

test.skipIf(skipsBulk)('the command follows the extension', async () => {
  const { data } = scene.engine;
  const endcap = (name, ...flags) =>
    promisify(execFile)(
      process.execPath,
      ['dist/cli/main.js', 'export', join(data, name), ...scene.engine.flags, ...flags],
      {
        env: { ...process.env, LC_ALL: 'en_US.UTF-8' },
      },
    );
  expect((await endcap('other.tsv', '--catalog', 'Other')).stdout).toMatch(/^Exported 1 item to/);
  expect(readFileSync(join(data, 'other.tsv'), 'utf8')).toMatch(/\r\nelsewhere\t.*\tOther\r\n$/);
  await expect(endcap('all.pdf')).rejects.toMatchObject({ code: 1, stderr: expect.stringContaining('.xlsx') });
});
