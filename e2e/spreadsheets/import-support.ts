import { randomUUID } from 'node:crypto';
import { runHere } from '../../src/engine/core/index.ts';
import { importJob, undoImportJob } from '../../src/engine/plugins/spreadsheets/index.ts';

export const itemId = (id) => `Entity-SellableItem-${id}`;
const EVERY = { skip: 0, top: 100_000 };
const TYPES = ['Catalog', 'Category', 'SellableItem', 'InventorySet', 'InventoryInformation'];

/** Imports and reads as one user of a running engine. */
export function importer(engine, name = 'mia', roles = ['Merchandiser'], options = {}) {
  const context = () => engine.engine.context({ name, roles: ['Commerce Business User', ...roles] }, options);
  const { entities, relationships, runNotes, reviews, files } = engine.store;
  const find = (id, which = 'latest') => entities.find(id, which);

  async function told(run) {
    const notes = async (kind) => (await runNotes.page(run.id, kind, EVERY)).items;
    const { t } = context();
    const worded = (problems = []) => problems.map(({ key, values, ...place }) => ({ ...place, text: t(key, values) }));
    const [errors, warnings] = [worded(await notes('error')), worded(await notes('warning'))];
    const [failure, summary] = [run.outcome.failure, run.outcome.summary].map((it) =>
      worded(it).map(({ text }) => text),
    );
    return {
      run,
      status: run.status,
      ...run.outcome.result,
      errors,
      warnings,
      failure,
      summary,
      changes: await notes('change'),
    };
  }

  async function pathOf(id) {
    const [link] = await relationships.to(id, ['CatalogToCategory', 'CategoryToCategory']);
    return [...(link ? [await pathOf(link.sourceId)] : []), (await find(id)).DisplayName].join(' > ');
  }

  return {
    context,
    find,
    item: (id, which) => find(itemId(id), which),
    async import(content, { name: fileName = 'products.csv', job = importJob, ...input } = {}) {
      const file = { id: randomUUID(), name: fileName, contentType: '', owner: name, bytes: Buffer.from(content) };
      await files.add(file, new Date());
      const request = { fileId: file.id, choices: {}, publish: false, dryRun: false, ...input };
      return told(await runHere(context(), job, request));
    },
    undo: async ({ run }, watch) => told(await runHere(context(), undoImportJob, { runId: run.id }, watch)),
    async places(id) {
      const links = await relationships.to(itemId(id), ['CatalogToSellableItem', 'CategoryToSellableItem']);
      return (await Promise.all(links.map(({ sourceId }) => pathOf(sourceId)))).sort();
    },
    async stock(id) {
      const links = await relationships.from(itemId(id), ['SellableItemToInventoryInformation']);
      return Promise.all(links.map(async ({ targetId }) => (await find(targetId)).Quantity));
    },
    /** All versions, links and reviews of the catalogs and their stock. */
    async snapshot({ counters = true } = {}) {
      const state = {};
      for (const id of (await Promise.all(TYPES.map((type) => entities.idsOfType(type)))).flat()) {
        const versions = (await entities.versions(id)).map((it) => (counters ? it : { ...it, Version: 0 }));
        const live = (await find(id, 'live'))?.EntityVersion;
        state[id] = { versions, live, links: await relationships.from(id), reviews: await reviews.of(id) };
      }
      return state;
    },
  };
}

/** `<prefix>1000` and so on, each with a price, a category and stock. */
export function manyRows(prefix, count) {
  const rows = Array.from(
    { length: count },
    (_, index) => `${prefix}${1000 + index},Thing ${index},${index}.50,Things > Lot ${index % 7},${index}`,
  );
  return ['SKU,Name,Price USD,Category,Stock', ...rows].join('\n');
}
