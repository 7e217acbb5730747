import { afterAll, beforeAll, expect, test } from 'vitest';
import { demoPricingPlugin } from '../../src/engine/plugins/demo-pricing/index.ts';
import { column } from '../support/api.ts';
import { startEngine } from '../support/engine.ts';
import { inDays, sellPrice } from './support.ts';

let engine, api;
beforeAll(async () => {
  engine = await startEngine({ demo: true });
  api = await engine.as('pat', 'Pricer');
});
afterAll(() => engine?.stop());

test.each([
  ['FS3110M', 0, 1, 89],
  ['DF2906', 0, 1, 109],
  ['DF2906', 40, 1, 79],
  ['JK4110W', 0, 1, 179],
  ['SK3210', 20, 6, 14.5],
])('%s in %d days, at a quantity of %d, sells at %d', async (id, days, quantity, amount) => {
  const shops = api.with({ Environment: 'Shops', EffectiveDate: inDays(days) });
  const { body } = await shops.send('GET', `/api/SellableItems('TrailAndField,${id},')?quantity=${quantity}`);
  expect(sellPrice(body)).toBe(amount);
});

test('one snapshot awaits approval, also after a second start', async () => {
  await demoPricingPlugin.start(engine.ctx);
  expect(column(await api.view('', 'PricesAwaitingApproval'), 'DisplayName')).toEqual(['Socks by the pack']);
});
