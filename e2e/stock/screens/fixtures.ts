import { readFile } from 'node:fs/promises';
import { fileURLToPath } from 'node:url';
import { test as base } from '@playwright/test';
import { EndcapApp, expect } from '../../../src/testing/index.ts';
import { ENVIRONMENTS, SHOP, startStockEngine } from '../engine/index.ts';
import { startStaticHost } from '../static-host.ts';

const root = fileURLToPath(new URL('../../../dist/shell', import.meta.url));

export const CATALOG = 'Entity-Catalog-Garden';
export const CUSTOMER = 'Entity-Customer-Fernhollow';
export const HELD_ORDER = 'Entity-Order-1002';
export const PRICE_CARD = 'Entity-PriceCard-Garden-Tools';
export const PROMOTION = 'Entity-Promotion-Garden-Spring';
export const SHOVEL = 'Entity-SellableItem-Shovel';
export const VOCABULARY = 'Entity-Vocabulary-All';

export const ADDRESS = {
  AddressName: 'Yard',
  Address1: '2 Mill Road',
  City: 'Larch',
  State: 'QC',
  ZipPostalCode: 'H0H',
};

/** The built shell on a static host, and a fresh stand-in on another origin. */
export const test = base.extend({
  dialect: ['10', { option: true }],
  async stock({ dialect }, provide) {
    const stock = await startStockEngine({ dialect });
    await provide(stock);
    await stock.close();
  },
  async app({ page, stock }, provide) {
    const config = { EngineUri: stock.url, EnvironmentName: ENVIRONMENTS[0], ShopName: SHOP };
    const host = await startStaticHost({ root, config });
    stock.allowOrigin(host.origin);
    const errors = [];
    page.on('pageerror', (error) => errors.push(error.message));
    await provide(new EndcapApp(page, host.url));
    await host.close();
    expect(errors).toEqual([]);
  },
});

export function saveAsColleague(stock, id, change) {
  change(stock.state.entities[id]);
  stock.state.entities[id].version += 1;
}

/** The text of the file that `start` makes the browser save. */
export async function downloaded(page, start) {
  const [download] = await Promise.all([page.waitForEvent('download'), start()]);
  return readFile(await download.path(), 'utf8');
}
