import { expect, test } from 'vitest';
import { newEntity } from '../../src/engine/core/index.ts';
import { policy, problems, rowIds, value } from '../support/api.ts';
import { CATALOG, sharedScene, TOOLS } from '../support/scene.ts';

const scene = sharedScene();

const ask = (ItemId, values = {}, api = scene.editor) =>
  api.submit({
    ...{ Name: 'Tree', Action: 'GetCatalogTree', ItemId },
    Properties: Object.entries(values).map(([Name, Value]) => ({ Name, Value })),
  });
const level = async (...request) => (await ask(...request)).Models[0];
const node = async (parent, id, api) =>
  policy(
    (await level(parent, {}, api)).ChildViews.find(({ ItemId }) => ItemId === id),
    'TreeNodePolicy',
  );
const move = (id, way, api = scene.editor) =>
  api.submit({ Name: '', Action: 'MoveCategory', EntityId: id, ItemId: way.join('|'), Properties: [] });

test('the navigation announces the tree, which only readers of the catalog get', async () => {
  const { body } = await scene.editor.send('GET', '/api/GetNavigationView()');
  const entry = body.ChildViews.find(({ Name }) => Name === 'MerchandisingDashboard');
  expect(policy(entry, 'TreePolicy').Action).toBe('GetCatalogTree');
  expect(rowIds(await level(''))).toEqual([CATALOG]);
  expect(problems(await ask('', {}, await scene.engine.as('pia', 'Pricer')))).toEqual(['RoleNeeded']);
});

test('a count takes in subcategories and each item once, and in Shops only what is live', async () => {
  const top = await scene.category('Seeds');
  const sub = await scene.category('Herbs', top);
  const both = await scene.liveItem('basil', {}, sub);
  await scene.editor.run(top, 'AssociateSellableItemToCategory', { SellableItem: both });
  await scene.liveItem('dill', {}, sub);
  await scene.item('sage', {}, top);
  for (const id of [CATALOG, top]) await scene.admin.publish(id);
  expect(await node(CATALOG, top)).toMatchObject({ Count: 3, HasChildren: true });
  expect(await node(CATALOG, top, scene.shops)).toMatchObject({ Count: 1, HasChildren: false });
  const { Trails } = policy(await scene.editor.view(both), 'TrailsPolicy');
  expect(Trails.map((trail) => trail.map(({ DisplayName }) => DisplayName).join('/'))).toEqual([
    'Merchandising/Garden/Seeds/Herbs',
    'Merchandising/Garden/Seeds',
  ]);
});

test('categories are reordered and moved, and a refused move changes nothing', async () => {
  const [a, b, c] = [
    await scene.category('A', TOOLS),
    await scene.category('B', TOOLS),
    await scene.category('C', TOOLS),
  ];
  expect((await move(c, [TOOLS, TOOLS, 0])).Messages[0].Text).toContain('takes effect at once');
  await move(a, [TOOLS, TOOLS, 2]);
  expect(rowIds(await level(TOOLS))).toEqual([c, b, a]);
  await move(b, [TOOLS, a]);
  expect(rowIds(await level(a))).toEqual([b]);

  expect(problems(await move(a, [TOOLS, b]))).toEqual(['ItemId: CategoryCycle']);
  expect(problems(await move(a, [TOOLS, await scene.catalog('Other')]))).toEqual(['ItemId: OtherCatalog']);
  expect(problems(await move(b, [TOOLS, c]))).toEqual(['NotThere']);
  expect(problems(await move(a, [TOOLS, TOOLS, -1]))).toEqual(['UnknownMove']);
  expect(problems(await move(a, [TOOLS, c], scene.approver))).toEqual(['RoleNeeded']);
  expect(rowIds(await level(TOOLS))).toEqual([c, a]);
});

test('5,000 categories under one parent come a page at a time, starting at the one to reveal', async () => {
  const parent = await scene.category('Wide');
  const { ctx, store } = scene.engine;
  const many = Array.from({ length: 5000 }, (_, index) => newEntity(ctx, 'Category', `Garden-${index}`));
  await store.entities.insertNew(many);
  await store.relationships.insertNew(
    many.map(({ Id }) => ({ type: 'CategoryToCategory', sourceId: parent, targetId: Id })),
  );
  const page = await level(parent, { Reveal: many[4321].Id });
  expect([value(page, 'Skip'), value(page, 'Count'), page.ChildViews.length]).toEqual(['4300', '5000', 100]);
  await move(many[4321].Id, [parent, parent, 1]);
  expect(rowIds(await level(parent)).slice(0, 3)).toEqual([0, 4321, 1].map((index) => many[index].Id));
});
