import { beforeAll, expect, test } from 'vitest';
import { column, fill, problems, rowIds, translations, value } from '../support/api.ts';
import { sharedScene, TOOLS } from '../support/scene.ts';

const scene = sharedScene();
const found = async (...search) => column(await scene.editor.search(...search), 'ProductId');

beforeAll(async () => {
  const spade = await scene.item('p1', { DisplayName: 'Spade', Brand: 'Fjäll', Tags: '["digging"]' });
  await scene.item('p2', { DisplayName: 'A guide', Description: 'Which spade? See p1. 100% "true" snake_case' });
  await scene.item('p3', { DisplayName: 'Crème brûlée torch', Description: 'The chef’s Größe XL' });
  await scene.item('p4', { DisplayName: 'Łopata Blåbær Søren κόσμος' });
  await scene.editor.run(spade, 'AddSellableItemVariant', { VariantId: 'long-77' });
  await scene.editor.run(spade, 'EditSellableItemIds', { SKU: 'ZQ-9000' });
  const steps = [{ LocalizableProperty: 'DisplayName' }, translations({ 'ja-JP': '園芸用シャベル' })];
  await scene.editor.run(spade, 'LocalizeProperty', steps);
});

test.each([
  ['the id, before mentions of it', 'p1', ['p1', 'p2']],
  ['the name, before descriptions', 'SPADE', ['p1', 'p2']],
  ['a stock client’s prefix', 'spa*', ['p1', 'p2']],
  ['the brand', 'fjall', ['p1']],
  ['a tag', 'digging', ['p1']],
  ['a variant’s id', 'long-77', ['p1']],
  ['a SKU', 'zq-9000', ['p1']],
  ['all words, in any order', 'torch xl creme', ['p3']],
  ['one character', 'q', ['p1']],
  ['two characters', 'xl', ['p3']],
  ['one kanji', '園', ['p1']],
  ['katakana', 'シャベル', ['p1']],
  ['half-width katakana', 'ｼｬﾍﾞﾙ', ['p1']],
  ['no unvoiced look-alike', 'シャヘル', []],
  ['full-width letters', 'ｔｏｒｃｈ', ['p3']],
  ['accents', 'BRÛLÉE', ['p3']],
  ['ß as ss', 'grosse', ['p3']],
  ['letters with strokes, and ligatures', 'lopata blabaer soren', ['p4']],
  ['Greek cut off after a sigma', 'ΚΟΣ', ['p4']],
  ['a plain apostrophe', "chef's", ['p3']],
  ['quotes as text', '"true"', ['p2']],
  ['a lone quote', '"', ['p2']],
  ['% as text', '%', ['p2']],
  ['_ as text', 'e_c', ['p2']],
  ['no wildcard in _', 'sp_de', []],
  ['no operators', 'spade OR NEAR(torch)', []],
])('finds %s', async (_, term, ids) => {
  expect(await found(term)).toEqual(ids);
});

test.each(['*', ''])('%j matches everything, sorted and paged on request', async (term) => {
  const page = await scene.editor.search(term, { orderBy: 'ProductId desc', skip: '1', top: '2' });
  expect(value(page, 'Count')).toBe('6');
  expect(column(page, 'ProductId')).toEqual(['p3', 'p2']);
});

test('the dashboard’s search box is submitted as an action', async () => {
  const box = await scene.editor.view('', 'Search');
  expect(rowIds((await scene.editor.submit(fill(box, { Term: 'tools' }))).Models[0])).toEqual([TOOLS]);
  expect(problems(await scene.editor.submit({ ...box, Policies: [] }))).toEqual(['UnknownScope']);
});

test('a hit names its variants, for pickers', async () => {
  const hits = await scene.editor.search('long-77', { scope: 'SellableItemsScope' });
  expect(column(hits, 'VariantId').map((list) => JSON.parse(list))).toEqual([['long-77']]);
});

test.each([
  [{ filter: "status eq 'x'" }, 'Filter'],
  [{ orderBy: 'constructor' }, 'OrderBy'],
  [{ top: '1001' }, 'Top'],
  [{ skip: '-1' }, 'Skip'],
  [{ term: 'x'.repeat(257) }, 'Term'],
])('refuses request %# at its parameter', async (request, PropertyName) => {
  const { body } = await scene.editor.send('POST', '/api/Search()', { scope: 'CatalogItemsScope', ...request });
  expect(body).toMatchObject({ ResponseCode: 'Error', Messages: [{ PropertyName }] });
});
