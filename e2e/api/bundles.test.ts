import { expect, test } from 'vitest';
import { child, column, problems, property, rowIds, values } from '../support/api.ts';
import { sharedScene, TOOLS } from '../support/scene.ts';

const QUANTITY = 'EditSellableItemBundleQuantity';
const scene = sharedScene();
const contents = (id, api = scene.editor) => api.view(id, 'SellableItemToBundle');
const addMember = (bundle, SellableItem, more = {}) =>
  scene.editor.attempt(bundle, 'AssociateSellableItemToBundle', { SellableItem, ...more });

test('the second step shows the chosen type, read-only', async () => {
  const [form] = (await scene.editor.run(TOOLS, 'SelectBundleType', { BundleType: 'Dynamic' })).Models;
  expect(form).toMatchObject({ Name: 'SelectBundleType', Action: 'AddBundle' });
  expect(property(form, 'BundleType')).toMatchObject({ Value: 'Dynamic', IsReadOnly: true });
});

test('items and variants are added, counted and removed', async () => {
  const [kit, hoe, hat] = [await scene.bundle('kit'), await scene.item('hoe'), await scene.item('hat')];
  await scene.editor.run(hat, 'AddSellableItemVariant', { VariantId: 'M' });
  await addMember(kit, `${hoe}|`);
  await addMember(kit, `${hat}|M`, { [QUANTITY]: '2' });
  await scene.editor.run(kit, QUANTITY, { [QUANTITY]: '3' }, { itemId: hoe });
  expect(column(await contents(kit), 'Quantity')).toEqual(['3', '2']);

  await scene.editor.run(kit, 'RemoveSellableItemFromBundle', {}, { itemId: hoe });
  expect(rowIds(await contents(kit))).toEqual([`${hat}|M`]);
  expect(child(await scene.editor.view(kit), 'SellableItemVariants')).toBeUndefined();
});

test('a member is a plain item that exists and is not there yet', async () => {
  const [set, pot] = [await scene.bundle('set'), await scene.item('pot')];
  await addMember(set, pot);
  for (const [member, term] of [
    [pot, 'AlreadyThere'],
    [`${pot}||`, 'AlreadyThere'],
    [`${pot}|XL`, 'PartNotFound'],
    [set, 'BundleInBundle'],
    [TOOLS, 'WrongKind'],
    ['Entity-SellableItem-none', 'EntityNotFound'],
  ]) {
    expect(problems(await addMember(set, member)), member).toEqual([`SellableItem: ${term}`]);
  }
});

test('only a dynamic bundle has optional members and a maximum', async () => {
  const [fixed, flexible] = [await scene.bundle('fixed'), await scene.bundle('flexible', 'Dynamic')];
  const seed = await scene.item('seed');
  expect(problems(await addMember(fixed, seed, { Optional: 'true' }))).toEqual(['Optional: ReadOnlyValue']);
  expect(problems(await addMember(flexible, seed, { [QUANTITY]: '3', MaximumQuantity: '2' }))).toEqual([
    'MaximumQuantity: InvalidOrMissingPropertyValue',
  ]);

  await addMember(flexible, seed, { MaximumQuantity: '5', Optional: 'true' });
  expect(values((await contents(flexible)).ChildViews[0])).toMatchObject({ MaximumQuantity: '5', Optional: 'true' });
});

test('a member cannot be deleted until its removal from the bundle is live', async () => {
  const [box, itemId] = [await scene.bundle('box'), await scene.liveItem('twine')];
  const remove = async () => problems(await scene.editor.attempt(TOOLS, 'DeleteSellableItem', {}, { itemId }));
  await addMember(box, itemId);
  await scene.admin.publish(box);

  await scene.editor.run(box, 'RemoveSellableItemFromBundle', {}, { itemId });
  expect(rowIds(await contents(box, scene.shops))).toEqual([itemId]);
  expect(await remove()).toEqual(['InBundle']);

  await scene.admin.publish(box);
  expect(await remove()).toEqual([]);
});
