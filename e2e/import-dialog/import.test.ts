import { describe, expect, test } from 'vitest';
import writeXlsxFile from 'write-excel-file/node';
import { savedMapping } from '../../src/engine/plugins/import-dialog/index.ts';
import { exportArchive } from '../../src/engine/plugins/transfer/index.ts';
import { download, ended, offered, runIn, statusOf, upload } from '../jobs/support.ts';
import { action, child, choices, column, fill, notices, policy, problems, value, values } from '../support/api.ts';
import { CATALOG, sharedScene } from '../support/scene.ts';

const scene = sharedScene();
const ITEM = 'Entity-SellableItem-';

/** Answers the first form. */
async function chooseFile(content, answers = {}, { api = scene.editor, name = 'list.csv' } = {}) {
  const File = JSON.stringify((await upload(api, 'UploadImportFile', name, content)).body);
  return api.attempt('', 'ImportFile', { File, Catalog: 'Garden', ...answers });
}

const mappingOf = async (...file) => (await chooseFile(...file)).Models[0];
const targets = (form) =>
  Object.fromEntries(form.ChildViews.map((row) => [value(row, 'Source'), value(row, 'Target')]));
const remap = (form, changes) => ({
  ...form,
  ChildViews: form.ChildViews.map((row) =>
    fill(row, { Target: changes[value(row, 'Source')] ?? value(row, 'Target') }),
  ),
});

const follow = async (command, api = scene.editor) => ended(api, runIn(await command));
const dryRun = async (content, api = scene.editor) => follow(api.submit(await mappingOf(content, {}, { api })), api);
const act = (page, name, answers, api = scene.editor) => follow(api.run(page.EntityId, name, answers), api);
const figures = (page) => values(child(page, 'RunOutcome'));

test('the import is offered on three dashboards and on a catalog, to merchandisers', async () => {
  for (const dashboard of ['MerchandisingDashboard', 'ProductsDashboard', 'JobsDashboard'])
    expect(offered(await scene.editor.view('', dashboard)).ImportFile).toBe(true);
  expect(action(await scene.editor.view(CATALOG, 'Summary'), 'ImportFile').IsEnabled).toBe(true);
  expect(value(await scene.editor.form(CATALOG, 'ImportFile'), 'Catalog')).toBe('Garden');
  expect(offered(await scene.approver.view('', 'ProductsDashboard')).ImportFile).toBe(
    'This needs the role Merchandiser.',
  );
  expect((await upload(scene.approver, 'UploadImportFile', 'a.csv', 'SKU')).status).toBe(403);
});

test('what is wrong with the first form is told at its field', async () => {
  expect(problems(await chooseFile('SKU\nA', { Catalog: ':new' }))).toEqual([
    'NewCatalog: InvalidOrMissingPropertyValue',
  ]);
  expect(problems(await chooseFile('PK\x03\x04 cut off', {}, { name: 'a.xlsx' }))).toEqual([
    expect.stringMatching(/^File: /),
  ]);
});

test('a dry run shows old and new values and errors; it is applied once, and can be undone', async () => {
  await scene.liveItem('rake', { Brand: 'Old' });
  const dry = await dryRun('SKU,Name,Brand,Price (USD)\nrake,rake,New,\nhoe,Hoe,New,5.50\naxe,Axe,New,cheap\n');
  expect(figures(dry)).toMatchObject({ Created: '1', Updated: '1', Unchanged: '0', Errors: '1' });
  expect(child(dry, 'ImportChanges').ChildViews.map(values)).toContainEqual(
    expect.objectContaining({ Line: '2', Subject: 'rake', What: 'Brand', Before: 'Old', After: 'New' }),
  );
  expect(values(child(dry, 'RunErrors').ChildViews[0])).toMatchObject({ Line: '4', Column: 'Price (USD)' });
  expect(child(await scene.shops.view(dry.EntityId, 'Run'), 'ImportChanges')).toBeUndefined();
  expect((await scene.editor.request(`${ITEM}hoe`)).status).toBe(404);

  const form = await scene.editor.form(dry.EntityId, 'ApplyImport');
  expect(choices(form, 'Mode')).toEqual(['Drafts']);
  expect(problems(await scene.editor.submit(fill(form, { Mode: 'Published' })))).toHaveLength(1);
  const clicks = await Promise.all([scene.editor.submit(form), scene.editor.submit(form)]);
  expect(clicks.flatMap(problems)).toEqual(['apply']);
  const applied = await follow(clicks.find(({ ResponseCode }) => ResponseCode === 'Ok'));
  expect(statusOf(await scene.editor.view(`${ITEM}hoe`))).toBe('Draft');
  expect(await (await download(scene.editor, figures(applied).File)).text()).toContain('cheap');

  await act(applied, 'UndoImport');
  expect((await scene.editor.request(`${ITEM}hoe`)).status).toBe(404);
  const undone = 'This import has been undone.';
  expect(offered(await ended(scene.editor, applied.EntityId))).toMatchObject({
    UndoImport: undone,
    SubmitImport: undone,
  });
});

test('an import’s drafts are submitted in one step, except one that a colleague has edited', async () => {
  const applied = await act(await dryRun('SKU,Name\nsaw,Saw\nfile,File\n'), 'ApplyImport');
  await scene.admin.run(`${ITEM}file`, 'EditSellableItem', { Brand: 'Ada' });
  expect(offered(await ended(scene.editor, applied.EntityId)).UndoImport).toContain('File');
  const submitted = await act(applied, 'SubmitImport');
  expect(figures(submitted).Submitted).toBe('1');
  expect(column(child(submitted, 'RunWarnings'), 'Problem')).toEqual([expect.stringContaining('ada')]);
  expect(statusOf(await scene.editor.view(`${ITEM}saw`))).toBe('Awaiting approval');
});

test('someone who may approve can publish, but not another person’s file', async () => {
  const { admin } = scene;
  const dry = await dryRun('SKU,Name\npot,Pot\n', admin);
  expect(offered(await ended(scene.editor, dry.EntityId)).ApplyImport).toContain('Only ada');
  expect(problems(await scene.editor.submit(await mappingOf('SKU\nx', {}, { api: admin })))).toEqual(['UploadAgain']);
  expect((await scene.approver.request(dry.EntityId, 'Run')).status).toBe(403);
  expect(offered(await act(dry, 'ApplyImport', { Mode: 'Published' }, admin)).SubmitImport).toBeUndefined();
  expect(statusOf(await scene.shops.view(`${ITEM}pot`))).toBe('Live');
});

describe('the mapping', () => {
  test('asks what is ambiguous, with no answer chosen, also when a correction raises the question', async () => {
    const first = await mappingOf('SKU;Name;Xq\nbin;Bin;1,234\n');
    expect([targets(first).Xq, value(first, 'decimalMark')]).toEqual(['', undefined]);
    const [second] = (await scene.editor.submit(remap(first, { Xq: 'ItemSpecifications.Weight' }))).Models;
    expect([targets(second).Xq, value(second, 'decimalMark')]).toEqual(['ItemSpecifications.Weight', '']);
    expect(problems(await scene.editor.submit(second))).toEqual(['decimalMark: InvalidOrMissingPropertyValue']);
    await act(await follow(scene.editor.submit(fill(second, { decimalMark: ',' }))), 'ApplyImport');
    expect(value(await scene.editor.view(`${ITEM}bin`, 'ItemSpecifications'), 'Weight')).toBe('1.234');
  });

  test('comes back when a correction displaces another column', async () => {
    const form = await mappingOf('SKU,Brand,Xq\na,A,B\n');
    const [again] = (await scene.editor.submit(remap(form, { Xq: 'Details.Brand' }))).Models;
    expect(targets(again)).toMatchObject({ Brand: '', Xq: 'Details.Brand' });
  });

  test('offers the sheets of a workbook', async () => {
    const sheet = (name, header) => ({
      sheet: name,
      data: [
        ['SKU', header],
        ['a', 'A'],
      ],
    });
    const workbook = await writeXlsxFile([sheet('Names', 'Name'), sheet('Our brands', 'Brand')]).toBuffer();
    const form = await mappingOf(workbook, {}, { name: 'two.xlsx' });
    const [second] = (await scene.editor.submit(fill(form, { sheet: choices(form, 'sheet')[1] }))).Models;
    expect(Object.keys(targets(second))).toEqual(['SKU', 'Brand']);
  });

  test('refuses an unknown target, and earlier answers that were tampered with', async () => {
    const form = await mappingOf('SKU,Name\na,A\n');
    expect(problems(await scene.editor.submit(remap(form, { Name: 'Nothing' })))).toEqual([
      'Target: InvalidOrMissingPropertyValue',
    ]);
    expect(problems(await scene.editor.submit(fill(form, { CarriedState: '{}' })))).toEqual(['StartAgain']);
  });

  test('is saved by name, applied to the same headers, picked, replaced and deleted', async () => {
    const file = 'SKU,Name,Zk\nm,M,Acme\n';
    const save = (form, Zk, SaveAs) => scene.editor.submit(fill(remap(form, { Zk }), { SaveAs }));
    await save(await mappingOf(file), 'Details.Brand', 'Acme / weekly');
    const again = await mappingOf('Zk,SKU,Name\nAcme,n,N\n');
    expect([targets(again).Zk, notices(again)[0]]).toEqual([
      'Details.Brand',
      expect.stringContaining('“Acme / weekly”'),
    ]);
    expect(targets(await mappingOf(file, { Mapping: ':none' })).Zk).toBe('');

    await save(again, 'Details.Manufacturer', 'ACME / Weekly');
    expect(await savedMapping(scene.engine.ctx, 'acme / weekly')).toEqual({ columns: { Zk: 'Details.Manufacturer' } });
    const [{ ItemId: itemId }, other] = (await scene.editor.view('', 'ImportMappings')).ChildViews;
    expect(other).toBeUndefined();
    expect(targets(await mappingOf('SKU,Zk\nm,Acme\n', { Mapping: itemId })).Zk).toBe('Details.Manufacturer');

    const remove = (api, ItemId) => api.submit({ Action: 'DeleteImportMapping', ItemId });
    expect(problems(await remove(scene.approver, itemId))).toEqual(['RoleNeeded']);
    expect(problems(await remove(scene.editor, CATALOG))).toEqual(['EntityNotFound']);
    await remove(scene.editor, itemId);
    await expect(savedMapping(scene.engine.ctx, 'acme / weekly')).rejects.toThrow('NoMappings');
  });
});

test('a Sitecore ZIP skips the mapping, and its drafts can be submitted too', async () => {
  const id = await scene.catalog('Attic');
  const { bytes } = await exportArchive(scene.engine.ctx, { catalog: 'Attic' });
  await scene.editor.run(id, 'DeleteThisCatalog');
  const dry = await follow(chooseFile(bytes, {}, { name: 'attic.zip' }));
  expect(offered(dry)).toEqual({ ApplyImport: true });
  expect(figures(await act(await act(dry, 'ApplyImport'), 'SubmitImport')).Submitted).toBe('1');
});

test.each(['de-DE', 'fr-FR', 'ja-JP'])('the forms and pages render in %s', async (Language) => {
  const api = scene.editor.with({ 'Endcap-Locale': Language });
  const mapping = await mappingOf('SKU;Name;Weight\nq;Q;1,234\n', {}, { api });
  const dry = await follow(api.submit(fill(mapping, { decimalMark: ',' })), api);
  const forms = await Promise.all(['ApplyImport', 'ChangeImportMapping'].map((name) => api.form(dry.EntityId, name)));
  expect(value(forms[1], 'decimalMark')).toBe(',');
  expect(policy(mapping, 'FormPolicy').SubmitLabel).not.toBe('Start dry run');
  expect(JSON.stringify([mapping, dry, forms, await api.view('', 'JobsDashboard')])).not.toContain('{{');
});
