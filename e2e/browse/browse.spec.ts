import { ActionDialog, Checklist, expect, Fields, SideTree, test } from '../../src/testing/index.ts';
import { audit } from '../support/audit.ts';

const DAYPACK = 'Entity-SellableItem-PK2028';

test('the tree marks the page’s category, and moves by keyboard and by dragging', async ({ app, page }) => {
  await app.open({ entityId: DAYPACK });
  const tree = new SideTree(page);
  await expect(tree.current).toContainText('Daypacks');
  await audit(page, 'tree');
  const id = await tree.current.getAttribute('data-node');
  await tree.press(id, 'Alt+ArrowDown');
  await expect(app.toasts).toContainText('takes effect at once');
  await expect(tree.node(id)).toHaveAttribute('aria-posinset', '2');
  await expect(tree.node(id)).toBeFocused();
  await tree.press(id, 'Alt+ArrowUp');
  await expect(tree.node(id)).toHaveAttribute('aria-posinset', '1');

  await tree.press(id, 'ArrowLeft');
  const parent = await tree.root.locator(':focus').getAttribute('data-node');
  await tree.node(parent).dragTo(tree.node(id));
  await expect(app.toasts).toContainText('inside itself');

  await tree.press(id, 'Alt+ArrowLeft');
  const dialog = new ActionDialog(page);
  await expect(dialog.root).toContainText('at once');
  await dialog.save();
  await expect(tree.node(id)).toHaveAttribute('aria-level', '2');
  await tree.node(id).dragTo(tree.node(parent));
  await dialog.save();
  await expect(tree.node(id)).toHaveAttribute('aria-level', '3');
  await tree.node(id).dragTo(tree.root.locator('[aria-level="3"]').first(), { targetPosition: { x: 80, y: 2 } });
  await expect(tree.node(id)).toHaveAttribute('aria-posinset', '1');
});

test('filters, sort and page stay in the address', async ({ app, page }) => {
  await app.open('ProductsDashboard');
  const [filters, list] = [new Fields(page.locator('[data-parameters]')), app.view('Products')];
  await list.sortBy('ListPrice');
  await filters.fill({ PriceFrom: '100' });
  await expect(page).toHaveURL(/PriceFrom=100/);
  await app.settled();
  await list.turnPage('next');
  await expect(page).toHaveURL(/Products.page=2/);
  await app.settled();
  const price = list.row(0).cell('ListPrice');
  await expect(price).toHaveText(/\$[1-9]\d\d\./);
  const shown = await list.rows.first().innerText();
  await page.reload();
  await expect(list.rows.first()).toHaveText(shown, { useInnerText: true });
  const Category = { search: 'Daypacks', pick: 'Entity-Category-TrailAndField-Daypacks' };
  await filters.fill({ Category });
  await expect(page).toHaveURL(/Category=/);
  await page.reload();
  await expect(filters.input('Category')).toHaveValue('Daypacks');
  await expect(list.row(DAYPACK).root).toBeVisible();
  await audit(page, 'products');
});

test('a new item’s checks lead to their fixes, and its breadcrumbs follow the way taken', async ({ app, page }) => {
  await app.open({ entityId: DAYPACK });
  const tree = new SideTree(page);
  const [first, second] = [0, 1].map((index) => tree.root.locator('[aria-level="2"]').nth(index));
  const names = [];
  await first.click();
  await expect(first).toHaveAttribute('aria-current', 'true');
  names.push(await app.title.innerText());
  await (
    await app.view('SellableItems').start('AddSellableItem')
  ).save({ ProductId: 'Wanderer', Name: 'Wanderer', DisplayName: 'Wanderer' });
  const checks = new Checklist(app.view('ReadyToSell').root);
  await expect(checks.score).toHaveText('2 of 5');
  await (await checks.fix('Price')).save({ Currency: 'USD', ListPrice: '5' });
  await expect(checks.check('Price')).toHaveText('Priced in USD');

  await second.click();
  await expect(second).toHaveAttribute('aria-current', 'true');
  names.push(await app.title.innerText());
  const item = 'Entity-SellableItem-Wanderer';
  await (
    await app.view('SellableItems').start('AssociateSellableItemToCategory')
  ).save({ SellableItem: { search: 'Wanderer', pick: item } });
  for (const name of names.toReversed()) {
    await app.view('SellableItems').row(item).open();
    await expect(page.locator('[data-page-heading] li').last()).toHaveText(name);
    await page.locator('[data-other-places]').click();
    await page.getByRole('menuitem').click();
    await expect(app.title).toHaveText(names.find((other) => other !== name));
  }
  await (await app.view('SellableItems').row(item).start('DeleteSellableItem')).save();
});
