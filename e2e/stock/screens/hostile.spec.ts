import { expect } from '../../../src/testing/index.ts';
import { downloaded, test } from './fixtures.ts';

const HOSTILE = 'Entity-Hostile-All';
const KINDS = ['Script', 'Data', 'ProtocolRelative', 'Backslash', 'Absolute'];

async function expectInert(page, stock) {
  expect(await page.evaluate(() => window.__hit)).toBeUndefined();
  const active = ':is(script, iframe, style, [onerror], [onload], [onmouseover], [formaction], form[action])';
  await expect(page.locator(`body ${active}`)).toHaveCount(0);
  const schemes = await page.locator('a[href]').evaluateAll((links) => links.map((link) => link.protocol));
  expect(new Set(schemes)).toEqual(new Set(['http:']));
  // Html may hold images. Nothing else may be fetched.
  expect(stock.requests.map(({ path }) => path).filter((path) => /^\/hostile\/(?!image)/.test(path))).toEqual([]);
}

test.beforeEach(({ app }) => app.open(HOSTILE));

test('markup in values, labels, messages and forms stays inert', async ({ app, page, stock }) => {
  await expect(app.title).toContainText('Hostile <img src=x');
  const html = app.view('Details').property('Html');
  await html.getByText('Harmless text').hover();
  await expect(html.getByText('Harmless text')).toHaveCSS('position', 'static');
  for (const name of ['Disguised', 'Script', 'Data', 'ProtocolRelative', 'Backslash'])
    await html.getByText(`${name} link`).click();
  await expect(html.getByRole('link')).toHaveText(['Absolute link']);
  await expect(html.getByRole('link')).toHaveAttribute('rel', 'noopener noreferrer');
  await expectInert(page, stock);

  let form = await app.view('Details').start('EditHostile');
  await form.field('RichText').locator('[data-command=source]').click();
  await form.input('RichText').getByText('Harmless text').hover();
  await expectInert(page, stock);
  await form.save();
  await expect(app.toasts).toContainText('Saved <img');

  form = await app.view('Details').start('RefuseHostile');
  await expect(form.root).toContainText('Sure? <img');
  await form.submit();
  await expect(form.root.getByRole('alert')).toContainText('Refused <img');
  await expectInert(page, stock);
  await form.button('cancel').click();

  await page.keyboard.press('Control+k');
  await expect(page.getByRole('option', { name: /^Edit <img/ })).toBeVisible();
  await expectInert(page, stock);
});

test('no redirect or related list leaves the app', async ({ app, page, stock }) => {
  for (const [index, kind] of KINDS.entries()) {
    await app.view('Details').start(`Redirect${kind}`);
    await expect.poll(() => stock.state.applied.length).toBe(index + 1);
    await expect(app.toasts).toContainText('Done.');
    await app.toasts.getByRole('button').click();
    await expect(page).toHaveURL(`${app.url}/entityView/Master/${HOSTILE}`);
  }
  for (const kind of KINDS) {
    await app.view('Details').start(`Related${kind}`);
    await expect(app.title).toHaveText('This page cannot be shown');
    expect(new URL(page.url()).origin).toBe(app.url);
    await expectInert(page, stock);
    await page.goBack();
  }
});

test('cells that look like formulas are saved as text', async ({ app, page, stock }) => {
  const table = await downloaded(page, () => app.view('Cells').useTool('export'));
  const codes = () => downloaded(page, () => app.view('Details').property('Codes').getByRole('button').click());
  const list = await codes();
  for (const formula of ['=1+1', '+1+1', '-1+1', '@SUM(1,1)']) {
    expect(table).toContain(`,"'${formula}",`);
    expect(list).toContain(`"'${formula}"`);
  }

  stock.state.entities[HOSTILE].values.Codes = '=1+1,"@A1",-5\r\nb;+A2';
  await app.open(HOSTILE);
  expect(await codes()).toBe(`\uFEFF'=1+1,"'@A1",-5\r\nb;'+A2`);
});
