import { describe, expect, test } from 'vitest';
import { action, child, column, fill, notices, policy, problems, rowIds, value } from '../support/api.ts';
import { CATALOG, sharedScene, TOOLS } from '../support/scene.ts';

const CONFLICT = 'OptimisticConcurrencyFailure';
const scene = sharedScene();
const edit = (id, Brand, options) => scene.editor.run(id, 'EditSellableItem', { Brand }, options);
const brand = async (id, version) => value(await scene.editor.view(id, 'Details', { version }), 'Brand');
const standings = async (id) => column(await scene.editor.view(id, 'EntityVersions'), 'Status');

test('an edit to a live version starts a draft, and the published one never changes', async () => {
  const id = await scene.liveItem('first', { Brand: 'Old' });
  const published = await scene.engine.store.entities.find(id, 1);
  expect(notices(await scene.editor.form(id, 'EditSellableItem'))).toEqual([
    expect.stringContaining('starts draft version 2'),
  ]);

  expect((await edit(id, 'New')).Models[0].EntityVersion).toBe(2);
  expect([await brand(id, 1), await brand(id)]).toEqual(['Old', 'New']);
  await scene.admin.publish(id);
  expect(await standings(id)).toEqual(['Live', 'Replaced']);
  expect(await scene.engine.store.entities.find(id, 1)).toEqual(published);
  await expect(scene.engine.store.entities.put({ ...published, Brand: 'Forced' })).rejects.toThrow('published');
});

test('an edit to a live version opens the draft that exists', async () => {
  const id = await scene.liveItem('second');
  await edit(id, 'Drafted');
  const form = await scene.editor.form(id, 'EditSellableItem', { version: 1 });
  expect([form.EntityVersion, value(form, 'Brand')]).toEqual([2, 'Drafted']);

  await scene.editor.submit(fill(form, { Brand: 'Again' }));
  expect(await standings(id)).toEqual(['Draft', 'Live']);
});

test('saving an untouched form makes no version', async () => {
  const id = await scene.liveItem('untouched', { Tags: '["a"]' });
  for (const name of ['EditSellableItem', 'EditSellableItemDisplayProperties', 'EditSellableItemSpecifications']) {
    expect((await scene.editor.run(id, name)).Models).toEqual([]);
  }
  expect(await standings(id)).toEqual(['Live']);
});

test('a replaced version cannot be edited, but can be copied to a new draft', async () => {
  const id = await scene.liveItem('restored', { Brand: 'Old' });
  await edit(id, 'New');
  await scene.admin.publish(id);
  expect(action(await scene.editor.view(id, 'Details', { version: 1 }), 'EditSellableItem').IsEnabled).toBe(false);
  await expect(edit(id, 'Late', { version: 1 })).rejects.toThrow('A later version');

  const { Models } = await scene.editor.run(id, 'AddEntityVersion', {}, { version: 1 });
  expect(Models[1].RedirectUrl).toBe(`/entityView/Master/3/${id}`);
  expect(await brand(id)).toBe('Old');
});

describe('concurrent saves', () => {
  test.each(['item', 'liveItem'])('of one %s: exactly one wins', async (kind) => {
    const id = await scene[kind](`raced-${kind}`);
    const form = await scene.editor.form(id, 'EditSellableItem');
    const brands = ['a', 'b', 'c', 'd', 'e'];
    const commands = await Promise.all(brands.map((Brand) => scene.editor.submit(fill(form, { Brand }))));

    expect(commands.flatMap(problems)).toEqual(Array(4).fill(CONFLICT));
    expect(await brand(id)).toBe(brands[commands.findIndex((command) => command.ResponseCode === 'Ok')]);
    expect((await standings(id)).filter((standing) => standing === 'Draft')).toHaveLength(1);
  });

  test('a form whose version was replaced while it was open is a conflict', async () => {
    const id = await scene.liveItem('overtaken');
    const form = await scene.editor.form(id, 'EditSellableItem');
    await edit(id, 'Faster');
    await scene.admin.publish(id);
    expect(problems(await scene.editor.submit(fill(form, { Brand: 'Slower' })))).toEqual([CONFLICT]);
  });
});

describe('Shops', () => {
  test('shows nothing of a draft in any page, list or search', async () => {
    const shelf = await scene.category('Shelf');
    const [live, bundle] = [await scene.liveItem('shown', {}, shelf), await scene.bundle('pack')];
    const draft = await scene.item('hidden', { DisplayName: 'SECRET item' }, shelf);
    const draftCategory = await scene.category('SECRET', shelf);
    await scene.catalog('SECRET');
    await scene.editor.run(bundle, 'AssociateSellableItemToBundle', { SellableItem: live });
    for (const id of [CATALOG, shelf, bundle]) await scene.admin.publish(id);
    await scene.editor.run(draftCategory, 'AssociateSellableItemToCategory', { SellableItem: live });
    await scene.editor.run(live, 'EditSellableItem', { DisplayName: 'SECRET name' });
    await scene.editor.run(live, 'AddSellableItemVariant', { VariantId: 'SECRET' });
    await scene.editor.run(shelf, 'EditCategory', { DisplayName: 'SECRET shelf' });
    await scene.editor.promote(live, 'AwaitingApproval', 'SECRET comment');

    const items = await scene.shops.view(shelf, 'SellableItems');
    const seen = [
      await scene.shops.view('', 'MerchandisingDashboard'),
      ...(await Promise.all([CATALOG, shelf, live, bundle].map((id) => scene.shops.view(id)))),
      await scene.shops.turnPage(items, 0, 100),
      await scene.shops.search('*'),
      await scene.shops.search('*', { scope: 'CatalogsAndCategoriesScope' }),
      await scene.shops.send('POST', '/api/FindEntityVersions()', { entityId: live }),
    ];
    expect(JSON.stringify(seen)).not.toContain('SECRET');
    expect([rowIds(items), value(items, 'Count')]).toEqual([[live], '1']);
    expect(rowIds(await scene.shops.search('secret'))).toEqual([]);
    for (const request of [[draft], [live, 'Master', { version: 2 }], [live, 'Variant', { itemId: 'SECRET' }]]) {
      expect((await scene.shops.request(...request)).status).toBe(404);
    }
  });

  test('finds the new text, and no longer the old, once it is approved', async () => {
    const id = await scene.liveItem('renamed', { Brand: 'Yesteryear' });
    await edit(id, 'Tomorrow');
    expect(rowIds(await scene.shops.search('yesteryear'))).toEqual([id]);
    await scene.admin.publish(id);
    expect(rowIds(await scene.shops.search('yesteryear'))).toEqual([]);
    expect(rowIds(await scene.shops.search('tomorrow'))).toEqual([id]);
  });

  test('changes nothing, and its buttons say why', async () => {
    const id = await scene.liveItem('locked');
    const button = action(child(await scene.shops.view(id), 'Details'), 'EditSellableItem');
    expect(policy(button, 'ActionPolicy').DisabledReason).toContain('only shows what is live');
    const form = await scene.editor.form(id, 'EditSellableItem');
    expect(problems(await scene.shops.submit(fill(form, { Brand: 'x' })))).toEqual(['LiveOnlyEnvironment']);
  });
});

test('an action outside the workflow says that it takes effect at once, and does', async () => {
  const [aisle, itemId] = [await scene.category('Aisle'), await scene.liveItem('instant')];
  await scene.admin.publish(aisle);
  for (const name of ['AssociateSellableItemToCategory', 'DisassociateItem', 'DeleteSellableItem']) {
    expect(notices(await scene.editor.form(TOOLS, name, { itemId }))).toEqual([expect.stringContaining('at once')]);
  }
  await scene.editor.run(aisle, 'AssociateSellableItemToCategory', { SellableItem: itemId });
  expect(rowIds(await scene.shops.view(aisle, 'SellableItems'))).toEqual([itemId]);
});
