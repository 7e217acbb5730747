import { SYSTEM_USER } from '../../src/engine/core/engine.ts';
import { importJob } from '../../src/engine/plugins/spreadsheets/index.ts';
import { TOOLS } from '../support/scene.ts';

/** More than one transaction's worth. */
const PRODUCTS = Array.from({ length: 1100 }, (_, index) => `p${String(index).padStart(4, '0')}`);
export const PRODUCT_IDS = PRODUCTS.map((name) => `Entity-SellableItem-${name}`);

/** Creates an item, then submits, approves and edits it without end. */
export async function keepEditing(api, name, acknowledge) {
  const id = `Entity-SellableItem-${name}`;
  for (let version = 1; ; version++) {
    const Brand = `${name}brand${version}`;
    const write = { id, version, brand: Brand };
    if (version > 1) await api.run(id, 'EditSellableItem', { Brand });
    else await api.run(TOOLS, 'AddSellableItem', { ProductId: name, Name: name, DisplayName: name, Brand });
    acknowledge(write);
    await api.promote(id, 'AwaitingApproval');
    acknowledge({ ...write, states: ['Waiting', 'Live'] });
    await api.promote(id, 'Approved');
    acknowledge({ ...write, states: ['Live'] });
  }
}

/** Leaves an import for the next server to begin. Each edition changes every product's brand, category and stock. */
export async function queueImport(store, id, edition) {
  const rows = PRODUCTS.map((name) => `${name},${name},edition${edition},Edition${edition},${edition}`);
  const bytes = Buffer.from(['SKU,Name,Brand,Category,Stock', ...rows].join('\n'));
  const { name: userName } = SYSTEM_USER;
  await store.files.add({ id, name: 'products.csv', contentType: '', owner: userName, bytes }, new Date());
  const input = { fileId: id, choices: {}, catalog: 'Garden', publish: false, dryRun: false };
  const request = { input, title: id, user: SYSTEM_USER, options: {} };
  await store.runs.add({ id, job: importJob.name, queue: importJob.queue, userName, request }, new Date());
}
