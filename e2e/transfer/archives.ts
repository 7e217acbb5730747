import { strFromU8, strToU8, unzipSync, zipSync } from 'fflate';
import { LosslessNumber, parse, stringify } from 'lossless-json';
import { onTestFinished } from 'vitest';
import { exportArchive, importArchive } from '../../src/engine/plugins/transfer/index.ts';
import { startEngine } from '../support/engine.ts';

// Archives in the SDK's dialect, made and read without the code under test.

export const core = (name) => `Sitecore.Commerce.Core.${name}, Sitecore.Commerce.Core`;
export const plugin = (name, area = 'Catalog') =>
  `Sitecore.Commerce.Plugin.${area}.${name}, Sitecore.Commerce.Plugin.${area}`;
export const list = (type, $values) => ({ $type: `System.Collections.Generic.List\`1[[${type}]], mscorlib`, $values });
export const exact = (digits) => new LosslessNumber(digits);
export const components = (...values) => list(core('Component'), values);
export const policies = (...values) => list(core('Policy'), values);
export const tag = (Name, Excluded = false) => ({ $type: core('Tag'), Name, Excluded });

export function entity(type, FriendlyId, fields = {}) {
  return {
    $type: plugin(type),
    ...{ Id: `Entity-${type}-${FriendlyId}`, FriendlyId, UniqueId: `${FriendlyId}-v${fields.EntityVersion ?? 1}` },
    ...{ Name: FriendlyId.split('-').at(-1), DisplayName: FriendlyId, CreatedBy: '', UpdatedBy: '' },
    ...{ Version: 1, EntityVersion: 1, Published: true, IsPersisted: true },
    ...{ DateCreated: '2020-01-02T03:04:05.1234567+00:00', DateUpdated: '2020-02-03T04:05:06.7654321+00:00' },
    ...{ Components: components(), Policies: policies() },
    ...fields,
  };
}

export const item = (id, fields) =>
  entity('SellableItem', id, { ProductId: id, Brand: '', Tags: list(core('Tag'), []), ...fields });

export const priced = (Amount, extra = {}) => ({
  $type: plugin('ListPricingPolicy', 'Pricing'),
  PolicyId: 'prices',
  Prices: list(core('Money'), [{ $type: core('Money'), CurrencyCode: 'USD', Amount, ...extra }]),
});

export const variants = (...children) => ({
  $type: plugin('ItemVariationsComponent'),
  Id: 'variants',
  ChildComponents: components(...children.map((child) => ({ $type: plugin('ItemVariationComponent'), ...child }))),
});

export const link = (RelationshipType, SourceId, ...targets) => ({
  $type: plugin('ImportRelationshipsArgument'),
  ...{ SourceId, SourceEntityVersion: 1, TargetIds: list('System.String, mscorlib', targets), RelationshipType },
});

export const texts = (byLanguage) =>
  list(
    core('Parameter'),
    Object.entries(byLanguage).map(([Key, Value]) => ({ $type: core('Parameter'), Key, Value })),
  );

export const SHOP = 'Entity-Catalog-Shop';
export const TEA = 'Entity-Category-Shop-Tea';
export const POT = 'Entity-SellableItem-pot';
export const CUP = 'Entity-SellableItem-cup';

/** A small catalog's entries. `changes` replaces the records of an entry, or adds one. */
export function shop(changes = {}) {
  return {
    'SellableItem.1.json': [item('pot', { Policies: policies(priced(exact('19.90'))) }), item('cup')],
    'Relationships/Relationships.1.json': [
      link('CatalogToCategory', SHOP, TEA),
      link('CategoryToSellableItem', TEA, POT, CUP),
    ],
    'Category.1.json': [entity('Category', 'Shop-Tea', { Description: '' })],
    'Catalog.1.json': [entity('Catalog', 'Shop', { PriceBookName: '' })],
    ...changes,
  };
}

export const entryText = (records) => stringify(list(records[0]?.$type, records), null, 2);

/** An entry is a list of records, or its text. */
export function zip(entries, options) {
  const files = Object.entries(entries).map(([name, content]) => [
    name,
    strToU8(typeof content === 'string' ? content : entryText(content)),
  ]);
  return zipSync(Object.fromEntries(files), options);
}

export function recordsIn(bytes, kind, read = parse) {
  const files = unzipSync(bytes, { filter: ({ name }) => name.startsWith(kind) });
  return Object.values(files).flatMap((file) => read(strFromU8(file)).$values);
}

export const part = (parts, name) => parts.$values.find(({ $type }) => $type.includes(`.${name},`));

export async function transferEngine(options) {
  const engine = await startEngine(options);
  const inWords = (phrases) => phrases.map(({ key, values }) => engine.ctx.t(key, values));
  return {
    ...engine,
    async import(archive, flags) {
      const report = await importArchive(engine.ctx, archive instanceof Uint8Array ? archive : zip(archive), flags);
      return { ...report, errors: inWords(report.errors), warnings: inWords(report.warnings) };
    },
    export: async (flags) => (await exportArchive(engine.ctx, flags)).bytes,
    find: (id, which = 'latest') => engine.store.entities.find(id, which),
  };
}

/** An empty installation that lasts for one test. */
export async function freshEngine(options) {
  const engine = await transferEngine(options);
  onTestFinished(() => engine.stop());
  return engine;
}
