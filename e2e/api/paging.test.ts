import { expect, test } from 'vitest';
import { createEntity, inTransaction, newComponent, newEntity } from '../../src/engine/core/index.ts';
import { COMPONENTS } from '../../src/engine/plugins/catalog/index.ts';
import { rowIds, value } from '../support/api.ts';
import { skipsBulk } from '../support/databases.ts';
import { sharedScene, TOOLS } from '../support/scene.ts';

const scene = sharedScene();
const numbered = (prefix, length) => Array.from({ length }, (_, index) => `${prefix}${index + 1}`);

async function allRows(table, top) {
  const ids = [];
  while (ids.length < Number(value(table, 'Count'))) {
    const page = rowIds(await scene.editor.turnPage(table, ids.length, top));
    expect(page).not.toEqual([]);
    ids.push(...page);
  }
  return ids;
}

test.skipIf(skipsBulk)('all of a category’s 5,000 items can be reached and found', async () => {
  await inTransaction(scene.engine.ctx, async (ctx) => {
    for (const id of numbered('item-', 5000)) {
      const { Id } = await createEntity(ctx, newEntity(ctx, 'SellableItem', id));
      await ctx.store.relationships.add({ type: 'CategoryToSellableItem', sourceId: TOOLS, targetId: Id });
    }
  });
  const table = await scene.editor.view(TOOLS, 'SellableItems');

  expect(table.Action).toBe('PaginateCategorySellableItemList');
  expect(table.ChildViews).toHaveLength(10);
  expect(await allRows(table, 1000)).toEqual(numbered('Entity-SellableItem-item-', 5000));
  expect(rowIds(await scene.editor.turnPage(table, 5000, 10))).toEqual([]);
  expect(rowIds(await scene.editor.search('item-4999'))).toEqual(['Entity-SellableItem-item-4999']);
});

test('all of an item’s 500 variants can be reached, found and edited', async () => {
  const { ctx } = scene.engine;
  const variants = numbered('size-', 500).map((Id) => newComponent(COMPONENTS.variant, { Id, Name: Id }));
  const Components = [newComponent(COMPONENTS.variants, { Components: variants })];
  const { Id } = await createEntity(ctx, newEntity(ctx, 'SellableItem', 'screw', { Components }));

  const table = await scene.editor.view(Id, 'SellableItemVariants');
  expect(table.ChildViews).toHaveLength(10);
  expect(await allRows(table, 100)).toEqual(numbered('size-', 500));

  await scene.editor.run(Id, 'EditSellableItemVariant', { DisplayName: 'Longest' }, { itemId: 'size-500' });
  expect(rowIds(await scene.editor.search('longest'))).toEqual([Id]);
});

test('the dashboard’s tables turn their pages too', async () => {
  const zoo = await scene.catalog('Zoo');
  expect(rowIds(await scene.editor.turnPage(await scene.editor.view('', 'Catalogs'), 1, 5))).toEqual([zoo]);
});
