import { describe, expect, test } from 'vitest';
import { parsePagePath } from '../../src/protocol/paths.ts';
import { child, column, policy, problems, property, rowIds, values } from '../support/api.ts';
import { sharedScene, TOOLS } from '../support/scene.ts';

const scene = sharedScene();

describe('product ids', () => {
  const add = (ProductId) => scene.editor.attempt(TOOLS, 'AddSellableItem', { ProductId, Name: 'n', DisplayName: 'n' });

  test.each(['24-MB01.v2', '0012345678905', 'Łopata 1', '園芸_1', 'x-.'.repeat(42) + 'yz'])('%s works', async (id) => {
    const { entityId } = parsePagePath((await add(id)).Models[1].RedirectUrl);
    expect(values(await scene.editor.view(entityId, 'Details')).ProductId).toBe(id);
    expect(rowIds(await scene.editor.search(id))[0]).toBe(`Entity-SellableItem-${id}`);
  });

  test.each(['x'.repeat(129), 'a|b', 'a/b', '..', ''])('%j is refused at its field', async (id) => {
    expect(problems(await add(id))).toEqual(['ProductId: InvalidOrMissingPropertyValue']);
  });

  test('are unique', async () => {
    await add('twice');
    expect(problems(await add('twice'))).toEqual(['ProductId: EntityExists']);
  });
});

describe.each([
  ['Details', 'EditSellableItem', { Name: 'n', Description: 'a\nb', Brand: '<b>', Manufacturer: 'M', TypeOfGood: 'G' }],
  ['Identifiers', 'EditSellableItemIds', { SKU: '007', gtin13: '0012345678905', gtin8: '01234565', ISBN: '3-16' }],
  ['DisplayProperties', 'EditSellableItemDisplayProperties', { Color: 'Red', DisplayOnSite: 'false' }],
  ['ItemSpecifications', 'EditSellableItemSpecifications', { Weight: '1234567890123456789.10', Width: '0' }],
  ['SellableItemPricing', 'EditSellableItemPricing', { PriceCardName: 'No such card' }],
])('%s', (panel, action, entered) => {
  test(`${action} stores its values, and its next form holds them`, async () => {
    const id = await scene.item(panel);
    await scene.editor.run(id, action, entered);
    expect(values(child(await scene.editor.view(id), panel))).toMatchObject(entered);
    expect(values(await scene.editor.form(id, action))).toMatchObject(entered);
  });
});

test('every bad value is reported at once, each at its field', async () => {
  const id = await scene.item('bad');
  const command = await scene.editor.attempt(id, 'EditSellableItemSpecifications', { Weight: '1,5', Height: '-1' });
  expect(command.Messages).toMatchObject([
    { Code: 'ValidationError', PropertyName: 'Weight', Text: expect.stringContaining('dot for decimals') },
    { Code: 'ValidationError', PropertyName: 'Height', Text: 'Height must be at least 0.' },
  ]);
});

test('an optional value can be cleared', async () => {
  const id = await scene.item('cleared', { Brand: 'Acme', Tags: '["a", " a ", ""]' });
  expect(JSON.parse(values(await scene.editor.view(id, 'Details')).Tags)).toEqual(['a']);
  await scene.editor.run(id, 'EditSellableItem', { Brand: null, Tags: '' });
  expect(values(await scene.editor.view(id, 'Details'))).toMatchObject({ Brand: '', Tags: '[]' });
});

describe('variants', () => {
  test('have a page and values of their own', async () => {
    const id = await scene.item('glove');
    await scene.editor.run(id, 'AddSellableItemVariant', { VariantId: 'glove-S.1', Color: 'Green', Size: 'S' });
    const { Href } = policy(
      property((await scene.editor.view(id, 'SellableItemVariants')).ChildViews[0], 'VariantId'),
      'LinkPolicy',
    );
    const { viewName, itemId } = parsePagePath(Href);
    await scene.editor.run(id, 'EditSellableItemVariant', { DisplayName: 'Small glove' }, { itemId });
    await scene.editor.run(id, 'EditSellableItemIds', { SKU: 'G-S' }, { itemId });

    const page = await scene.editor.view(id, viewName, { itemId });
    expect(page).toMatchObject({ Name: 'Variant', DisplayName: 'Small glove · Green · S', ItemId: 'glove-S.1' });
    expect(values(child(page, 'DisplayProperties'))).toMatchObject({ Color: 'Green', Size: 'S' });
    expect(values(child(page, 'Identifiers')).SKU).toBe('G-S');
    expect(values(await scene.editor.view(id, 'Identifiers')).SKU).toBe('');
  });

  test('are disabled, enabled and deleted', async () => {
    const id = await scene.item('boot');
    const table = () => scene.editor.view(id, 'SellableItemVariants');
    for (const VariantId of ['a', 'b']) await scene.editor.run(id, 'AddSellableItemVariant', { VariantId });
    const twin = await scene.editor.attempt(id, 'AddSellableItemVariant', { VariantId: 'A' });
    expect(problems(twin)).toEqual(['VariantId: EntityExists']);

    await scene.editor.run(id, 'DisableSellableItemVariant', {}, { itemId: 'a' });
    expect(column(await table(), 'Disabled')).toEqual(['true', 'false']);
    await scene.editor.run(id, 'EnableSellableItemVariant', {}, { itemId: 'a' });
    expect(column(await table(), 'Disabled')).toEqual(['false', 'false']);
    await scene.editor.run(id, 'DeleteSellableItemVariant', {}, { itemId: 'a' });
    expect(rowIds(await table())).toEqual(['b']);
    expect((await scene.editor.request(id, 'Variant', { itemId: 'a' })).status).toBe(404);
  });
});

test('a wrong check digit is saved with a warning, and a right one without', async () => {
  const id = await scene.item('barcoded');
  const codes = async (gtin13) =>
    (await scene.editor.run(id, 'EditSellableItemIds', { gtin13 })).Messages.map(({ Code }) => Code);
  expect(await codes('2000000000008')).toEqual(['Information']);
  expect(await codes('2000000000009')).toEqual(['Information', 'Warning']);
});

test('the history names the variant that came, changed or went', async () => {
  const id = await scene.item('storied');
  await scene.editor.run(id, 'AddSellableItemVariant', { VariantId: 'S-1' });
  await scene.editor.run(id, 'DisableSellableItemVariant', {}, { itemId: 'S-1' });
  await scene.editor.run(id, 'DeleteSellableItemVariant', {}, { itemId: 'S-1' });
  const history = (await scene.editor.view(id, 'History')).ChildViews.map((entry) => entry.DisplayName);
  expect(history).toEqual(['Deleted: Variant S-1', 'Changed in S-1: Status', 'Added: Variant S-1', 'Created']);
});
