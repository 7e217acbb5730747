import { beforeAll, expect, test } from 'vitest';
import { exportArchive } from '../../src/engine/plugins/transfer/index.ts';
import { action, child, choices, column, fill, policy, problems, rowIds, value } from '../support/api.ts';
import { CATALOG, sharedScene, TOOLS } from '../support/scene.ts';
import { freshEngine } from '../transfer/archives.ts';

const scene = sharedScene();
const pageOf = (type) => `RelationshipDefinitions-${type}`;
const ITEMS = pageOf('SellableItem');
const EXTRAS = 'CustomRelationship-Extras';
let manager;

const define = (Name, values = {}, page = ITEMS) =>
  manager.attempt(page, 'AddRelationshipDefinition', { Name, DisplayName: Name, ...values });
const link = (source, Id, itemId = 'Extras', api = scene.editor) =>
  api.attempt(source, 'AssociateEntity', { Id }, { itemId });
const listOf = async (id, name = EXTRAS, api = scene.editor) => child(await api.view(id), name);

beforeAll(async () => {
  manager = await scene.engine.as('rae', 'Relationship Administrator');
  await define('Extras', { DisplayName: 'Nice extras' });
});

test.each(['en', 'de-DE', 'fr-FR', 'ja-JP'])(
  'the dashboard leads to each type’s definitions in %s',
  async (Language) => {
    const api = manager.with({ Language });
    const types = child(await api.view('', 'RelationshipsDashboard'), 'RelationshipEntities');
    expect(rowIds(types)[2]).toBe('Sitecore.Commerce.Plugin.Catalog.SellableItem, Sitecore.Commerce.Plugin.Catalog');
    expect(column(types, 'Definitions')[2]).toBe('Nice extras');
    const table = child(await api.view(ITEMS, 'RelationshipDefinitions'), 'RelationshipDefinitions');
    expect(column(table, 'Name')).toEqual(['Extras']);
    const targets = async (itemId) =>
      choices(await api.form('', 'AddRelationshipDefinition', { itemId }), 'TargetType');
    expect(await Promise.all(rowIds(types).slice(1).map(targets))).toEqual([
      ['SellableItem', 'Category'],
      ['SellableItem'],
    ]);
  },
);

test('definitions need their role, and links a merchandiser', async () => {
  const refused = await Promise.all([
    scene.editor.request('', 'RelationshipsDashboard'),
    scene.editor.request('', 'RelationshipEntities'),
    scene.editor.request(ITEMS, 'RelationshipDefinitions'),
    scene.editor.request('', '', { forAction: 'AddRelationshipDefinition', itemId: 'Catalog' }),
    scene.approver.request(TOOLS, '', { forAction: 'AssociateEntity' }),
  ]);
  expect(refused.map(({ status }) => status)).toEqual([403, 403, 403, 403, 403]);
});

test.each([
  ['categoryToSellableItem', 'Name: BuiltIn'],
  ['EXTRAS', 'Name: EntityExists'],
  ['a-b', 'Name: AlphanumericOnly_NameValidationError'],
])('the name %s is refused', async (name, problem) => {
  expect(problems(await define(name))).toEqual([problem]);
});

test('a list pages, refuses what does not fit, and shows only what is live in the shops', async () => {
  const [source, live, draft] = [await scene.liveItem('s'), await scene.liveItem('l'), await scene.item('d')];
  expect(await listOf(source, EXTRAS, scene.shops)).toBeUndefined();
  expect((await listOf(source)).DisplayName).toBe('Nice extras');
  for (const target of [draft, live]) expect(problems(await link(source, target))).toEqual([]);
  const attempts = [source, TOOLS, live, 'nothing'].map(async (target) => problems(await link(source, target))[0]);
  expect(await Promise.all(attempts)).toEqual([
    'Id: LinkToItself',
    'Id: WrongKind',
    'Id: AlreadyLinked',
    'Id: EntityNotFound',
  ]);
  await expect(link(TOOLS, live)).rejects.toThrow('No relationship definition');

  const list = await listOf(source);
  expect([rowIds(list), rowIds(await scene.editor.turnPage(list, 1, 1))]).toEqual([[draft, live], [live]]);
  const inShops = await listOf(source, EXTRAS, scene.shops);
  expect([rowIds(inShops), value(inShops, 'Count')]).toEqual([[live], '1']);
  expect((await scene.editor.view(source)).EntityVersion).toBe(1);
});

test('a link leaves only its own list, and goes with either end', async () => {
  await define('Spares');
  const [source, middle, last] = [await scene.item('s2'), await scene.item('m2'), await scene.item('l2')];
  for (const name of ['Extras', 'Spares']) await link(source, middle, name);
  await link(middle, last);
  const remove = (viewName) => scene.editor.attempt(source, 'DisassociateEntity', {}, { itemId: middle, viewName });
  expect(problems(await remove(''))).toEqual(['WhichList']);
  expect(problems(await remove(action(await listOf(source), 'DisassociateEntity').EntityView))).toEqual([]);
  const { relationships } = scene.engine.store;
  expect((await relationships.from(source)).map(({ type }) => type)).toEqual(['Spares']);

  const form = await scene.editor.form(TOOLS, 'DeleteSellableItem', { itemId: middle });
  expect(problems(await scene.editor.submit(form))).toEqual([]);
  expect([await relationships.from(source), await relationships.to(last, ['Extras'])]).toEqual([[], []]);
});

test('many empty lists share one line, whose action asks for the list', async () => {
  for (const name of ['One', 'Two', 'Three']) await define(name, { TargetType: 'Category' }, pageOf('Catalog'));
  const line = await listOf(CATALOG, 'OtherRelationships');
  expect(policy(line, 'PanelPolicy').EmptyText).toBe('Still empty: One, Three, and Two.');
  await scene.editor.run(CATALOG, 'SelectRelationship', [{ Relationship: 'Two' }, { Id: TOOLS }]);
  expect(rowIds(await listOf(CATALOG, 'CustomRelationship-Two'))).toEqual([TOOLS]);
});

test('an edit hides a list or translates its title, and a stale one is refused', async () => {
  await define('Featured', {}, pageOf('Category'));
  const open = (api) =>
    api.form(pageOf('Category'), 'EditRelationshipDefinition', { itemId: 'Entity-RelationshipDefinition-Featured' });
  const german = manager.with({ Language: 'de-DE' });
  await german.submit(fill(await open(german), { DisplayName: 'Empfohlen' }));
  const form = await open(manager);
  expect([value(form, 'DisplayName'), value(await open(german), 'DisplayName')]).toEqual(['Featured', 'Empfohlen']);
  expect(problems(await manager.submit(fill(form, { RenderList: 'false' })))).toEqual([]);
  expect(await listOf(TOOLS, 'CustomRelationship-Featured')).toBeUndefined();
  expect(problems(await manager.submit(fill(form, { DisplayName: 'Late' })))).toEqual(['OptimisticConcurrencyFailure']);
});

test('definitions and links survive the ZIP', async () => {
  const [source, target] = [await scene.item('s3'), await scene.item('t3')];
  await link(source, target);
  const other = await freshEngine();
  expect((await other.import((await exportArchive(scene.engine.ctx, {})).bytes)).errors).toEqual([]);
  const list = await listOf(source, EXTRAS, await other.as('mia', 'Merchandiser'));
  expect([list.DisplayName, rowIds(list)]).toEqual(['Nice extras', [target]]);
});
