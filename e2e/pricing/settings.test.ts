import { describe, expect, test } from 'vitest';
import { child, choices, rowIds } from '../support/api.ts';
import { startEngine } from '../support/engine.ts';
import { sharedScene } from '../support/scene.ts';
import { BOOK, inDays, pricingScene, sellPrice } from './support.ts';

const currencySets = [
  { id: 'home', name: 'Home', currencies: ['USD'] },
  { id: 'alps', name: 'Alps', currencies: ['CHF', 'EUR'] },
];

describe.each([
  [false, undefined],
  [true, 12],
])('with CalculateItemListPriceInDepth %s', (CalculateItemListPriceInDepth, amount) => {
  const scene = pricingScene({ settings: { CalculateItemListPriceInDepth } });

  test(`an item whose only list price is a variant’s sells at ${amount}`, async () => {
    const id = await scene.product('deep');
    for (const VariantId of ['S', 'L']) await scene.editor.run(id, 'AddSellableItemVariant', { VariantId });
    await scene.editor.run(id, 'AddSellableItemListPrice', { Currency: 'USD', ListPrice: '12' }, { itemId: 'L' });
    expect(sellPrice(await scene.priced('deep'))).toBe(amount);
  });
});

describe('currency sets', () => {
  const scene = pricingScene({ settings: { currencySets } });

  test('a book offers the currencies of its set', async () => {
    const card = await scene.card('Sets');
    const itemId = await scene.snapshot(card, inDays(1), [], { state: 'Draft' });
    const offered = async () => choices(await scene.pricer.form(card, 'SelectCurrency', { itemId }), 'Currency');
    expect(await offered()).toEqual(['USD']);
    await scene.pricer.run(BOOK, 'EditPriceBook', { CurrencySetId: 'alps' });
    expect(await offered()).toEqual(['CHF', 'EUR']);
  });

  test.each([
    [[{ id: 'a', name: 'A', currencies: ['euro'] }], 'currencySets.0.currencies.0'],
    [[currencySets[0], currencySets[0]], 'currencySets'],
    [[], 'currencySets'],
  ])('%j stops start-up', async (sets, path) => {
    await expect(startEngine({ settings: { currencySets: sets } })).rejects.toThrow(path);
  });
});

describe('without the plugin', () => {
  const scene = sharedScene({ settings: { withoutPlugins: ['pricing'] } });

  test('list prices still work, and nothing of pricing shows', async () => {
    const id = await scene.item('plain');
    await scene.editor.run(id, 'AddSellableItemListPrice', { Currency: 'USD', ListPrice: '5' });
    const page = await scene.admin.view(id);
    expect(rowIds(child(page, 'SellableItemListPricing'))).toEqual(['|USD']);
    expect(child(page, 'SellPrice')).toBeUndefined();
    expect(rowIds((await scene.admin.send('GET', '/api/GetNavigationView()')).body)).not.toContain('PricingDashboard');
  });
});
