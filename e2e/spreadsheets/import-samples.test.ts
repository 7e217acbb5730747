import { existsSync, readFileSync } from 'node:fs';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { findComponent } from '../../src/engine/core/index.ts';
import { imagesOf, listPricesOf, variantsOf } from '../../src/engine/plugins/catalog/index.ts';
import { startEngine } from '../support/engine.ts';
import { importer } from './import-support.ts';

const FOLDER = new URL('../../../shared/data/spreadsheets/', import.meta.url);
const prices = (holder) => Object.fromEntries(listPricesOf(holder).map((it) => [it.CurrencyCode, Number(it.Amount)]));

describe.skipIf(!existsSync(FOLDER))(
  'each sample gives its result in the store, and a second import changes nothing',
  () => {
    let engine, mia;
    beforeAll(async () => (mia = importer((engine = await startEngine()))));
    afterAll(() => engine.stop());

    async function imported(name, { errors = 0 } = {}) {
      const [bytes, input] = [readFileSync(new URL(name, FOLDER)), { name, catalog: name.split('-')[0] }];
      const first = await mia.import(bytes, input);
      expect(first.failure).toEqual([]);
      expect(first.errors).toHaveLength(errors);
      const before = await mia.snapshot();
      expect(await mia.import(bytes, input)).toMatchObject({
        created: 0,
        updated: 0,
        unchanged: first.created,
        changes: [],
      });
      expect(await mia.snapshot()).toEqual(before);
      return first;
    }

    test('Medusa', async () => {
      expect(await imported('medusa-exported-products-semicolon.csv')).toMatchObject({
        created: 2,
        counts: { items: 2, variants: 3 },
      });
      const options = (variant) => findComponent(variant, 'DisplayPropertiesComponent');
      const large = variantsOf(await mia.item('base-product')).find((it) => options(it).Size === 'large');
      expect([options(large).Color, prices(large)]).toEqual(['green', { DKK: 30, EUR: 45, USD: 100 }]);
    });

    test('Bagisto', async () => {
      expect(await imported('bagisto-products.xlsx')).toMatchObject({
        created: 22,
        counts: { items: 22, variants: 4 },
      });
      expect(prices(await mia.item('SP-001'))).toEqual({ USD: 14 });
      expect(variantsOf(await mia.item('CP-001')).map(({ Id }) => Id)).toEqual([
        'SP-005',
        'SP-006',
        'SP-007',
        'SP-008',
      ]);
      expect(await mia.places('SP-001')).toContainEqual(expect.stringMatching(/^bagisto > [^/]+ > [^/]+$/));
    });

    test('UnoPim', async () => {
      const { created, changes } = await imported('unopim-products-multi-locale.csv');
      const item = await mia.find(changes.find(({ entityId }) => entityId.includes('SellableItem')).entityId);
      expect([created, prices(item).USD, Object.keys(item.Translations.DisplayName).length]).toEqual([1, 50, 2]);
    });

    test('Shopify', async () => {
      const { created, warnings } = await imported('shopify-layout.csv');
      const [mug, jacket] = [await mia.item('river-mug'), await mia.item('fell-jacket')];
      expect([created, variantsOf(mug), prices(mug)]).toEqual([2, [], { USD: 14 }]);
      expect(findComponent(mug, 'IdentifiersComponent').gtin13).toBe('0012345678905');
      expect([variantsOf(jacket).length, imagesOf(jacket).length, await mia.stock('fell-jacket')]).toEqual([
        3,
        3,
        [3, 0, 0],
      ]);
      expect(warnings.filter(({ column, line }) => column === 'Variant Inventory Qty' && line === 5)).toHaveLength(1);
    });

    test('WooCommerce', async () => {
      expect(await imported('woocommerce-layout.csv')).toMatchObject({ created: 2, counts: { variants: 2 } });
      expect(await mia.places('trail-sock')).toEqual(['woocommerce > Clothing > Socks', 'woocommerce > Gifts']);
      expect([prices(await mia.item('tent-peg')), await mia.stock('trail-sock')]).toEqual([{ USD: 0.75 }, [12, 7]]);
    });

    test('German Excel', async () => {
      expect(await imported('german-excel.csv')).toMatchObject({ created: 3 });
      const ids = ['00417', '00418', '00419'];
      expect(await Promise.all(ids.map(async (id) => prices(await mia.item(id)).EUR))).toEqual([1249, 19.99, 0.43]);
      expect(await Promise.all(ids.map(mia.stock))).toEqual([[1200], [8], []]);
    });

    test('locale columns', async () => {
      expect(await imported('locale-columns.csv')).toMatchObject({ created: 2 });
      const [first, second] = [await mia.item('LAMP_01'), await mia.item('LAMP_02')];
      expect([first.DisplayName, prices(first), prices(second)]).toEqual([
        second.DisplayName,
        { EUR: 24, USD: 27.5 },
        { EUR: 18 },
      ]);
      expect(second.Translations.Description).toEqual({ 'fr-FR': 'Lanterne compacte' });
    });

    test('bad rows', async () => {
      const { errors, failedRowsFileId, ...tally } = await imported('bad-rows.csv', { errors: 4 });
      expect(tally).toMatchObject({ created: 2, failed: 4 });
      expect(errors.map(({ line }) => line)).toEqual([3, 4, 5, 6]);
      expect(errors[3]).toMatchObject({ column: 'ListPrice USD', text: expect.stringContaining('at most 2 decimals') });
      expect([(await mia.item('K100')).Name, (await mia.item('K103')).Name, await mia.item('K102')]).toEqual([
        'Kettle',
        '=1+1',
        undefined,
      ]);
      const mended = String((await engine.store.files.find(failedRowsFileId)).bytes)
        .replace('3.129', '3.12')
        .replace('free', '1');
      await mia.import(mended, { catalog: 'bad' });
      expect([(await mia.item('K101')).Name, (await mia.item('K102')).Name]).toEqual(['Kettle lid', '=1+1']);
    });
  },
);
