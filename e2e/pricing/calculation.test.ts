import { beforeAll, describe, expect, test, vi } from 'vitest';
import { priceOf } from '../../src/engine/plugins/catalog/index.ts';
import { child, choices, column, fill, notices, value } from '../support/api.ts';
import { audit, inDays, pricingScene, sellPrice, shownPrice, variants } from './support.ts';

const scene = pricingScene();

describe('an item that lists at 58, with a card that says 10 now and 7 in 30 days', () => {
  const later = inDays(30);
  let item;
  beforeAll(async () => {
    const card = await scene.card('Check');
    await scene.snapshot(card, inDays(-1 / 24), [['1', '10']]);
    await scene.snapshot(card, inDays(-1 / 48), [['1', '3']], { state: 'ReadyForApproval' });
    await scene.snapshot(card, later, [['1', '7']]);
    await scene.snapshot(card, inDays(31), [['1', '2']], { state: 'Draft' });
    item = await scene.product('check', { list: '58', card: 'Check' });
    await scene.admin.publish(item);
  });

  test.each([
    ['now', 10, {}],
    ['in 30 days', 7, { EffectiveDate: later }],
    ['after that', 7, { EffectiveDate: inDays(40) }],
    ['30 days ago', 58, { EffectiveDate: inDays(-30) }],
  ])('sells %s at %d, by the route and on its page', async (_, amount, headers) => {
    for (const Environment of ['Authoring', 'Shops']) {
      const priced = await scene.priced('check', { ...headers, Environment });
      expect([sellPrice(priced), priced.ListPrice.Amount]).toEqual([amount, 58]);
      expect(shownPrice(await scene.editor.with({ ...headers, Environment }).view(item))).toBe(amount);
    }
  });

  test('leaves audit messages, and says the same in words', async () => {
    expect(audit(await scene.priced('check'))).toEqual([
      'ListPrice<=PricingPolicy: Price=$58.00',
      'PriceCard<=PriceCardPolicy: PriceBook=Retail|PriceCard=Check',
      'SellPrice<=PriceCard.Snapshot: Price=$10.00|Qty=1.0|PriceCard=Check',
    ]);
    const why = value(child(await scene.editor.view(item), 'CalculatedPrice'), 'Why');
    expect(why).toMatch(/^The list price is \$58.00.\nThe item names the card “Check”.\n.* sets \$10.00.$/);
  });

  test('shows its coming prices, and recalculates for other values', async () => {
    const panel = await scene.editor.view(item, 'SellPrice');
    expect(child(panel, 'ComingPrices').ChildViews.map((it) => it.DisplayName)).toEqual(['$7.00']);
    const [past] = (await scene.editor.submit(fill(panel, { Date: inDays(-30) }))).Models;
    expect(child(past, 'ComingPrices').ChildViews.map((it) => it.DisplayName)).toEqual(['$10.00', '$7.00']);
    const inEuros = await scene.editor.with({ Currency: 'EUR' }).view(item, 'SellPrice');
    expect([value(inEuros, 'Currency'), value(child(inEuros, 'CalculatedPrice'), 'SellPrice')]).toEqual(['EUR', '']);
  });

  test('counts drafts only for a pricer who asks, and never in Shops', async () => {
    expect(sellPrice(await scene.priced('check', {}, '?withDrafts=true'))).toBe(3);
    expect(sellPrice(await scene.priced('check', { Environment: 'Shops' }, '?withDrafts=true'))).toBe(10);
    expect((await scene.editor.send('GET', "/api/SellableItems('Garden,check')?withDrafts=true")).status).toBe(403);
    const request = fill(await scene.admin.view(item, 'SellPrice'), { WithDrafts: 'true' });
    expect(shownPrice((await scene.admin.submit(request)).Models[0])).toBe(3);
    expect(shownPrice((await scene.editor.submit(request)).Models[0])).toBe(10);
  });

  test.each([
    ['("Garden,check,")', 200],
    ['(Garden)', 400],
    ["('Garden,check,')?quantity=0", 400],
    ["('Garden,check,')?withDrafts=perhaps", 400],
    ["('Nowhere,check,')", 404],
    ["('Garden,nothing,')", 404],
    ["('Garden,check,XL')", 404],
  ])('SellableItems%s answers %d', async (key, status) => {
    expect((await scene.pricer.send('GET', `/api/SellableItems${key}`)).status).toBe(status);
  });
});

test('the largest tier not above the quantity applies', async () => {
  await scene.snapshot(await scene.card('Bulk'), inDays(-1), [
    ['10', '7.5'],
    ['5', '8'],
  ]);
  await scene.product('bulk', { list: '9', card: 'Bulk' });
  const priced = await Promise.all([1, 4, 5, 9, 10].map((count) => scene.priced('bulk', {}, `?quantity=${count}`)));
  expect(priced.map(sellPrice)).toEqual([9, 9, 8, 8, 7.5]);
  expect(audit(priced[1]).at(-1)).toBe('CartItem.SellPrice<=SellableItem.SellPrice: Price=$9.00|Qty=4.0');
  expect(audit(priced[3]).at(-1)).toBe('CartItem.SellPrice<=PriceCard.ActiveSnapshot: Price=$8.00|Qty=9.0');
});

test('the snapshot is chosen before the currency', async () => {
  const card = await scene.card('Dollars');
  const itemId = await scene.snapshot(card, inDays(-2), [], { state: 'Draft' });
  await scene.pricer.run(card, 'AddPriceTier', { Currency: 'EUR', Quantity: '1', Price: '4' }, { itemId });
  for (const move of ['RequestSnapshotApproval', 'ApproveSnapshot'])
    await scene.manager.run(card, move, {}, { itemId });
  await scene.snapshot(card, inDays(-1), [['1', '5']]);
  await scene.product('dollars', { card: 'Dollars' });

  expect(sellPrice(await scene.priced('dollars', { Currency: 'EUR', EffectiveDate: inDays(-1.5) }))).toBe(4);
  expect(await scene.priced('dollars', { Currency: 'EUR' })).toMatchObject({ ListPrice: null, Policies: [] });
  expect((await scene.priced('dollars')).ListPrice).toEqual({ CurrencyCode: 'USD', Amount: 5 });
});

describe('tags', () => {
  beforeAll(async () => {
    await scene.snapshot(await scene.card('Both'), inDays(-9), [['1', '1']], { tags: ['Red', 'Large'] });
    await scene.snapshot(await scene.card('Red'), inDays(-2), [['1', '2']], { tags: ['red'] });
    await scene.snapshot(await scene.card('Named'), inDays(-2), [['1', '3']]);
  });

  test.each([
    ['most shared', { tags: ['RED', 'large'] }, 1],
    ['latest', { tags: ['red', 'round'] }, 2],
    ['named', { tags: ['red'], card: 'Named' }, 3],
    ['named but missing', { tags: ['red'], card: 'Gone' }, 20],
    ['unmatched', { tags: ['blue'] }, 20],
  ])('%s: %j sells at %d', async (name, setup, amount) => {
    await scene.product(name, { list: '20', ...setup });
    expect(sellPrice(await scene.priced(name))).toBe(amount);
  });

  test('a lookup reads only the cards that share a tag', async () => {
    const { ctx, store } = scene.engine;
    const item = await store.entities.find(await scene.product('indexed', { tags: ['large'] }), 'latest');
    const find = vi.spyOn(store.entities, 'find');
    await priceOf(ctx, {
      catalogName: 'Garden',
      item,
      currency: 'USD',
      quantity: 1,
      date: new Date(),
      withDrafts: false,
    });
    expect(find.mock.calls.map(([id]) => id)).toEqual(['Entity-PriceCard-Retail-Both']);
    find.mockRestore();
  });

  test('a variant uses its own card, tags and list price, else its item’s', async () => {
    const { editor } = scene;
    const id = await scene.product('sized', { list: '20', tags: ['red'] });
    for (const VariantId of ['plain', 'carded', 'tagged', 'listed'])
      await editor.run(id, 'AddSellableItemVariant', { VariantId });
    await editor.run(id, 'EditSellableItemPricing', { PriceCardName: 'Named' }, { itemId: 'carded' });
    await editor.run(id, 'EditSellableItemVariant', { Tags: "['large']" }, { itemId: 'tagged' });
    await editor.run(id, 'EditSellableItemVariant', { Tags: "['blue']" }, { itemId: 'listed' });
    await editor.run(id, 'AddSellableItemListPrice', { Currency: 'USD', ListPrice: '25' }, { itemId: 'listed' });

    const { plain, carded, tagged, listed } = variants(await scene.priced('sized'));
    expect([plain, carded, tagged, listed].map(sellPrice)).toEqual([2, 3, 1, 25]);
    expect([carded, tagged, listed].map((it) => audit(it).at(-1).split(':')[0])).toEqual([
      'Variation.SellPrice<=Variation.PriceCard.Snapshot',
      'Variation.SellPrice<=Variation.Tags.Snapshot',
      'Variation.SellPrice<=Variation.ListPrice',
    ]);
    expect(audit(listed)[0]).toBe('Variation.ListPrice<=Variation.PricePolicy: Price=$25.00|Variation=listed');
    expect(shownPrice(await editor.view(id, 'Variant', { itemId: 'carded' }))).toBe(3);

    await editor.run(id, 'EditSellableItemPricing', { PriceCardName: 'Both' });
    expect(Object.values(variants(await scene.priced('sized'))).map(sellPrice)).toEqual([1, 3, 1, 1]);
  });

  test('the item’s form suggests the cards, and takes a missing one with a warning', async () => {
    const id = await scene.product('suggested', { list: '20' });
    expect(choices(await scene.editor.form(id, 'EditSellableItemPricing'), 'PriceCardName')).toContain('Named');
    const codes = async (PriceCardName) =>
      (await scene.editor.run(id, 'EditSellableItemPricing', { PriceCardName })).Messages.map(({ Code }) => Code);
    expect(await codes('Named')).toEqual(['Information']);
    expect(await codes('Typo')).toEqual(['Information', 'Warning']);

    const page = await scene.editor.view(id);
    expect(notices(child(page, 'CalculatedPrice'))).toEqual([expect.stringContaining('“Typo”')]);
    expect(column(child(child(page, 'SellableItemPricing'), 'SellableItemListPricing'), 'ListPrice')).toHaveLength(1);
  });
});

test('an amount keeps every digit', async () => {
  await scene.snapshot(await scene.card('Exact'), inDays(-1), [['1', '12345678901234567.89']]);
  await scene.product('exact', { card: 'Exact' });
  const response = await fetch(`${scene.engine.url}/api/SellableItems('Garden,exact,')`, {
    headers: scene.pricer.headers,
  });
  expect(await response.text()).toContain('"SellPrice":{"CurrencyCode":"USD","Amount":12345678901234567.89}');
});
