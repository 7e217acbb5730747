import { afterAll, beforeAll, expect, test } from 'vitest';
import { cancelRun } from '../../src/engine/core/index.ts';
import { importJob, whyNotUndoable } from '../../src/engine/plugins/spreadsheets/index.ts';
import { column } from '../support/api.ts';
import { startEngine } from '../support/engine.ts';
import { importer, itemId, manyRows } from './import-support.ts';

let engine, mia, ada, api;
const SHOP = { catalog: 'Shop' };
const content = () => mia.snapshot({ counters: false });

/** The import, cancelled after its first transaction. It stands still until it hears of that. */
const cancelledImport = {
  ...importJob,
  run(ctx, running, input) {
    async function advance(done, total, phase) {
      if (done === 0 || !phase.endsWith('products')) return running.advance(done, total, phase);
      await cancelRun(ctx, running.id);
      for (;;) await running.advance(done, total, phase);
    }
    return importJob.run(ctx, { ...running, advance }, input);
  },
};

beforeAll(async () => {
  engine = await startEngine();
  [mia, ada] = [importer(engine), importer(engine, 'ada', ['Merchandiser', 'Approver'])];
  api = await engine.as('max', 'Merchandiser', 'Approver');
  await ada.import('SKU,Name,Category,Stock\nlive,Kettle,Kitchen,5\nwaiting,Pan,Kitchen,\nplanned,Pot,Kitchen,', {
    ...SHOP,
    publish: true,
  });
});
afterAll(() => engine.stop());

test('undoing brings back versions, workflow state, links and stock, and no save counter goes back', async () => {
  for (const id of ['waiting', 'planned']) {
    await api.run(itemId(id), 'EditSellableItem', { Brand: 'Acme' });
    await api.promote(itemId(id), 'AwaitingApproval');
  }
  await api.run(itemId('planned'), 'PromoteToNextState', { Command: 'Approved', GoLiveAt: '2999-01-01T00:00:00Z' });
  const before = await content();
  const file =
    'SKU,Parent,Name,Category,Stock\nlive,,Samovar,Tea > Pots,9\nlive-1,live,Small,,2\nwaiting,,Wok,,1\nplanned,,Urn,,\nnew,,Cosy,Tea,3';
  const imported = await mia.import(file, SHOP);
  expect(imported).toMatchObject({ created: 1, updated: 3, warnings: [{ line: 4 }, { line: 5 }] });
  const later = await mia.import('SKU,Name,Stock\nlive,Boiler,1\nfar,Far,1', { catalog: 'Second' });
  const counter = (await mia.item('live')).Version;

  expect((await mia.undo(imported)).failure).toEqual([expect.stringContaining('Boiler (live)')]);
  expect(await mia.undo(later)).toMatchObject({ status: 'done' });
  expect(await whyNotUndoable(mia.context(), imported.run)).toBeUndefined();
  expect(await mia.undo(imported)).toMatchObject({ status: 'done', summary: [expect.stringContaining('is undone')] });
  expect(await content()).toEqual(before);
  expect((await mia.item('live')).Version).toBeGreaterThan(counter);
  expect([column(await api.search('samovar'), 'ProductId'), column(await api.search('kettle'), 'ProductId')]).toEqual([
    [],
    ['live'],
  ]);
  expect(await whyNotUndoable(mia.context(), imported.run)).toEqual({ key: 'importing.undo.AlreadyUndone' });
  await api.run(itemId('live'), 'EditSellableItem', { Brand: 'Acme' });
});

test.each([
  [
    'edited',
    (id) => api.run(itemId(id), 'EditSellableItem', { Brand: 'Acme' }),
    /Changed since then \(1\): Thing \(edited\)/,
  ],
  ['published', (id) => api.publish(itemId(id)), /Already published \(1\): Thing \(published\)/],
  [
    'moved',
    (id) => api.run('Entity-Catalog-Shop', 'AssociateSellableItemToCatalog', { SellableItem: itemId(id) }),
    /Thing \(moved\)/,
  ],
])('once a draft is %s, undoing refuses, names it and changes nothing', async (id, touch, message) => {
  const imported = await mia.import(`SKU,Name,Category\n${id},Thing,Kitchen\n${id}2,Other,Kitchen`, SHOP);
  await touch(id);
  const before = await mia.snapshot();
  expect(await whyNotUndoable(mia.context(), imported.run)).toBeDefined();
  expect(await mia.undo(imported)).toMatchObject({ status: 'failed', failure: [expect.stringMatching(message)] });
  expect(await mia.snapshot()).toEqual(before);
});

test('a cancelled import keeps whole items, says how many, and is undone in several goes', async () => {
  const before = await content();
  const cancelled = await mia.import(manyRows('c', 600), { catalog: 'Large', job: cancelledImport });
  expect(cancelled.status).toBe('cancelled');
  expect(cancelled.created).toBeLessThan(600);
  const last = `c${999 + cancelled.created}`;
  expect([await mia.stock(last), await mia.item(`c${1000 + cancelled.created}`)]).toEqual([
    [cancelled.created - 1],
    undefined,
  ]);

  const stopping = new AbortController();
  const onProgress = ({ phase, done }) => phase.endsWith('undoing') && done === 1 && stopping.abort();
  expect(await mia.undo(cancelled, { onProgress, signal: stopping.signal })).toMatchObject({
    summary: [expect.stringContaining('partly')],
  });
  expect(await mia.undo(cancelled)).toMatchObject({ status: 'done' });
  expect(await content()).toEqual(before);
});
