import { readFileSync } from 'node:fs';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { runHere } from '../../src/engine/core/index.ts';
import { catalogSelection, exportProducts } from '../../src/engine/plugins/exports/index.ts';
import { importJobFor } from '../../src/engine/plugins/spreadsheets/index.ts';
import { importArchive } from '../../src/engine/plugins/transfer/index.ts';
import { HABITAT_ZIP, hasHabitat, startEngine } from '../support/engine.ts';
import { CATALOG, sharedScene } from '../support/scene.ts';
import { cellsOf } from '../tabular/files.ts';
import { skipsLong } from '../support/long.ts';

async function importFile(ctx, file) {
  const job = importJobFor(() => Promise.resolve(file));
  const { id, outcome } = await runHere(ctx, job, { fileId: '', choices: {}, publish: false, dryRun: false });
  const notes = async (kind) => (await ctx.store.runNotes.page(id, kind, { skip: 0, top: 5 })).items;
  const [changes, errors, warnings] = [await notes('change'), await notes('error'), await notes('warning')];
  return { ...outcome.result, failure: outcome.failure, changes, errors, warnings };
}

/** The file is written in one locale, and read in English. */
async function expectNoChange({ engine, ctx }, format, locale) {
  const exporter = engine.context(ctx.user, { locale, language: locale });
  const file = await exportProducts(exporter, await catalogSelection(exporter), format);
  const { changes, errors, warnings, failure, ...result } = await importFile(ctx, file);
  expect({ changes, errors, warnings, failure }).toEqual({ changes: [], errors: [], warnings: [] });
  expect(result).toMatchObject({ created: 0, updated: 0, linksAdded: 0, counts: file.counts });
  return file;
}

describe('the demo', () => {
  let demo;
  beforeAll(async () => (demo = await startEngine({ demo: true })));
  afterAll(() => demo.stop());

  test.each([
    ['csv', 'de-DE'],
    ['xlsx', 'ja-JP'],
  ])('comes back unchanged from %s in %s', async (format, locale) => {
    const versions = () => demo.store.entities.versions('Entity-SellableItem-PK2028');
    const before = await versions();
    const { bytes } = await expectNoChange(demo, format, locale);
    expect(await versions()).toEqual(before);
    const variant = (await cellsOf(bytes)).find((cells) => cells[1] === 'PK2028-SL-S');
    expect(variant).toContain('1240');
  });
});

describe.skipIf(!hasHabitat || skipsLong)('Habitat', () => {
  let habitat;
  beforeAll(async () => {
    habitat = await startEngine();
    await importArchive(habitat.ctx, readFileSync(HABITAT_ZIP));
  });
  afterAll(() => habitat.stop());

  test.each(['csv', 'xlsx'])('comes back unchanged from %s', async (format) => {
    expect((await expectNoChange(habitat, format, 'en')).counts).toEqual({ items: 683, variants: 1047 });
  });
});

describe('awkward values', () => {
  const scene = sharedScene();
  beforeAll(async () => {
    const { editor } = scene;
    const twin = (Name) => scene.create(CATALOG, 'AddCategory', { Name, DisplayName: 'A > B, "C" \\ D' });
    const Description = '- one\n- two &amp; <b>three</b>\n\n"four"';
    const item = await scene.item('00417', { DisplayName: '=1+1', Brand: "'007", Description }, await twin('First'));
    await editor.run(item, 'EditSellableItem', { Tags: JSON.stringify(['a, b', '[c]', 'd|e']), TypeOfGood: 'N/A' });
    await editor.run(item, 'EditSellableItemSpecifications', { Weight: '1.234' });
    const dinars = await scene.engine.store.entities.find(item, 'latest');
    dinars.Policies = [{ Type: 'ListPricingPolicy', Prices: [{ CurrencyCode: 'KWD', Amount: '1.234' }] }];
    await scene.engine.store.entities.put(dinars);
    await editor.run(item, 'AddSellableItemVariant', { VariantId: '00417', Size: '10-12' });
    await scene.item('1E5', { DisplayName: 'Blåbær', Manufacturer: '-' }, await twin('Second'));
  });

  test.each([
    ['csv', 'en'],
    ['csv', 'fr-FR'],
    ['tsv', 'de-DE'],
    ['xlsx', 'en'],
  ])('come back unchanged from %s in %s', async (format, locale) => {
    await expectNoChange(scene.engine, format, locale);
  });

  test('arrive as they are in an empty database', async () => {
    const csvOf = async ({ ctx }) => exportProducts(ctx, await catalogSelection(ctx), 'csv');
    const [file, empty] = [await csvOf(scene.engine), await startEngine()];
    try {
      expect((await importFile(empty.ctx, file)).errors).toEqual([]);
      expect(await cellsOf((await csvOf(empty)).bytes)).toEqual(await cellsOf(file.bytes));
    } finally {
      await empty.stop();
    }
  });
});
