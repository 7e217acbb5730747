import { expect, SideTree, test } from '../../src/testing/index.ts';
import { audit } from '../support/audit.ts';

const Target = { search: 'Kits', pick: 'Entity-Category-TrailAndField-Kits' };

test('a supplier’s sheet is browsed in the tree, searched, and copied from', async ({ app, page }) => {
  await app.open('MerchandisingDashboard');
  const tree = new SideTree(page);
  await tree.node('Source-skarvik').click();
  await tree.root.getByRole('link', { name: 'Safety' }).click();
  await expect(tree.current).toContainText('Safety');
  await expect(app.view('SourceEntries').rows).toHaveCount(3);
  await audit(page, 'supplier');

  const hits = await app.search('paddle');
  await expect(hits.rows).toHaveCount(2);
  for (const index of [0, 1]) await hits.row(index).select();
  const dialog = await hits.selection.start('CopyIntoCatalog');
  await dialog.submit({ Target });
  await expect(dialog.root.locator('[data-result=done]')).toHaveCount(2);
  await dialog.button('close').last().click();
  await hits.row(0).cell('InCatalog').getByRole('link').click();
  await expect(tree.current).toContainText('Kits');

  // The worker's other tests share this engine.
  await tree.current.click();
  for (const id of ['SK-201', 'SK-202'])
    await (await app.view('SellableItems').row(`Entity-SellableItem-${id}`).start('DeleteSellableItem')).save();
});
