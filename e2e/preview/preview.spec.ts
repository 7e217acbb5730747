import { once } from 'node:events';
import { createServer } from 'node:http';
import { EndcapApp, expect, Preview, test } from '../../src/testing/index.ts';
import { category } from '../browser/ids.ts';
import { audit } from '../support/audit.ts';
import { startEngine } from '../support/engine.ts';

async function openProduct(app, categoryName) {
  const preview = new Preview(app);
  await app.open({ viewName: 'Preview', entityId: category(categoryName) });
  await preview.choose({ Channel: 'phone' });
  await expect(preview.element).toHaveCSS('width', '375px');
  await preview.frame.locator('.cards a').last().press('Enter');
  await expect(preview.part('price')).toBeVisible();
  return preview;
}

test('an edit round-trips at phone size, in the previewed language', async ({ app, page }) => {
  await page.setViewportSize({ width: 375, height: 740 });
  const preview = await openProduct(app, 'Jackets');
  await expect(page).toHaveURL(/SellableItem.*Preview\.Channel=phone/);
  const english = await preview.part('description').innerText();
  await preview.choose({ Language: 'de-DE' });
  await expect(preview.frame.getByText('In den Warenkorb')).toBeVisible();
  const header = preview.part('header');
  await header.evaluate((element) => (element.id = 'kept'));
  await preview.part('price').evaluate(() => scrollTo(0, 300));

  await preview.value('Description').press('Enter');
  await expect(app.dialog.input('Description')).toBeFocused();
  const position = await header.evaluate(() => scrollY);
  await app.dialog.save({ Description: 'Hält <b>dicht</b>.' });
  await expect(preview.part('description')).toHaveText('Hält <b>dicht</b>.');
  await expect(preview.value('Description')).toBeFocused();
  await expect(header).toHaveId('kept');
  expect(await header.evaluate(() => scrollY)).toBe(position);
  expect(position).toBeGreaterThan(0);

  await (await preview.edit('DisplayName')).save({ DisplayName: 'Sturmjacke' });
  await expect(preview.part('breadcrumbs')).toContainText('Sturmjacke');
  await expect(header).not.toHaveId('kept');
  await preview.choose({ Language: 'en' });
  await expect(preview.part('description')).toHaveText(english);
  await (await preview.edit('ListPrice')).save({ ListPrice: '912.5' });
  await expect(preview.part('price')).toContainText('$912.50');
});

test('the heading opens a sandboxed preview with pictures, which alone can ask for an edit', async ({ app, page }) => {
  const preview = new Preview(app);
  await app.open(category('Jackets'));
  await page.getByRole('link', { name: 'Preview' }).click();
  await expect(app.title).toHaveText('Preview: Jackets');
  const picture = preview.frame.locator('img').first();
  await expect.poll(() => picture.evaluate((image) => image.naturalWidth)).toBeGreaterThan(0);
  expect(await picture.evaluate(() => origin)).toBe('null');

  await page.evaluate(() => postMessage({ type: 'endcap:edit', id: 'DisplayName' }, '*'));
  await picture.evaluate(() => {
    parent.postMessage({ type: 'endcap:edit', id: 'DeleteCategory' }, '*');
    parent.postMessage({ type: 'endcap:open', href: '/entityView/MerchandisingDashboard' }, '*');
  });
  await preview.value('Description').click();
  await expect(app.dialog.input('Description')).toBeFocused();
  await expect(page).toHaveURL(/Preview/);
  await app.dialog.button('cancel').click();
  await expect(app.dialog.root).toHaveCount(0);
  await audit(page, 'preview');
});

test('a shop’s own storefront fills the frame, with the values encoded', async ({ page }) => {
  const shop = createServer((request, response) => response.setHeader('Content-Type', 'text/plain').end(request.url));
  await once(shop.listen(0, '127.0.0.1'), 'listening');
  const url = `http://127.0.0.1:${shop.address().port}{path}?id={id}&lang={language}`;
  const engine = await startEngine({ demo: true, seed: false, settings: { preview: { url } } });
  try {
    const app = new EndcapApp(page, engine.url);
    await app.signIn('merchandiser');
    await app.open('MerchandisingDashboard');
    await (await app.view('Catalogs').start('AddCatalog')).save({ Name: 'Tea time', DisplayName: '茶 & more' });
    await app.open({ viewName: 'Preview', entityId: 'Entity-Catalog-Tea time' });
    const preview = new Preview(app);
    await preview.choose({ Language: 'fr-FR' });
    await expect(preview.frame.locator('body')).toHaveText('/%E8%8C%B6-more?id=Tea%20time&lang=fr-FR');
  } finally {
    await engine.stop();
    shop.close();
  }
});
