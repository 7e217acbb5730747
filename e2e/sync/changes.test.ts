import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { listPricesOf, parentsOf, variantsOf } from '../../src/engine/plugins/catalog/index.ts';
import { writeTable } from '../../src/engine/plugins/tabular/index.ts';
import { child, value } from '../support/api.ts';
import { itemId, syncScene } from './support.ts';

describe('as drafts', () => {
  const scene = syncScene();
  const parents = async (id) => (await parentsOf(scene.engine.ctx, id)).map(({ Name }) => Name);

  test('every change, from CSV, TSV and XLSX in name order', async () => {
    scene.write(
      '2.csv',
      'Change,Catalog,Category,Parent,Item,Display name,Display name (de-DE),Price USD,Tags,Brand,# Note',
      'add category,Garden,Seeds,,,All seeds,Saatgut,,,,new range',
      'add category,Garden,Herbs,Seeds',
      'add category,Garden,Old',
      'add category,Garden,Older,Old',
      'Add Item,Garden,Herbs,,24-MB01,Basil,Basilikum,2.50,"green, annual",Acme',
      'add item,Garden,Older,,mint,Mint',
      'add item,Garden,,,dill,Dill',
    );
    scene.write(
      '10.tsv',
      'Change\tItem\tCatalog\tCategory',
      'put item\t24-MB01\tGarden\tTools',
      'put item\t24-MB01\tGarden',
      'take out item\t24-MB01\tGarden\tHerbs',
      'delete item\tdill',
      'delete category\t\tGarden\tOld',
    );
    const header = ['Change', 'Item', 'Brand', 'ListPrice.USD', 'Listenpreis (EUR)', 'Weight'];
    const row = ['update item', '24-MB01', '(clear)', '(clear)', { number: '2.2' }, { number: '0.05' }];
    writeFileSync(join(scene.folder, '11.xlsx'), (await writeTable('xlsx', header, [row])).bytes);
    expect(await scene.sync()).toMatchObject({ status: 'done', errors: [], warnings: [] });

    const basil = await scene.find('24-MB01');
    expect(basil).toMatchObject({ Name: 'Basil', Brand: '', Tags: ['green', 'annual'], Published: false });
    expect(listPricesOf(basil)).toEqual([{ CurrencyCode: 'EUR', Amount: '2.20' }]);
    const german = scene.editor.with({ Language: 'de-DE' });
    const nameOf = async (id) => value(child(await german.view(id), 'Details'), 'DisplayName');
    expect([await nameOf(basil.Id), await nameOf('Entity-Category-Garden-Seeds')]).toEqual(['Basilikum', 'Saatgut']);
    expect(await parents(basil.Id)).toEqual(['Tools', 'Garden']);
    expect(await parents('Entity-Category-Garden-Herbs')).toEqual(['Seeds']);
    expect([await scene.find('dill'), (await scene.find('mint')).Name]).toEqual([undefined, 'Mint']);
    expect(await scene.engine.store.entities.heads('Entity-Category-Garden-Older')).toEqual([]);
  });

  test('an update of a live item or its variant starts one draft, and one that changes nothing starts none', async () => {
    const id = await scene.item('hoe');
    await scene.editor.run(id, 'AddSellableItemVariant', { VariantId: 'long' });
    await scene.admin.publish(id);
    await scene.apply('same.csv', 'Change,Item,Name', 'update item,hoe,hoe');
    expect((await scene.find('hoe')).Published).toBe(true);
    await scene.apply(
      'hoe.csv',
      'Change,Item,Variant,Description',
      'update item,hoe,,Sharp',
      'update item,hoe,long,2 m',
    );
    const draft = await scene.find('hoe');
    expect([draft.EntityVersion, draft.Description, variantsOf(draft)[0].Description]).toEqual([2, 'Sharp', '2 m']);
    expect((await scene.find('hoe', 'live')).Description).toBe('');
  });

  test('a bad row is reported by file, line and column, leaves nothing behind and stops nothing', async () => {
    await scene.editor.run(await scene.bundle('kit'), 'AssociateSellableItemToBundle', {
      SellableItem: await scene.item('part'),
    });
    const { errors, warnings } = await scene.apply(
      'bad.csv',
      'Change,Item,Variant,Catalog,Category,Name,Price USD,gtin8',
      'add item,rake,,Garden,,Rake,"1,50",12',
      'add item,a/b,,Garden,,Slash',
      'add item,part,,Garden,,Again',
      'add item,fork,,Garden,Nowhere,Fork',
      'add item,fork,,Garden',
      'add category,,,Garden,A & B',
      'update item,part,,,,(clear)',
      'update item,part,none,,,Name',
      'delete item,part,one',
      'delete item,part',
      'take out item,part,,Garden',
      'paint item,part',
      'update item,part,,,,Part,1,,stray',
      'add item,saw,,Garden,,Saw,,12345678',
    );
    expect(errors.map((error) => error.replace('bad.csv:', ''))).toEqual([
      ...['2:Price USD:NotANumber', '2:gtin8:Digits8', '3:Item:NotAnId', '4:Item:EntityExists', '5:Category:Category'],
      ...['6:DisplayName:Required', '7:Category:AlphanumericOnly_NameValidationError', '8:Name:Required'],
      ...['9:Variant:PartNotFound', '10:Variant:UnusedCell', '11:Item:InBundle', '12:Item:NotThere'],
      ...['13:Change:UnknownChange', '14:I:UnusedCell'],
    ]);
    expect(warnings).toEqual(['bad.csv:15:Doubt']);
    const names = await Promise.all(['rake', 'part', 'saw'].map(async (id) => (await scene.find(id))?.Name));
    expect(names).toEqual([undefined, 'part', 'Saw']);
  });

  test('a failed attempt undoes its own writes, and no others of its transaction', async () => {
    await scene.engine.store.transaction(async (store) => {
      await store.receipts.put('probe', ['kept'], 1);
      const failing = store.attempt(({ receipts }) =>
        receipts.put('probe', ['lost'], 1).then(() => Promise.reject(new Error('No'))),
      );
      await expect(failing).rejects.toThrow('No');
    });
    expect([...(await scene.engine.store.receipts.all('probe')).keys()]).toEqual(['kept']);
  });
});

describe('with publish', () => {
  const scene = syncScene({ publish: true });

  test('changes go live, but never with someone’s draft', async () => {
    await scene.editor.run(await scene.liveItem('axe'), 'EditSellableItem', { Description: 'Unapproved' });
    const { warnings } = await scene.apply(
      'a.csv',
      'Change,Item,Catalog,Name,Brand',
      'add item,pot,Garden,Pot',
      'update item,pot,,,Acme',
      'update item,axe,,,Acme',
    );
    expect(warnings).toEqual(['a.csv:4:StaysDraft']);
    expect((await scene.find('pot', 'live')).Brand).toBe('Acme');
    expect(await scene.find('axe', 'live')).toMatchObject({ Brand: '', Description: '' });
    expect(await scene.engine.store.entities.find(itemId('axe'), 'latest')).toMatchObject({ Brand: 'Acme' });
  });
});
