import { afterAll, beforeAll, expect, test } from 'vitest';
import {
  bundleItemsOf,
  imagesOf,
  listPriceIn,
  listPricesOf,
  variantsOf,
} from '../../src/engine/plugins/catalog/index.ts';
import { child, column, notices, value } from '../support/api.ts';
import { startEngine } from '../support/engine.ts';

const DAYPACK = 'Entity-SellableItem-PK2028';
const ALL = { skip: 0, top: 1000 };
let engine, api, items, holders;

const component = (holder, type) => holder.Components?.find(({ Type }) => Type === type);

beforeAll(async () => {
  engine = await startEngine({ demo: true });
  api = await engine.as('reader', 'Merchandiser', 'Approver');
  ({ items } = await engine.store.entities.ofType('SellableItem', 'latest', ALL));
  holders = items.flatMap((item) => [item, ...variantsOf(item)]);
});
afterAll(() => engine.stop());

test('has about 250 distinctly named products, most with variants', () => {
  expect(items.length).toBeGreaterThan(240);
  expect(new Set(items.map((item) => item.DisplayName)).size).toBe(items.length);
  expect(items.filter((item) => variantsOf(item).length > 0).length).toBeGreaterThan(200);
  expect(holders.filter((holder) => holder.Disabled)).toHaveLength(6);
  const bundles = items.filter((item) => bundleItemsOf(item).length > 0);
  expect(bundles.map((bundle) => component(bundle, 'BundleComponent').BundleType).sort()).toEqual([
    'Dynamic',
    'Static',
    'Static',
    'Static',
  ]);
});

test('barcodes are unique, valid and in the restricted range', () => {
  const codes = holders.flatMap((holder) => component(holder, 'IdentifiersComponent')?.gtin13 ?? []);
  expect(codes.length).toBeGreaterThan(1000);
  expect(new Set(codes).size).toBe(codes.length);
  for (const code of codes) {
    expect(code).toMatch(/^2\d{12}$/);
    expect([...code].reduce((sum, digit, at) => sum + digit * (at % 2 ? 3 : 1), 0) % 10).toBe(0);
  }
});

test('everything is priced in USD and EUR, with each currency’s decimals', () => {
  expect(items.filter((item) => !listPriceIn(item, 'USD') || !listPriceIn(item, 'EUR'))).toEqual([]);
  for (const { CurrencyCode, Amount } of holders.flatMap(listPricesOf))
    expect(Amount).toMatch(CurrencyCode === 'JPY' ? /^[1-9]\d+$/ : /^[1-9]\d*\.\d\d$/);
});

test('every product has a picture, served as inert SVG', async () => {
  for (const id of new Set(items.map((item) => imagesOf(item)[0]))) {
    const response = await fetch(`${engine.url}/media/${id}`, { headers: api.headers });
    expect(response.headers.get('content-type')).toContain('image/svg+xml');
    expect(await response.text()).not.toMatch(/<script|<style|href|url\(|undefined|NaN/);
  }
});

test('the daypack awaits approval at version 3, while shops see version 2', async () => {
  const draft = await api.view(DAYPACK);
  expect(draft.EntityVersion).toBe(3);
  expect(column(child(draft, 'SellableItemVariants'), 'VariantId')).toEqual([
    'PK2028-SL-S',
    'PK2028-SL-L',
    'PK2028-MO-S',
    'PK2028-MO-L',
  ]);
  const live = await api.with({ Environment: 'Shops' }).view(DAYPACK);
  expect(live.EntityVersion).toBe(2);
  expect(column(child(live, 'SellableItemListPricing'), 'ListPrice')[0]).toContain('129.00');
  expect(column(child(draft, 'SellableItemListPricing'), 'ListPrice')[0]).toContain('119.00');

  const review = await api.form(DAYPACK, 'PromoteToNextState');
  expect(value(review, 'CurrentState')).toBe('Awaiting approval');
  expect(review.ChildViews[0].ChildViews).toHaveLength(2);
  const history = await engine.store.history.recent(DAYPACK, 3);
  expect(history.map(({ userName, event }) => `${userName} ${event.term}`)).toEqual([
    'merchandiser history.commands.Submit',
    'merchandiser history.Changed',
    'approver history.commands.Approve',
  ]);
});

test('five drafts await approval, one was rejected and two are in progress', async () => {
  const drafts = await engine.store.entities.drafts(['Catalog', 'Category', 'SellableItem'], ALL);
  const inState = (state) =>
    drafts.items
      .filter((draft) => component(draft, 'WorkflowProgressComponent').State === state)
      .map((draft) => draft.FriendlyId)
      .sort();
  expect(inState('AwaitingApproval')).toEqual(['FS3110W', 'PK2028', 'PK2430', 'TN1022', 'TrailAndField-Lighting']);
  expect(inState('Draft')).toEqual(['JK4130M', 'LN5420', 'SB1150']);
  expect(notices(await api.view('Entity-SellableItem-JK4130M')).join()).toContain('below our margin');
});

test('is translated, and falls back where a translation is missing', async () => {
  const german = child(await api.with({ Language: 'de-DE' }).view(DAYPACK), 'Details');
  expect(value(german, 'DisplayName')).toBe('Tagesrucksack Ridgeline 28 L');
  expect(value(german, 'Description')).toMatch(/^A light, weatherproof daypack/);
  const japanese = await api.with({ Language: 'ja-JP' }).view(DAYPACK);
  expect(column(child(japanese, 'SellableItemVariants'), 'Color')[0]).toBe('スレート');
});

test('one category needs a second page, and the seasonal one shares its items', async () => {
  const listed = (name) =>
    engine.store.relationships.from(`Entity-Category-TrailAndField-${name}`, ['CategoryToSellableItem']);
  expect((await listed('Jackets')).length).toBeGreaterThan(25);
  const seasonal = await listed('WinterEssentials');
  expect(seasonal.length).toBeGreaterThan(10);
  for (const { targetId } of seasonal)
    expect(await engine.store.relationships.to(targetId, ['CategoryToSellableItem'])).toHaveLength(2);
});

test('drinkware has a composed section, with live values', async () => {
  const bottle = await api.with({ Environment: 'Shops' }).view('Entity-SellableItem-BT1905');
  expect(value(child(bottle, 'Drinkware'), 'Capacity')).toBe('500');
});
