import { rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, beforeEach, expect, test } from 'vitest';
import { readSheetSettings } from '../../src/engine/plugins/supplier-sheets/settings.ts';
import { action, child, column, notices, policy, problems, property, rowIds, value } from '../support/api.ts';
import { temporaryDirectory } from '../support/engine.ts';
import { CATALOG, sharedScene, TOOLS } from '../support/scene.ts';
import { idIn, level, searchBox, searchIn, titles } from './support.ts';

const directory = temporaryDirectory();
const [file, vague] = ['acme.csv', 'vague.csv'].map((name) => join(directory, name));
const SHEET = `Product ID,Name,Name (de-DE),Category,Cost to you,Stock
A1,Spade,Spaten,Digging > Spades,12.50,4
A2,Border spade,,digging > Spades,14.00,4
A3,Fork,,Digging,9.99,4
B1,Crème shears,,Cutting,20.00,4
B2,Saw,,Cutting,21.00,4
`;
const columns = { 'Cost to you': 'ListPrice.EUR' };
const supplierSheets = [
  { name: 'acme', label: 'Acme', file, mount: CATALOG, columns },
  { name: 'vague', label: 'Vague', file: vague, currency: 'USD' },
  { name: 'settled', label: 'Settled', file: vague, currency: 'USD', decimalMark: ',' },
  { name: 'mapped', label: 'Mapped', file, mapping: 'Spring' },
];
const scene = sharedScene({ settings: { supplierSheets } });
beforeEach(() => writeFileSync(file, SHEET));
afterAll(() => rmSync(directory, { recursive: true }));

const page = (id, api = scene.editor) => api.view(id, 'Source');
const offer = (id) => idIn('acme', `p${id}`);
const item = (id) => scene.engine.store.entities.find(`Entity-SellableItem-${id}`, 'latest');
const copy = (id, values, options) => scene.editor.attempt(id, 'CopyIntoCatalog', values, options);
const itemsIn = async (id) => column(child(await scene.editor.view(id), 'SellableItems'), 'ProductId');

test('a sheet is browsed by its paths and searched in place, and nothing is stored', async () => {
  const { editor } = scene;
  const top = await level(editor, idIn('acme'));
  expect(titles(top)).toEqual(['Digging', 'Cutting']);
  expect(policy(top.ChildViews[0], 'TreeNodePolicy').Count).toBe(3);
  const [spades] = rowIds(await level(editor, rowIds(top)[0]));
  const entries = child(await page(spades, editor.with({ Language: 'de-DE' })), 'SourceEntries');
  expect(column(entries, 'Title')).toEqual(['Spaten', 'Border spade']);
  expect(JSON.parse(column(entries, 'ListPrice')[0])).toMatchObject({ CurrencyCode: 'EUR' });
  expect(column((await searchIn(editor, 'acme', 'SHEARS creme')).Models[0], 'ProductId')).toEqual(['B1']);
  expect(column(await searchBox(editor, 'fork'), 'Kind')).toEqual(['Acme']);
  expect(column(child(await page(offer('A3')), 'SupplierValues'), 'Column')).toContain('Cost to you');
  expect(await item('A3')).toBeUndefined();
});

test('a changed file is read again, and rows that cannot be read are named', async () => {
  writeFileSync(file, `${SHEET}C1,Twine,,Tying,3.00,1\nC2,Wire,,Tying,cheap,1\n`);
  expect(titles(await level(scene.editor, idIn('acme')))).toContain('Tying');
  expect(notices(await page(idIn('acme')))[0]).toMatch(/^1 row of the file is left out. Line 8/);
});

test('a missing or ambiguous file, or an unknown mapping, says why', async () => {
  expect(notices(await page(idIn('vague')))[0]).toContain('The file “vague.csv” is missing.');
  expect(action(await page(idIn('vague')), 'CopyIntoCatalog').IsEnabled).toBe(false);
  writeFileSync(vague, 'ID;Name;Price\nV1;Pot;1,250\n');
  expect(notices(await page(idIn('vague')))[0]).toMatch(/1,250.*decimalMark/);
  expect(column(child(await page(idIn('settled')), 'SourceEntries'), 'Title')).toEqual(['Pot']);
  expect(notices(await page(idIn('mapped')))[0]).toContain('Spring');
  expect(() => readSheetSettings({ supplierSheets: [{ file, label: 'A', mount: 'Tools' }] })).toThrow('0.mount');
});

test('a copy is a draft in the chosen category, is linked to, and never overwrites an edit', async () => {
  const { editor } = scene;
  const twin = await scene.create(CATALOG, 'AddCategory', { Name: 'Twin', DisplayName: 'Tools' });
  expect(problems(await copy(offer('B1'), { Target: twin }))).toEqual([]);
  expect([await itemsIn(twin), await itemsIn(TOOLS)]).toEqual([['B1'], []]);
  const { Id, Published } = await item('B1');
  expect(Published).toBe(false);
  const details = child(await page(offer('B1')), 'SourceDetails');
  expect(policy(property(details, 'InCatalog'), 'LinkPolicy').Href).toContain(Id);
  expect(value(child(await page(offer('B2')), 'SourceDetails'), 'InCatalog')).toBe('Not yet');

  await editor.run(Id, 'EditSellableItem', { DisplayName: 'Our shears' });
  const edited = await item('B1');
  const again = await copy(idIn('acme'), { Target: TOOLS }, { itemId: offer('B1') });
  expect(again.Messages[0].Text).toBe('1 product is in the catalog already, and stays as it is.');
  expect([await item('B1'), await itemsIn(TOOLS)]).toEqual([edited, []]);
});

test('a folder is copied with its subfolders as categories, once', async () => {
  const [digging] = rowIds(await level(scene.editor, idIn('acme')));
  const texts = async () => (await copy(digging, { Target: TOOLS })).Messages.map(({ Text }) => Text);
  expect(await texts()).toEqual(['3 products were copied into “Tools” as drafts.']);
  expect(await texts()).toEqual(['3 products are in the catalog already, and stay as they are.']);
  const [spades, ...others] = rowIds(await level(scene.editor, TOOLS));
  expect([await itemsIn(TOOLS), await itemsIn(spades), others]).toEqual([['A3'], ['A1', 'A2'], []]);
});

test('copying needs a merchandiser and a target', async () => {
  const form = await scene.editor.form(offer('B2'), 'CopyIntoCatalog');
  expect(problems(await scene.approver.submit(form))).toEqual(['RoleNeeded']);
  expect(problems(await scene.shops.submit(form))).toEqual(['UnknownSource']);
  expect(problems(await copy(offer('B2'), { Target: 'Entity-Catalog-None' }))).toEqual(['Target: EntityNotFound']);
  expect(await item('B2')).toBeUndefined();
});
