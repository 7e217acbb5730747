import { readFileSync } from 'node:fs';
import { expect, test } from '../../src/testing/index.ts';
import { cellsOf } from '../tabular/files.ts';

test('products, a catalog and any other table download', async ({ app, page }) => {
  async function saved(start) {
    const [download] = await Promise.all([page.waitForEvent('download'), start()]);
    return { name: download.suggestedFilename(), rows: await cellsOf(readFileSync(await download.path())) };
  }

  await app.open({ entityId: 'Entity-SellableItem-PK2028' });
  const variants = app.view('SellableItemVariants');
  const product = await saved(() => variants.useTool('export-xlsx'));
  expect([product.name, product.rows[1][0]]).toEqual([expect.stringMatching(/\.xlsx$/), 'PK2028']);
  await expect(app.toasts).toContainText('Exported 1 item and');

  await variants.root.getByRole('checkbox').last().check();
  await variants.root.getByRole('button', { name: 'Export' }).click();
  const selection = await saved(() => page.getByRole('menuitem', { name: 'Export to CSV' }).click());
  expect(selection.rows).toHaveLength(3);

  await app.open('MerchandisingDashboard');
  const catalogs = app.view('Catalogs');
  const table = await saved(() => catalogs.useTool('export-xlsx'));
  expect([table.name, table.rows[0][0]]).toEqual(['Catalogs.xlsx', 'Name']);

  await catalogs.root.getByRole('link').first().click();
  await expect(app.title).toHaveText(table.rows[1][0]);
  const catalog = await saved(() => app.heading.start('ExportToCsv'));
  expect(catalog.name).toBe('Trail Field.csv');
});
