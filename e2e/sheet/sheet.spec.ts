import { test as base } from '@playwright/test';
import { EndcapApp, expect, Sheet } from '../../src/testing/index.ts';
import { audit } from '../support/audit.ts';
import { startEngine } from '../support/engine.ts';
import { amount, NAME, readSheet, saveSheet, stockCategory, USD } from './support.ts';

const test = base.extend({
  engine: [
    // eslint-disable-next-line no-empty-pattern
    async ({}, provide) => {
      const engine = await startEngine({ demo: true, seed: false });
      await provide({ ...engine, api: await engine.as('otto', 'Merchandiser') });
      await engine.stop();
    },
    { scope: 'worker' },
  ],
  async app({ page, engine }, provide) {
    const app = new EndcapApp(page, engine.url);
    await app.signIn('merchandiser');
    await provide(app);
  },
  sheet: ({ page }, provide) => provide(new Sheet(page)),
});

test('a merchandiser pastes 200 prices and submits them in 12 interactions or fewer', async ({
  app,
  page,
  engine,
  sheet,
}) => {
  const { id } = await stockCategory(engine, 'Bolts', 200);
  const prices = Array.from({ length: 200 }, (_, index) => `${index + 10}.95`);
  await page.goto(engine.url);
  const interactions = [
    () => app.openTool('MerchandisingDashboard'),
    () => page.locator('[data-search-term]').click(),
    () => app.search('Bolts'),
    () => app.view('SearchResults').row(id).open(),
    () => app.heading.root.locator('[data-action=OpenSheet]').click(),
    () => sheet.cell(0, USD).click(),
    () => sheet.paste(prices.map((price) => `${price}\r\n`).join('')),
    () => sheet.save('submit'),
  ];
  for (const interact of interactions) await interact();
  expect(interactions.length).toBeLessThanOrEqual(12);
  await expect(app.toasts).toContainText('200 rows submitted');
  expect(await page.getByRole('row').count()).toBeLessThan(60);
  const { rows } = await readSheet(engine.api, id);
  expect(rows.map((row) => [amount(row), row.Values.Status])).toEqual(
    prices.map((price) => [price, 'Awaiting approval']),
  );
});

test('a bad cell is flagged, a conflict shows both values, and neither stops the rest', async ({
  app,
  page,
  engine,
  sheet,
}) => {
  const { id } = await stockCategory(engine, 'Nuts', 3);
  await app.open({ viewName: 'Sheet', entityId: id });
  await sheet.cell(0, USD).click();
  await sheet.paste('10\r\n12.5\r\n3.129\r\n');
  await expect(sheet.root.locator('[data-changed]')).toHaveText(['10.00', '12.50', '3.129']);
  await expect(sheet.cell(2, USD)).toHaveAttribute('aria-invalid', 'true');
  await saveSheet(engine.api, [[(await readSheet(engine.api, id)).rows[1], { [USD]: '7' }]]);
  await page.reload();
  await sheet.save();
  await expect(sheet.problems).toHaveText([/otto changed.*theirs is 7.00, yours is 12.50/, /decimal/]);
  await audit(page, 'sheet');

  await sheet.type(2, USD, '$3.13');
  await sheet.save('submit');
  const { rows } = await readSheet(engine.api, id);
  expect(rows.map(amount)).toEqual(['10.00', '12.50', '3.13']);
  expect(rows.map(({ Values }) => Values.Status)).toEqual(Array(3).fill('Awaiting approval'));
  expect(await page.evaluate(() => Object.keys(localStorage).filter((key) => key.includes('draft')))).toEqual([]);
});

test('keys, ranges, fill, raise and undo work in the user’s number format', async ({ app, page, engine, sheet }) => {
  const { id } = await stockCategory(engine, 'Nails', 3);
  await app.open({ viewName: 'Sheet', entityId: id });
  await app.setPreferences({ locale: 'de-DE' });
  const press = async (...keys) => {
    for (const key of keys) await page.keyboard.press(key);
  };
  const prices = sheet.root.locator(`[data-column="${USD}"]`);
  await sheet.type(0, NAME, '=1+1');
  await press('ArrowUp', 'F2', '!', 'Tab', 'ArrowRight', ...'19,99', 'Enter', 'ArrowUp');
  await press('Shift+ArrowDown', 'Shift+ArrowDown', 'ControlOrMeta+d');
  await sheet.raise('2,5');
  await expect(prices).toHaveText(['20,49', '20,49', '20,49']);
  await sheet.cell(1, USD).dragTo(sheet.cell(2, USD));
  await sheet.paste('1.234,56');
  await press('Delete');
  await expect(prices).toHaveText(['20,49', '', '']);
  await press('ControlOrMeta+z', 'ControlOrMeta+z', 'ControlOrMeta+y');
  await expect(prices).toHaveText(['20,49', '1234,56', '1234,56']);
  await press('ControlOrMeta+Home', 'Shift+ArrowRight', 'Shift+ArrowRight');
  expect((await sheet.copy()).trim()).toBe("'=1+1!\tNails-0001\t20,49");

  await press('ArrowDown', ...'Half');
  await page.reload();
  await expect(sheet.cell(1, NAME)).toHaveText('Half');
  await app.signOut();
  await expect
    .poll(() => page.evaluate(() => Object.keys(localStorage).filter((key) => key.includes('draft'))))
    .toEqual([]);
});

test('a translation is composed with an input method, survives Back, and leaves the missing rows', async ({
  app,
  page,
  engine,
  sheet,
}) => {
  const { id } = await stockCategory(engine, 'Hooks', 2);
  const target = 'Details@ja-JP.DisplayName';
  await app.open(id);
  await app.heading.start('OpenTranslationSheet');
  await page.getByLabel('Translate into').selectOption('ja-JP');
  await page.getByLabel('Only rows with missing').check();
  await expect(page).toHaveURL(/OnlyMissing=true/);
  await sheet.cell(0, target).click();
  await expect(sheet.root.locator('[data-source]')).toContainText('Hooks-0001');
  const browser = await page.context().newCDPSession(page);
  await browser.send('Input.imeSetComposition', { text: 'かぎ', selectionStart: 2, selectionEnd: 2 });
  await browser.send('Input.dispatchKeyEvent', { type: 'rawKeyDown', key: 'Enter', windowsVirtualKeyCode: 229 });
  await browser.send('Input.insertText', { text: '鉤' });
  await expect(sheet.cell(0, target).locator('textarea')).toHaveValue('鉤');
  await page.goBack();
  await expect(app.title).toHaveText('Hooks');
  await page.goForward();
  await expect(sheet.cell(0, target)).toHaveText('鉤');
  await sheet.save();
  await expect(sheet.root.getByRole('rowheader')).toHaveText(['Hooks-0002']);
});
