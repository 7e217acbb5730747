import { gzipSync } from 'node:zlib';
import { expect, test } from '../../src/testing/index.ts';
import { CATALOG, category, DASHBOARD, item } from './ids.ts';

const PACK = item('PK2028');

test('the four forms of address are deep links', async ({ app, page }) => {
  for (const [path, title, version] of [
    [DASHBOARD, 'Merchandising', '0'],
    [`Master/${PACK}`, 'Ridgeline 28 L daypack', '3'],
    [`Master/2/${PACK}`, 'Ridgeline 28 L daypack', '2'],
    [`Variant/3/${PACK}/PK2028-SL-S`, /Ridgeline 28 L/, '3'],
  ]) {
    await page.goto(`${app.url}/entityView/${path}`);
    await expect(app.title).toHaveText(title);
    await expect(page.locator('[data-page]')).toHaveAttribute('data-entity-version', version);
  }
  await expect(app.view('Details').property('Id')).toHaveText('PK2028-SL-S');
  const crumbs = page.getByRole('navigation', { name: 'Breadcrumbs' }).getByRole('link');
  await expect(crumbs).toHaveText(['Merchandising', 'Trail & Field', 'Packs', 'Daypacks', 'Ridgeline 28 L daypack']);
  await crumbs.nth(1).click();
  await expect(page).toHaveURL(new RegExp(`${CATALOG}$`));
});

test('a deep link survives signing in, and signing out ends the session', async ({ appFor }) => {
  const app = await appFor('');
  await app.page.goto(`${app.url}/entityView/Master/${PACK}`);
  await app.page.locator('[data-account=approver]').click();
  await expect(app.title).toHaveText('Ridgeline 28 L daypack');
  await app.signOut();
  await expect(app.page.locator('[data-account=approver]')).toBeVisible();
  expect((await app.page.request.get(`${app.url}/api/GetNavigationView()`)).status()).toBe(401);
});

test('the page is in the URL, and Back returns to the same row', async ({ app, page }) => {
  await app.open(category('Jackets'));
  const items = app.view('SellableItems');
  await items.setPageSize(25);
  await expect(items.rows).toHaveCount(25);
  await items.turnPage('last');
  await expect(items.rows).toHaveCount(13);
  await page.setViewportSize({ width: 1440, height: 500 });
  const id = await items.rows.last().getAttribute('data-item-id');
  await items.row(id).open();

  await page.goBack();
  await expect(items.row(id).root.getByRole('link')).toBeFocused();
  await expect(items.row(id).root).toBeInViewport();
  await page.reload();
  await expect(items.root.getByText('26–38 of 38')).toBeVisible();
});

test('a search finds the same typed or pasted, sorts, and lives in the URL', async ({ app, page }) => {
  await app.open(DASHBOARD);
  await page.locator('[data-search-term]').pressSequentially('PK2028', { delay: 60 });
  await expect(page.locator('[data-results-for=PK2028]')).toBeVisible();
  const ids = app.view('SearchResults').property('ProductId');
  const typed = await ids.allTextContents();
  expect(typed[0]).toBe('PK2028');
  const results = await app.search('ridgeline daypack');
  await results.sortBy('ProductId');
  await results.sortBy('ProductId');
  await expect(ids.first()).toHaveText('PK2034');
  await page.reload();
  await expect(page.locator('[data-search-term]')).toHaveValue('ridgeline daypack');
  await expect(ids.first()).toHaveText('PK2034');
  await app.search('PK2028');
  await expect(ids).toHaveText(typed);
  await expect((await app.search('xyzzy')).root).toContainText('Nothing matches “xyzzy”');
});

test('only the latest search shows, however late an earlier one answers', async ({ app, page }) => {
  await app.open(DASHBOARD);
  let answerLate;
  await page.route('**/DoAction()', (route) =>
    route.request().postData().includes('"tent"') ? void (answerLate = () => route.continue()) : route.continue(),
  );
  await page.locator('[data-search-term]').fill('tent');
  await expect.poll(() => answerLate).toBeDefined();
  const results = await app.search('PK2028');
  await answerLate();
  await app.settled();
  await expect(results.row(0).cell('ProductId')).toHaveText('PK2028');
});

test('Shops shows only what is live, and a disabled action says why', async ({ app, page }) => {
  await app.open({ entityId: PACK, entityVersion: 3 });
  const price = app.view('SellableItemListPricing').row('|USD').cell('ListPrice');
  await expect(price).toHaveText('$119.00');
  await app.chooseEnvironment('Shops');
  await expect(price).toHaveText('$129.00');
  const edit = await app.view('Details').action('EditSellableItem');
  await expect(edit).toBeDisabled();
  await edit.press('Enter');
  await expect(app.toasts).toContainText('only shows what is live');

  await app.open(item('PK2430'));
  await expect(page.getByRole('alert')).toContainText('Nothing with the id “Entity-SellableItem-PK2430” is live');
});

test('all that the first page needs is asked for at once, even before the code that draws it', async ({
  app,
  page,
}) => {
  await page.addInitScript(() => localStorage.setItem('endcap.preferences', '{"locale":"de-DE"}'));
  const waiting = [];
  await page.route(/\/(api|auth|locales)\/|config\.json|\/draw-.*\.js/, (route) => waiting.push(route));
  await page.goto(`${app.url}/entityView/Master/${PACK}`, { waitUntil: 'commit' });
  const names = () => waiting.map((route) => /\w+/.exec(route.request().url().split('/').at(-1))[0]).sort();
  await expect
    .poll(names)
    .toEqual([
      'GetEntityView',
      'GetEnvironmentsView',
      'GetLanguagesView',
      'GetNavigationView',
      'draw',
      'session',
      'shell',
    ]);
  await Promise.all(waiting.map((route) => route.continue()));
  await expect(app.title).toHaveText('Ridgeline 28 L daypack');
});

test('the bare address asks for its page beside the navigation, and a menu for a form before the click', async ({
  app,
  page,
}) => {
  await page.goto(app.url);
  await expect(app.title).toHaveText('Merchandising');
  const held = [];
  await page.route('**/GetNavigationView()', (route) => held.push(route), { times: 1 });
  await Promise.all([page.waitForResponse('**/GetEntityView()'), page.goto(app.url)]);
  await expect.poll(() => held.length).toBe(1);
  await held[0].continue();
  await expect(app.title).toHaveText('Merchandising');

  await app.open(item('PK2430'));
  const fetched = page.waitForResponse((response) =>
    response.request().postData()?.includes('SelectLocalizableProperty'),
  );
  await (await app.view('Details').action('LocalizeProperty')).hover();
  expect((await fetched).ok()).toBe(true);
});

test('pointing at a button asks for its form, and Back waits for no answer, even after a save', async ({
  app,
  page,
}) => {
  await app.open(DASHBOARD);
  await (await app.search('PK2430')).row(item('PK2430')).open();
  const edit = await app.view('Details').action('EditSellableItem');
  const fetched = page.waitForResponse((response) => response.request().postData()?.includes('EditSellableItem'));
  await edit.hover();
  await fetched;
  const form = await app.view('Details').start('EditSellableItem');
  await form.fill({ Brand: 'Quickstep' });
  await form.save();

  await page.route('**/api/**', () => undefined);
  await page.goBack();
  await expect(app.title).toHaveText('Merchandising');
  await expect(app.view('SearchResults').row(item('PK2430')).root).toBeVisible();
});

test('at most 220 kB of JavaScript, gzipped, comes before the first page', async ({ app, page }) => {
  const scripts = [];
  page.on('response', (response) => response.request().resourceType() === 'script' && scripts.push(response));
  // With time stopped, nothing is fetched ahead of need.
  await page.clock.install();
  await page.clock.pauseAt(Date.now() + 60_000);
  await page.goto(`${app.url}/entityView/Master/${PACK}`);
  await expect(async () => {
    await page.clock.runFor(10);
    await expect(app.title).toHaveText('Ridgeline 28 L daypack', { timeout: 300 });
  }).toPass();
  const bytes = (await Promise.all(scripts.map((script) => script.body()))).reduce(
    (sum, body) => sum + gzipSync(body).length,
    0,
  );
  console.log(`JavaScript before the first page: ${bytes} bytes, gzipped`);
  expect(bytes).toBeGreaterThan(50_000);
  expect(bytes).toBeLessThanOrEqual(220_000);
});
