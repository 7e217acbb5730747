import { expect, test } from 'vitest';
import { action, choices, column, problems, rowIds } from '../support/api.ts';
import { sharedScene } from '../support/scene.ts';

const shops = [{ name: 'Storefront', languages: ['en'], currencies: ['USD', 'JPY', 'KWD'] }];
const scene = sharedScene({ settings: { shops } });
const table = (id, itemId) => scene.editor.view(id, 'SellableItemListPricing', { itemId });
const add = (id, Currency, ListPrice, itemId) =>
  scene.editor.attempt(id, 'AddSellableItemListPrice', { Currency, ListPrice }, { itemId });
const money = (currency, amount) => `{"CurrencyCode":"${currency}","Amount":${amount}}`;

test('a price is added, edited and removed, with every digit kept', async () => {
  const id = await scene.item('exact');
  await add(id, 'USD', '1299.5');
  await add(id, 'KWD', '1.234');
  expect(column(await table(id), 'ListPrice')).toEqual([money('USD', '1299.50'), money('KWD', '1.234')]);

  const large = money('USD', '12345678901234567.89');
  await scene.editor.run(id, 'EditSellableItemListPrice', { ListPrice: large }, { itemId: '|USD' });
  await scene.editor.run(id, 'RemoveSellableItemListPrice', {}, { itemId: '|KWD' });
  expect(column(await table(id), 'ListPrice')).toEqual([large]);
});

test.each([
  ['USD', '1.234', 'USD amounts have at most 2 decimals'],
  ['JPY', '10.5', 'JPY amounts have no decimals'],
  ['USD', '1.299,50', 'dot for decimals'],
  ['USD', '-1', 'at least 0'],
  ['USD', '', 'is required'],
  ['USD', money('JPY', 5), 'must be in USD'],
  ['', '5', 'Currency is required'],
  ['EUR', '5', 'not one of the choices'],
])('%s %s is refused: %s', async (currency, amount, reason) => {
  const { Messages } = await add(await scene.item(reason), currency, amount);
  expect(Messages[0]).toMatchObject({ Code: 'ValidationError', Text: expect.stringContaining(reason) });
});

test('there is one price per currency', async () => {
  const id = await scene.item('full');
  await add(id, 'USD', '0');
  expect(choices(await scene.editor.form(id, 'AddSellableItemListPrice'), 'Currency')).toEqual(['JPY', 'KWD']);
  expect((await add(id, 'USD', '2')).ResponseCode).toBe('Error');

  for (const currency of ['JPY', 'KWD']) await add(id, currency, '1');
  expect(action(await table(id), 'AddSellableItemListPrice').IsEnabled).toBe(false);
});

test('a variant shows its own price, else its item’s', async () => {
  const id = await scene.item('sized');
  for (const VariantId of ['S', 'L']) await scene.editor.run(id, 'AddSellableItemVariant', { VariantId });
  await add(id, 'USD', '5');
  await add(id, 'USD', '7', 'L');

  expect(rowIds(await table(id, 'L'))).toEqual(['L|USD']);
  const variants = await scene.editor.view(id, 'SellableItemVariants');
  expect(column(variants, 'ListPrice')).toEqual([money('USD', '5.00'), money('USD', '7.00')]);
});

test('a removal that names one currency never removes another', async () => {
  const id = await scene.item('named');
  for (const currency of ['USD', 'JPY']) await add(id, currency, '5');
  const form = await scene.editor.form(id, 'RemoveSellableItemListPrice');
  const Properties = [form.Properties[0], { Name: 'Currency', Value: 'JPY' }];

  expect(problems(await scene.editor.submit({ ...form, Properties }))).toEqual(['Currency: ReadOnlyValue']);
  expect(rowIds(await table(id))).toEqual(['|USD', '|JPY']);
});
