import fc from 'fast-check';
import { strFromU8, unzipSync } from 'fflate';
import { expect, test } from 'vitest';
import { createEntity, newComponent, newEntity } from '../../src/engine/core/index.ts';
import { catalogPlugin } from '../../src/engine/plugins/catalog/index.ts';
import { COMPONENT_SHAPES, ENTITY_SHAPES, POLICY_SHAPES } from '../../src/engine/plugins/transfer/sitecore/shapes.ts';
import { skipsBulk } from '../support/databases.ts';
import * as a from './archives.ts';
import { CUP, exact, freshEngine, item, part, POT, recordsIn, SHOP, shop, TEA } from './archives.ts';

const exportedItem = (bytes, id) => recordsIn(bytes, 'SellableItem').findLast((record) => record.Id === id);

test('what Endcap does not know survives edits, digit for digit', async () => {
  const engine = await freshEngine();
  const badge = { $type: 'Acme.Badge, Acme', Id: 'b', Type: 'gold', Rate: exact('0.1000000000000000055511151231') };
  const namesake = { $type: 'Acme.ImagesComponent, Acme', Id: 'i', Images: exact('3') };
  const always = { $type: a.plugin('AvailabilityAlwaysPolicy', 'Availability'), PolicyId: 'p' };
  const pot = item('pot', {
    Legacy: { Serial: exact('9007199254740993'), None: null },
    Tags: a.list(a.core('Tag'), [a.tag('old'), a.tag('sale', true), a.tag(undefined)]),
    Components: a.components(badge, namesake),
    Policies: a.policies(a.priced(exact('5.0'), { Note: 'net' }), always),
  });
  await engine.import(shop({ 'SellableItem.1.json': [pot, item('cup')] }));
  const api = await engine.as('mia', 'Merchandiser');
  await api.run(POT, 'EditSellableItem', { Tags: '["sale","new"]' });

  const record = exportedItem(await engine.export(), POT);
  expect(record.Legacy).toEqual(pot.Legacy);
  expect(record.Tags.$values).toEqual([a.tag('sale', true), a.tag('new'), a.tag(undefined)]);
  expect(record.Components.$values.slice(0, 2)).toEqual([badge, namesake]);
  expect(record.Policies).toEqual(pot.Policies);
  expect(JSON.stringify(record)).not.toContain('Workflow');
});

test('live and draft survive, and an untouched export changes nothing', async () => {
  const [source, target] = [await freshEngine(), await freshEngine()];
  await source.import(shop());
  const api = await source.as('mia', 'Merchandiser');
  await api.with({ Language: 'de-DE' }).run(POT, 'EditSellableItem', { DisplayName: 'Kanne' });
  await api.run(POT, 'EditSellableItemSpecifications', { Weight: '1.250' });
  await api.run(POT, 'EditSellableItemDisplayProperties', { Color: 'Red' });
  const bytes = await source.export();
  const specifications = part(exportedItem(bytes, POT).Components, 'ItemSpecificationsComponent');
  expect(specifications).toMatchObject({ $type: a.plugin('ItemSpecificationsComponent'), Weight: exact('1.250') });
  expect(part(exportedItem(bytes, POT).Components, 'DisplayPropertiesComponent').DisplayOnSite).toBe(true);

  expect(await source.import(bytes)).toMatchObject({ updated: 0, unchanged: 4, linksAdded: 0, warnings: [] });
  expect(await target.import(bytes)).toMatchObject({ created: 4, warnings: [] });
  expect((await target.find(POT, 'live')).Translations).toBeUndefined();
  expect(await target.find(POT)).toMatchObject({
    Published: false,
    Translations: { DisplayName: { 'de-DE': 'Kanne' } },
  });
  expect(recordsIn(await target.export(), '')).toEqual(recordsIn(bytes, ''));
});

test('an item made in Endcap is whole, with the data of any plugin', async () => {
  const [source, target] = [await freshEngine(), await freshEngine()];
  await source.import(shop());
  const SET = 'Entity-SellableItem-set';
  const Translations = { DisplayName: { 'fr-FR': 'Petit' } };
  const care = newComponent('CareComponent', {
    Steps: [{ Degrees: 40.5 }],
    Translations: { Hint: { 'de-DE': 'Kalt' } },
  });
  const Components = [
    care,
    newComponent('ItemVariationsComponent', {
      Components: [{ Type: 'ItemVariationComponent', Id: '7', Translations }],
    }),
    newComponent('BundleComponent', {
      BundleItems: [POT, `${CUP}|S`].map((id) => ({ SellableItemId: id, Quantity: 2 })),
    }),
  ];
  const Policies = [{ Type: 'AgePolicy', Years: 18 }];
  await createEntity(
    source.ctx,
    newEntity(source.ctx, 'SellableItem', 'set', { ProductId: 'set', IsBundle: true, Rating: 4, Components, Policies }),
  );
  await source.store.relationships.add({ type: 'CategoryToSellableItem', sourceId: TEA, targetId: SET });

  const bytes = await source.export();
  const [record, [category], [catalog]] = [
    exportedItem(bytes, SET),
    recordsIn(bytes, 'Category'),
    recordsIn(bytes, 'Catalog'),
  ];
  expect(record).toMatchObject({
    ParentCatalogList: catalog.SitecoreId,
    ParentCategoryList: category.SitecoreId,
    ItemVariations: '7',
  });
  expect(category.ChildrenSellableItemList.split('|')[2]).toBe(record.SitecoreId);
  expect(part(record.Components, 'CatalogsComponent').ChildComponents.$values).toMatchObject([{ Name: 'Shop' }]);
  const links = recordsIn(bytes, 'Relationships').map((it) => [
    it.RelationshipType,
    it.SourceId,
    ...it.TargetIds.$values,
  ]);
  expect(links.filter(([type]) => type.includes('Bundle'))).toEqual([
    ['SellableItemToBundle', CUP, SET],
    ['SellableItemToBundle', POT, SET],
    ['BundleToSellableItem', SET, POT],
    ['BundleToSellableItemVariant', SET, CUP],
  ]);
  // A numeric key must not come before `$type`.
  expect(strFromU8(unzipSync(bytes)['LocalizationEntity.1.json'])).not.toContain('{"7"');

  expect(await source.import(bytes)).toMatchObject({ updated: 0, warnings: [] });
  await target.import(bytes);
  const imported = await target.find(SET);
  expect(imported).toMatchObject({ Rating: 4, Policies });
  expect(imported.Components.slice(0, 3)).toMatchObject(Components.slice(0, 3));
  expect(await target.store.relationships.from(SET)).toHaveLength(2);
});

test('one catalog is exported with only what belongs to it', async () => {
  const engine = await freshEngine();
  const OTHER = 'Entity-Catalog-Other';
  await engine.import(
    shop({
      'Catalog.2.json': [a.entity('Catalog', 'Other')],
      'Relationships/Relationships.2.json': [a.link('CatalogToSellableItem', OTHER, CUP)],
    }),
  );
  const records = recordsIn(await engine.export({ catalog: 'Other' }), '');
  expect(records.map((record) => record.Id ?? record.SourceId)).toEqual([OTHER, OTHER, CUP]);
  expect(JSON.stringify(records)).not.toContain(SHOP);
  await expect(engine.export({ catalog: 'Nope' })).rejects.toThrow('UnknownCatalog');
});

test('every field of the catalog’s sections has its place in a Sitecore type', () => {
  for (const { component, policy, pages, fields } of catalogPlugin.sections) {
    const holder = ENTITY_SHAPES.get(pages[0]) ?? COMPONENT_SHAPES.get('ItemVariationComponent');
    const shape = policy ? POLICY_SHAPES.get(policy) : component ? COMPONENT_SHAPES.get(component) : holder;
    expect(Object.keys(shape.fields)).toEqual(expect.arrayContaining(Object.keys(fields)));
  }
});

test.skipIf(skipsBulk)('any record comes back with the same values', async () => {
  const engine = await freshEngine();
  const text = fc.string({ unit: 'grapheme', maxLength: 8 });
  const amount = fc.stringMatching(/^(0|[1-9]\d{0,17})(\.\d{1,10})?$/).map(exact);
  const name = fc.stringMatching(/^[a-z\d]{1,6}$/);
  const fields = (value) => fc.dictionary(name, value, { maxKeys: 3, noNullPrototype: true });
  const { json } = fc.letrec((tie) => ({
    json: fc.oneof(
      { maxDepth: 3 },
      text,
      amount,
      fc.boolean(),
      fc.constant(null),
      fc.array(tie('json'), { maxLength: 3 }),
      fields(tie('json')),
    ),
  }));
  const tags = fc.array(fc.tuple(text, fc.boolean()), { maxLength: 4 });
  let count = 0;
  const property = fc.asyncProperty(text, amount, tags, fields(json), async (Description, price, tagged, unknown) => {
    const custom = { $type: 'Acme.Custom, Acme', Id: 'c', ...unknown };
    const Tags = a.list(
      a.core('Tag'),
      tagged.map(([Name, Excluded]) => a.tag(Name, Excluded)),
    );
    const content = { Description, Tags, Policies: a.policies(a.priced(price, unknown), custom), ...unknown };
    const variant = a.variants({ Id: 'v', Disabled: false, ChildComponents: a.components(custom), ...content });
    const record = item(`i${count++}`, { ...content, Components: a.components(variant) });
    expect((await engine.import({ 'SellableItem.1.json': [record] })).errors).toEqual([]);

    const exported = exportedItem(await engine.export(), record.Id);
    for (const [field, value] of Object.entries(content)) expect(exported[field]).toEqual(value);
    expect(exported.Components.$values[0]).toEqual(variant);
    expect(await engine.import({ 'SellableItem.1.json': [exported] })).toMatchObject({ unchanged: 1 });
  });
  await fc.assert(property, { seed: 20, numRuns: 40 });
});
