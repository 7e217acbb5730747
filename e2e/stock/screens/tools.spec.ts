import { expect } from '../../../src/testing/index.ts';
import { CATALOG, CUSTOMER, downloaded, HELD_ORDER, SHOVEL, test } from './fixtures.ts';

const results = (form) =>
  form.root.locator('[data-result]').evaluateAll((rows) => rows.map((row) => row.dataset.result));

async function runCommand(page, typed, label) {
  await page.keyboard.press('Control+k');
  await page.getByRole('combobox', { name: /^Search, or jump/ }).fill(typed);
  await expect(page.getByRole('listbox').getByRole('option', { selected: true })).toContainText(label);
  await page.keyboard.press('Enter');
}

test('the palette reaches tools, hits, actions, recent items and search scopes', async ({ app, page }) => {
  await app.open('PricingDashboard');
  await runCommand(page, 'custom', 'Customers');
  await expect(app.title).toHaveText('Customers');

  await page.keyboard.press('Control+k');
  await page.getByRole('combobox').fill('rake');
  await page
    .locator('[data-group=hits]')
    .getByRole('option', { name: /Leaf Rake/ })
    .click();
  await expect(app.title).toHaveText('Leaf Rake');
  await runCommand(page, 'edit sell', 'Edit Sellable Item');
  await app.dialog.save({ Brand: 'Other' });
  await expect(app.view('Details').property('Brand')).toHaveText('Other');

  await page.keyboard.press('Control+k');
  await page.getByRole('combobox').fill('lark100');
  await page.getByRole('option', { name: 'Search Orders for “lark100”' }).click();
  await expect(app.view('SearchResults').rows).toHaveCount(9);
  await runCommand(page, 'leaf', 'Leaf Rake');
  await expect(app.title).toHaveText('Leaf Rake');
});

test('single keys do what the help sheet says, and rest while typing or when switched off', async ({ app, page }) => {
  await app.open(SHOVEL);
  await page.keyboard.press('?');
  await expect(page.getByRole('dialog', { name: 'Keyboard shortcuts' })).toContainText('Edit the first sectionE');
  await page.keyboard.press('Escape');
  await page.keyboard.press('e');
  await app.dialog.fill({ Brand: 'Keys' });
  await page.keyboard.press('Control+Enter');
  await expect(app.view('Details').property('Brand')).toHaveText('Keys');
  await page.keyboard.press('p');
  await expect(app.dialog.field('Command')).toBeVisible();
  await page.keyboard.press('Escape');
  await page.keyboard.press('4');
  await expect(app.title).toHaveText('Orders');
  await page.keyboard.press('/');
  await page.keyboard.type('1e?');
  await expect(page.getByRole('searchbox')).toHaveValue('1e?');

  await app.setPreferences({ singleKeys: false });
  await page.keyboard.press('/');
  await expect(page.getByRole('searchbox')).not.toBeFocused();
});

test('an action runs on many rows, with a result for each', async ({ app, stock }) => {
  await app.open(CUSTOMER);
  const addresses = app.view('Addresses');
  await addresses.root.getByRole('checkbox', { name: 'Select all' }).check();
  const form = await addresses.selection.start('RemoveAddress');
  await expect(form.root).toContainText('Apply “Remove Address” to 3 rows?');
  stock.failNext(/DoAction.*"depot"/s, { drop: 'after' });
  await form.submit();
  await expect(form.root.locator('[data-bulk=finished]')).toContainText(
    'The billing address is used by an open order.',
  );
  expect(await results(form)).toEqual(['done', 'failed', 'unknown']);
  await form.button('close').click();
  await expect(addresses.property('AddressName')).toHaveText(['Billing']);
});

test('a form for many rows sets what was changed, and leaves each row its other values', async ({ app, stock }) => {
  await app.open(CUSTOMER);
  const addresses = app.view('Addresses');
  for (const id of ['home', 'depot']) await addresses.row(id).select();
  const form = await addresses.selection.start('EditAddress');
  await form.submit({ City: 'Larch' });
  await expect(form.root.locator('[data-bulk=finished]')).toContainText('2 of 2 done');
  const stored = stock.state.entities[CUSTOMER].lists.Addresses.map((each) => `${each.AddressName} ${each.City}`);
  expect(stored).toEqual(['Home Larch', 'Billing Fernhollow', 'Depot Larch']);
});

test('hidden columns are remembered, and an export holds every page', async ({ app, page, stock }) => {
  stock.state.entities[SHOVEL].values.DisplayName = 'Blåbær "XL"';
  for (let number = 1; number <= 200; number++) {
    const id = `Entity-SellableItem-N${number}`;
    stock.state.entities[id] = { ...stock.state.entities[SHOVEL], id, values: { DisplayName: `Nail ${number}` } };
  }
  await app.open(CATALOG);
  const items = app.view('SellableItems');
  await items.useTool('columns');
  await page.getByRole('checkbox', { name: 'Product Id' }).uncheck();
  await page.reload();
  await expect(items.root.getByRole('columnheader')).toHaveText(['Display Name']);

  const lines = (await downloaded(page, () => items.useTool('export'))).trimEnd().split('\r\n');
  expect(lines).toHaveLength(225);
  expect([lines[0], lines[1], lines.at(-1)]).toEqual(['\uFEFF"Display Name"', '"Blåbær ""XL"""', '"Nail 200"']);

  await app.open(HELD_ORDER);
  expect(await downloaded(page, () => app.view('Lines').useTool('export'))).toContain('"Steel Shovel",1.0,39.5,"USD"');
});

test('a saved search comes back with its order, and can be removed', async ({ app, page }) => {
  const choose = async (name) => {
    await page.getByRole('button', { name: 'Saved searches' }).click();
    await page.getByRole('menuitem', { name }).click();
  };
  await app.open('MerchandisingDashboard');
  await (await app.search('seed')).sortBy('productid');
  await expect(page).toHaveURL(/sort=/);
  await choose('Save this search');
  await app.open('MerchandisingDashboard');
  await choose('seed');
  await expect(page.getByRole('searchbox')).toHaveValue('seed');
  await expect(page.locator('[aria-sort=ascending]')).toBeVisible();
  await choose('Remove this saved search');
  await page.getByRole('button', { name: 'Saved searches' }).click();
  await expect(page.getByRole('menuitem')).toHaveText(['Save this search']);
});

test('the theme follows the system until one is chosen', async ({ app, page }) => {
  const html = page.locator('html');
  await page.emulateMedia({ colorScheme: 'dark' });
  await app.open('PricingDashboard');
  await expect(html).toHaveCSS('background-color', 'rgb(17, 20, 24)');
  await runCommand(page, 'theme', 'Switch to the light theme');
  await page.reload();
  await app.settled();
  await expect(html).toHaveCSS('background-color', 'rgb(246, 247, 249)');
});

test('the inspector shows a page, a panel and a form as the engine sent them', async ({ app, page }) => {
  const inspected = async () => {
    const json = JSON.parse(await page.locator('[data-dialog="endcap:inspector"] pre').textContent());
    await page.keyboard.press('Escape');
    return json;
  };
  await app.open(CUSTOMER);
  await runCommand(page, 'json', 'Show this page’s JSON');
  const sent = await inspected();
  expect(sent).toMatchObject({ Name: 'Master', EntityId: CUSTOMER, ActionResult: null });

  await app.setPreferences({ developer: true });
  await app.view('Addresses').useTool('inspect');
  expect(await inspected()).toEqual(sent.ChildViews[1]);
  const form = await app.view('Details').start('EditCustomer');
  await form.root.locator('[data-command=inspect]').click();
  expect(await inspected()).toMatchObject({ Action: 'EditCustomer' });
  await expect(form.input('Email')).toBeVisible();
});
