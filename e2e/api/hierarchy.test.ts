import { describe, expect, test } from 'vitest';
import { column, policy, problems, rowIds, values } from '../support/api.ts';
import { CATALOG, sharedScene, TOOLS } from '../support/scene.ts';

const scene = sharedScene();
const listed = async (id, panel) => rowIds(await scene.editor.view(id, panel));
const exists = async (id) => (await scene.editor.request(id)).status === 200;
const associate = (parent, CategoryToAssociate) =>
  scene.editor.attempt(parent, 'AssociateCategoryToCategoryOrCatalog', { CategoryToAssociate });

describe('catalogs', () => {
  test('are added, edited and listed alphabetically', async () => {
    const { Models } = await scene.editor.run('', 'AddCatalog', { Name: 'Äpfel 2', DisplayName: 'Zebra' });
    const id = 'Entity-Catalog-Äpfel 2';
    expect(Models[1].RedirectUrl).toBe(`/entityView/Master/${encodeURIComponent(id)}`);

    await scene.editor.run(id, 'EditCatalog', { DisplayName: 'Äpfel' });
    await scene.editor.run(id, 'EditItemDefinitions', { Definitions: '["Fruit"]' });
    expect(values(await scene.editor.view(id, 'Details'))).toMatchObject({ Name: 'Äpfel 2', DisplayName: 'Äpfel' });
    expect(JSON.parse(values(await scene.editor.view(id, 'ItemDefinitions')).Definitions)).toEqual(['Fruit']);
    expect(column(await scene.editor.view('', 'Catalogs'), 'DisplayName').slice(0, 2)).toEqual(['Äpfel', 'Garden']);
  });

  test.each([
    ['Garden', 'EntityExists'],
    ['a-b', 'AlphanumericOnly_NameValidationError'],
    [' ', 'InvalidOrMissingPropertyValue'],
    ['x'.repeat(129), 'InvalidOrMissingPropertyValue'],
  ])('cannot be named %j', async (Name, term) => {
    expect(problems(await scene.editor.attempt('', 'AddCatalog', { Name, DisplayName: 'x' }))).toEqual([
      `Name: ${term}`,
    ]);
  });

  test('are deleted with their own categories, and without their items', async () => {
    const [old, older] = [await scene.catalog('Old'), await scene.catalog('Older')];
    const [gone, kept] = [await scene.category('Sale', old), await scene.category('Sale', older)];
    const item = await scene.item('survivor', {}, gone);
    await scene.editor.run('', 'DeleteCatalog', {}, { itemId: old });

    expect(await Promise.all([old, gone, kept, item].map(exists))).toEqual([false, false, true, true]);
    expect(await listed(item, 'ParentCategories')).toEqual([]);
  });
});

describe('categories', () => {
  test('nest, and their pages show the way down', async () => {
    const id = await scene.category('Spades', TOOLS);
    await scene.editor.run(id, 'EditCategory', { Description: 'One\nTwo' });

    expect(id).toBe('Entity-Category-Garden-Spades');
    expect(await listed(TOOLS, 'Categories')).toContain(id);
    expect(values(await scene.editor.view(id, 'Details')).Description).toBe('One\nTwo');
    const { Breadcrumbs } = policy(await scene.editor.view(id), 'PagePolicy');
    expect(Breadcrumbs.map((crumb) => crumb.DisplayName)).toEqual(['Merchandising', 'Garden', 'Tools']);
  });

  test('can have several parents, but never themselves or another catalog', async () => {
    const top = await scene.category('Top');
    const bottom = await scene.category('Bottom', await scene.category('Middle', top));

    expect(problems(await associate(CATALOG, bottom))).toEqual([]);
    expect(await listed(CATALOG, 'Categories')).toContain(bottom);
    expect(problems(await associate(CATALOG, bottom))).toEqual(['CategoryToAssociate: AlreadyThere']);
    expect(problems(await associate(bottom, top))).toEqual(['CategoryToAssociate: CategoryCycle']);
    expect(problems(await associate(top, top))).toEqual(['CategoryToAssociate: CategoryCycle']);
    expect(problems(await associate(top, CATALOG))).toEqual(['CategoryToAssociate: WrongKind']);
    expect(problems(await associate(await scene.catalog('Other'), top))).toEqual(['CategoryToAssociate: OtherCatalog']);
  });

  const remove = (itemId, ...steps) => scene.editor.attempt(CATALOG, 'SelectCategoryDeleteOption', steps, { itemId });

  test('are taken out or moved, and a refused move leaves them in place', async () => {
    const [loose, moved] = [await scene.category('Loose'), await scene.category('Moved')];
    const inner = await scene.category('Inner', moved);

    await remove(loose, { DeleteOption: 'Disassociate' }, {});
    expect(await listed(CATALOG, 'Categories')).not.toContain(loose);
    expect(await exists(loose)).toBe(true);

    const intoItself = await remove(moved, { DeleteOption: 'Reparent' }, { NewParentID: inner });
    expect(problems(intoItself)).toEqual(['NewParentID: CategoryCycle']);
    expect(await listed(CATALOG, 'Categories')).toContain(moved);

    await remove(moved, { DeleteOption: 'Reparent' }, { NewParentID: TOOLS });
    expect(await listed(CATALOG, 'Categories')).not.toContain(moved);
    expect(await listed(TOOLS, 'Categories')).toContain(moved);
  });

  test('are deleted with the subcategories that are nowhere else', async () => {
    const doomed = await scene.category('Doomed');
    const [only, shared] = [await scene.category('Only', doomed), await scene.category('Shared', doomed)];
    const item = await scene.item('stays', {}, only);
    await associate(TOOLS, shared);

    await remove(doomed, { DeleteOption: 'Delete' }, {});
    expect(await Promise.all([doomed, only, shared, item].map(exists))).toEqual([false, false, true, true]);
  });

  test('are deleted by DeleteCategory alone, as scripts do it', async () => {
    const itemId = await scene.category('Scripted');
    await scene.editor.run(CATALOG, 'DeleteCategory', {}, { itemId });
    expect(await exists(itemId)).toBe(false);
  });
});

describe('items', () => {
  test('are listed from either end, and taken out from either end', async () => {
    const [id, first, second] = [await scene.item('rake'), await scene.category('A'), await scene.category('B')];
    await scene.editor.run(CATALOG, 'AssociateSellableItemToCatalog', { SellableItem: id });
    await scene.editor.run(first, 'AssociateSellableItemToCategory', { SellableItem: id });
    await scene.editor.run(id, 'SelectParentCatalog', [{ Catalog: 'Garden' }, { CategoryToAssociate: second }]);
    expect(await listed(id, 'ParentCategories')).toEqual([first, second, TOOLS, CATALOG]);

    await scene.editor.run(first, 'DisassociateItem', {}, { itemId: id });
    await scene.editor.run(id, 'DisassociateParent', {}, { itemId: CATALOG });
    await scene.editor.run(second, 'DeleteSellableItem', { DeleteOption: 'Disassociate' }, { itemId: id });
    expect(await listed(id, 'ParentCategories')).toEqual([TOOLS]);
  });

  test.each(['ReparentConfirmation', 'DisassociateItem'])('are moved by %s', async (action) => {
    const itemId = await scene.item(action);
    await scene.editor.run(TOOLS, action, { Reparent: 'True', NewParentID: CATALOG }, { itemId });
    expect(await listed(itemId, 'ParentCategories')).toEqual([CATALOG]);
  });

  test('are deleted from every list and from search, which frees the id', async () => {
    const itemId = await scene.liveItem('obsolete');
    await scene.editor.run(CATALOG, 'AssociateSellableItemToCatalog', { SellableItem: itemId });
    await scene.editor.run(TOOLS, 'DeleteSellableItem', {}, { itemId });

    expect(await listed(CATALOG, 'SellableItems')).not.toContain(itemId);
    for (const api of [scene.editor, scene.shops]) expect(rowIds(await api.search('obsolete'))).toEqual([]);
    expect(await listed(await scene.item('obsolete'), 'ParentCategories')).toEqual([TOOLS]);
  });

  test('are not deleted through a parent that does not list them', async () => {
    const ItemId = await scene.item('elsewhere');
    const command = await scene.editor.submit({ Action: 'DeleteSellableItem', EntityId: CATALOG, ItemId });
    expect(problems(command)).toEqual(['NotThere']);
  });
});
