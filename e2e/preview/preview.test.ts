import { expect, test } from 'vitest';
import { addBlock } from '../../src/engine/core/index.ts';
import { priceItem } from '../../src/engine/plugins/catalog/index.ts';
import { definePreviewTemplate, markup, previewPlugin } from '../../src/engine/plugins/preview/index.ts';
import { child, choices, fill, notices, policy, problems } from '../support/api.ts';
import { CATALOG, sharedScene, TOOLS } from '../support/scene.ts';

const template = (name, fits) =>
  definePreviewTemplate({ name, ...fits, render: ({ page }) => markup`${name}: ${page.name}` });
const kiosk = {
  name: 'kiosk',
  dependsOn: ['preview'],
  blocks: [template('Any', { channel: 'kiosk' }), template('Shelf', { channel: 'kiosk', entityType: 'Category' })],
};
const saleBlock = {
  name: 'Sale',
  when: (_, { date }) => date.getUTCFullYear() === 2001,
  run: (_, pricing) => void (pricing.sellPrice = { Amount: '7.5', CurrencyCode: 'USD' }),
};
const sale = { name: 'sale', dependsOn: ['catalog'], blocks: [addBlock(priceItem, saleBlock)] };
const channels = [
  { name: 'phone', width: 360, height: 640 },
  { name: 'kiosk', width: 1080, height: 1920 },
];
const scene = sharedScene({
  plugins: [kiosk, sale],
  settings: { preview: { channels }, withoutPlugins: ['pricing', 'inventory'] },
});

const ask = async (id, values, api = scene.editor) =>
  api.submit({ ...fill(await api.view(id, 'Preview'), values), ChildViews: [] });
const frame = async (id, values = {}, api) => (await ask(id, values, api)).Models[0].ChildViews[0];
const preview = async (...question) => policy(await frame(...question), 'PreviewPolicy');

test('it is a page of its own, not a panel of the entity’s', async () => {
  expect(child(await scene.editor.view(TOOLS), 'Preview')).toBeUndefined();
  expect(policy(await scene.editor.view(TOOLS, 'Preview'), 'PagePolicy').Breadcrumbs.at(-1).DisplayName).toBe('Tools');
  expect((await (await scene.engine.as('pat')).request(TOOLS, 'Preview')).status).toBe(403);
});

test('live shows what is approved, and says so when that is nothing', async () => {
  const id = await scene.liveItem('spade', { DisplayName: 'Old spade' });
  await scene.editor.run(id, 'EditSellableItem', { DisplayName: 'New spade' });
  expect(notices(await frame(id, { Content: 'Live' }))).toEqual([expect.stringContaining('Shoppers cannot see this')]);
  for (const above of [CATALOG, TOOLS]) await scene.admin.publish(above);
  expect(await preview(id, { Content: 'Live' })).toMatchObject({
    Html: expect.stringContaining('Old spade'),
    Edits: [],
  });
  expect((await preview(id)).Html).toContain('New spade');
  expect(choices(await scene.shops.view(id, 'Preview'), 'Content')).toEqual(['Live']);
  expect(problems(await ask(id, { Content: 'Draft' }, scene.shops))).toEqual([
    'Content: InvalidOrMissingPropertyValue',
  ]);
});

test('the price is that of the chosen date, which a storefront cannot choose', async () => {
  const catalog = await scene.catalog('Market');
  const id = await scene.item('can', {}, catalog);
  await scene.editor.run(id, 'AddSellableItemListPrice', { Currency: 'USD', ListPrice: '10' });
  for (const each of [catalog, id]) await scene.admin.publish(each);
  const then = '2001-06-01T00:00:00Z';
  expect((await preview(id, { Date: then })).Html).toMatch(/\$7\.50.*<s>.*\$10\.00/);
  expect((await preview(id)).Html).not.toContain('$7.50');
  const { body } = await scene.editor.with({ EffectiveDate: then }).send('GET', '/storefront/product?path=/market/can');
  expect(Number(body.price.sell.Amount)).toBe(10);
});

test('text stays text, and only editors get edits', async () => {
  const id = await scene.item('markup', { DisplayName: '<b>"Bold"</b>' });
  const { Html, Edits } = await preview(id);
  expect(Html).toContain('&#60;b&#62;&#34;Bold&#34;');
  expect(Html).not.toContain('<b>"Bold');
  expect(Edits.filter((edit) => edit.RefreshesAll)).toMatchObject([{ Id: 'DisplayName', Action: 'EditSellableItem' }]);
  expect(await preview(id, {}, scene.approver)).toMatchObject({
    Edits: [],
    Html: expect.not.stringContaining('data-edit'),
  });
});

test.each([
  ['de-DE', 'In den Warenkorb'],
  ['fr-FR', 'Ajouter au panier'],
  ['ja-JP', 'カートに入れる'],
])('the shop’s words are in %s', async (Language, words) => {
  expect((await preview(await scene.item(Language), { Language })).Html).toContain(words);
});

test('templates are chosen by type, then channel, with a fallback', async () => {
  const Channel = 'kiosk';
  expect(await preview(TOOLS, { Channel })).toMatchObject({ Html: 'Shelf: Tools', Width: 1080 });
  expect((await preview(CATALOG, { Channel })).Html).toBe('Any: Garden');
  expect((await preview(await scene.item('fork'), { Channel })).Html).toContain('Add to cart');
  expect((await preview(CATALOG)).Html).toContain('<!doctype html>');
});

test('a long list has pages', async () => {
  const shelf = await scene.category('Long');
  for (let number = 1; number <= 25; number++) await scene.item(`seed${number}`, {}, shelf);
  expect((await preview(shelf)).Links).toContain(`/entityView/Preview/${shelf}?Preview.Page=2`);
  expect((await preview(shelf, { Page: '2' })).Links.filter((link) => link.includes('seed'))).toEqual([
    expect.stringContaining('seed25'),
  ]);
});

test.each(['javascript:void(0)', '/shop{path}', 'http://{id}.localhost/', 'http://localhost/{unknown}'])(
  'the address %s is refused',
  (url) => {
    expect(() => previewPlugin.withSettings({ preview: { url } })).toThrow('preview.url');
  },
);
