import { readFileSync } from 'node:fs';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { listPriceIn, variantsOf } from '../../src/engine/plugins/catalog/index.ts';
import { child, policy, value } from '../support/api.ts';
import { skipsBulk } from '../support/databases.ts';
import { HABITAT_ZIP, hasHabitat } from '../support/engine.ts';
import { recordsIn, transferEngine } from './archives.ts';

describe.skipIf(!hasHabitat || skipsBulk)('the Habitat catalog', () => {
  let engine, original, report, exported;
  beforeAll(async () => {
    engine = await transferEngine();
    original = readFileSync(HABITAT_ZIP);
    report = await engine.import(original);
    exported = await engine.export();
  });
  afterAll(() => engine.stop());

  test('is imported whole, and live', async () => {
    expect(report).toMatchObject({ created: 792, errors: [], warnings: [expect.stringContaining('(11)')] });
    expect(report.counts).toEqual({ catalogs: 1, categories: 101, items: 683, variants: 1047, inventoryRecords: 0 });
    const speaker = await engine.find('Entity-SellableItem-6042134', 'live');
    expect([listPriceIn(speaker, 'USD').Amount, variantsOf(speaker).length]).toEqual(['59.99', 4]);
    expect(await engine.find('Entity-SellableItem-6042260', 'live')).toMatchObject({ EntityVersion: 2 });
    const featured = 'Entity-Category-Habitat_Master-FeaturedProducts';
    expect(await engine.store.relationships.from(featured, ['CategoryToSellableItem'])).toHaveLength(11);
  });

  test('shows on pages and in search', async () => {
    const api = await engine.as('mia', 'Merchandiser');
    expect(child(await api.view('Entity-SellableItem-6001012'), 'SellableItemToBundle').ChildViews).toHaveLength(3);
    expect((await api.search('56042134')).ChildViews.length).toBeGreaterThan(0);
  });

  test('shows its relationships as lists, and the empty ones as one line', async () => {
    const api = await engine.as('mia', 'Merchandiser');
    const links = recordsIn(original, 'Relationships', JSON.parse);
    for (const { Name } of recordsIn(original, 'RelationshipDefinition')) {
      const { SourceId, TargetIds } = links.find((it) => it.RelationshipType === Name.toUpperCase());
      const page = await api.view(SourceId);
      expect(value(child(page, `CustomRelationship-${Name}`), 'Count')).toBe(String(TargetIds.$values.length));
      expect(policy(child(page, 'OtherRelationships'), 'PanelPolicy').EmptyText).toMatch(/^Still empty: \w+ /);
    }
  });

  test('is exported with every value it came with', () => {
    // The lists of parents and children are derived, and Sitecore's own are not always true.
    const isKept = ([name]) => !/^(Parent|Children)\w+List$/.test(name);
    for (const kind of ['Catalog', 'Category', 'SellableItem', 'RelationshipDefinition']) {
      const byId = new Map(recordsIn(exported, kind).map((record) => [record.Id, record]));
      for (const record of recordsIn(original, kind)) {
        expect(byId.get(record.Id)).toMatchObject(Object.fromEntries(Object.entries(record).filter(isKept)));
      }
    }
  });

  test('is exported with all its relationships', () => {
    const linksIn = (bytes) =>
      recordsIn(bytes, 'Relationships', JSON.parse)
        .flatMap((it) => it.TargetIds.$values.map((id) => `${it.RelationshipType.toUpperCase()} ${it.SourceId} ${id}`))
        .sort();
    expect(linksIn(exported)).toEqual(linksIn(original));
  });

  test('is unchanged by its own export', async () => {
    expect(await engine.import(exported)).toMatchObject({ created: 0, updated: 0, unchanged: 792, linksAdded: 0 });
  });
});
