import { expect, test } from 'vitest';
import { child, value } from '../support/api.ts';
import * as a from './archives.ts';
import { CUP, freshEngine, item, link, POT, SHOP, shop, TEA } from './archives.ts';

const withPot = (...versions) => shop({ 'SellableItem.1.json': [...versions, item('cup')] });
const renamed = withPot(item('pot', { DisplayName: 'Teapot' }));

test('a new catalog is live, with exact prices, its order and a history', async () => {
  const engine = await freshEngine();
  expect(await engine.import(shop())).toEqual({
    kind: 'catalog',
    counts: { catalogs: 1, categories: 1, items: 2, variants: 0, inventoryRecords: 0 },
    ...{ created: 4, updated: 0, unchanged: 0, linksAdded: 3, errors: [], warnings: [] },
  });
  expect((await engine.find(POT, 'live')).Policies[0].Prices).toEqual([{ CurrencyCode: 'USD', Amount: '19.90' }]);
  expect((await engine.store.relationships.from(TEA)).map((it) => it.targetId)).toEqual([POT, CUP]);
  const page = await (await engine.as('mia', 'Merchandiser')).view(POT);
  expect(child(page, 'History').ChildViews.map((entry) => entry.DisplayName)).toEqual(['Imported']);
  expect(value(child(page, 'Summary'), 'DateCreated')).toContain('2020-01-02T03:04:05');
});

test('versions keep their numbers, dates, flags and translations', async () => {
  const engine = await freshEngine();
  const DateUpdated = '2021-06-01T02:00:00.0000001+02:00';
  const localization = (EntityVersion, name) => ({
    ...{ $type: a.core('LocalizationEntity'), Id: 'Entity-LocalizationEntity-SellableItem-pot', EntityVersion },
    RelatedEntity: { EntityTarget: POT },
    Properties: {
      $type: 'Dictionary',
      DisplayName: a.texts({ 'en-US': 'pot', de: name, 'fr-CA': 'Pot', 'ja-JP': '' }),
    },
  });
  const report = await engine.import({
    ...withPot(
      item('pot', { EntityVersion: 5, Version: 9, Published: false, DateUpdated }),
      item('pot', { EntityVersion: 2 }),
    ),
    'LocalizationEntity.1.json': [localization(2, 'Topf'), localization(5, 'Kanne')],
  });
  expect(report).toMatchObject({ created: 4, counts: { items: 2 }, errors: [], warnings: [] });
  const [draft, live] = await engine.store.entities.versions(POT);
  expect(draft).toMatchObject({ EntityVersion: 5, Version: 9, Published: false });
  expect(draft.DateUpdated).toBe('2021-06-01T00:00:00.0000001Z');
  expect(draft.Translations).toEqual({ DisplayName: { 'de-DE': 'Kanne', 'fr-CA': 'Pot' } });
  expect(live).toMatchObject({ EntityVersion: 2, Published: true, Translations: { DisplayName: { 'de-DE': 'Topf' } } });
});

test('publish makes live what the archive has unpublished', async () => {
  const engine = await freshEngine();
  await engine.import(withPot(item('pot', { Published: false })), { publish: true });
  expect(await engine.find(POT, 'live')).toMatchObject({ EntityVersion: 1 });
});

test('equal content is unchanged, however it is written', async () => {
  const engine = await freshEngine();
  await engine.import(shop());
  const Policies = a.policies({ ...a.priced(a.exact('19.9')), PolicyId: 'other' });
  const terse = item('pot', { Policies, Brand: undefined, Tags: null, Components: undefined, Version: 7 });
  expect(await engine.import(withPot(terse))).toMatchObject({ created: 0, updated: 0, unchanged: 4, linksAdded: 0 });
  expect(await engine.store.entities.heads(POT)).toHaveLength(1);
});

test('a change becomes a draft once, and goes live with publish', async () => {
  const engine = await freshEngine();
  await engine.import(shop());
  const first = await engine.find(POT);
  expect(await engine.import(renamed)).toMatchObject({ updated: 1, unchanged: 3 });
  expect(await engine.find(POT)).toMatchObject({ EntityVersion: 2, Published: false, DisplayName: 'Teapot' });
  expect(await engine.import(renamed)).toMatchObject({ updated: 0 });
  expect(await engine.import(renamed, { publish: true })).toMatchObject({ updated: 1, unchanged: 3 });
  expect(await engine.find(POT, 'live')).toMatchObject({ EntityVersion: 2, DisplayName: 'Teapot' });
  expect(await engine.find(POT, 1)).toEqual(first);
});

test('a draft in progress is never overwritten', async () => {
  const engine = await freshEngine();
  await engine.import(shop());
  await (await engine.as('mia', 'Merchandiser')).run(POT, 'EditSellableItem', { Brand: 'Mine' });
  const draft = await engine.find(POT);
  expect(await engine.import(shop(), { publish: true })).toMatchObject({ unchanged: 4, warnings: [] });
  expect(await engine.import(renamed)).toMatchObject({
    updated: 1,
    warnings: [expect.stringMatching(/^Drafts.*pot$/)],
  });
  expect(await engine.find(POT, 2)).toEqual(draft);
  expect(await engine.find(POT)).toMatchObject({ EntityVersion: 3, DisplayName: 'Teapot', Published: false });
});

test('a dry run reports what the real run does, and stores nothing', async () => {
  const engine = await freshEngine();
  for (const archive of [shop(), renamed]) {
    const state = async () => [await engine.find(POT), await engine.store.history.recent(POT, 9)];
    const before = await state();
    const rehearsal = await engine.import(archive, { dryRun: true });
    expect(await state()).toEqual(before);
    expect(await engine.import(archive)).toEqual(rehearsal);
  }
});

test('relationship types get their proper names, and loose ends a warning', async () => {
  const engine = await freshEngine();
  const { warnings } = await engine.import(
    shop({
      'RelationshipDefinition.1.json': [a.entity('RelationshipDefinition', 'GoesWith')],
      'Relationships\\Relationships.2.json': [
        link('GOESWITH', POT, CUP, 'Entity-SellableItem-gone'),
        link('CATALOGTOSELLABLEITEM', SHOP, POT, TEA),
        link('SELLABLEITEMTOBUNDLE', POT, CUP),
      ],
      'notes.txt': 'Hello',
    }),
  );
  expect(await engine.store.relationships.from(POT)).toEqual([{ type: 'GoesWith', sourceId: POT, targetId: CUP }]);
  expect(await engine.store.relationships.from(SHOP, ['CatalogToSellableItem'])).toHaveLength(1);
  expect(warnings).toEqual([/notes\.txt/, /-gone/, /do not fit/].map((pattern) => expect.stringMatching(pattern)));
});

test('it reads a ZIP that someone unpacked, edited and zipped again', async () => {
  const engine = await freshEngine();
  const moved = Object.entries(shop()).map(([name, records]) => [`My export/${name}`, `\uFEFF${a.entryText(records)}`]);
  const litter = { 'My export/': '', 'My export/.DS_Store': 'x', '__MACOSX/My export/._Catalog.1.json': '\0\x05' };
  const report = await engine.import({ ...Object.fromEntries(moved), ...litter });
  expect(report).toMatchObject({ created: 4, linksAdded: 3, errors: [], warnings: [] });
});
