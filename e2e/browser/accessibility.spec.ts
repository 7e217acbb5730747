import { expect, test } from '../../src/testing/index.ts';
import { audit } from '../support/audit.ts';
import { DASHBOARD, item } from './ids.ts';

test.describe('in German', () => {
  test.use({ locale: 'de-DE', account: '' });

  test('axe finds nothing on the screens that only the embedded engine has', async ({ app, page }) => {
    await page.goto(app.url);
    await page.locator('[data-account=approver]').waitFor();
    await audit(page, 'sign-in');
    await app.signIn('approver');
    await app.open(DASHBOARD);
    await audit(page, 'dashboard');
    await app.open(item('PK2028'));
    await audit(page, 'item');
    const form = await app.heading.start('PromoteToNextState');
    await form.root.locator('ins').first().waitFor();
    await audit(page, 'review');
    await page.context().clearCookies();
    await form.submit({ Command: 'Approved' });
    await page.locator('[data-account=approver]').waitFor();
    await audit(page, 'expired');
  });
});

test('search, edit, translate, submit and approve work by keyboard alone', async ({ appFor }) => {
  const app = await appFor('');
  const { page, dialog } = app;
  const { keyboard } = page;
  const tabTo = async (target) => {
    await target.waitFor();
    for (let presses = 0; presses < 130; presses++) {
      if (await target.evaluate((element) => element === document.activeElement)) break;
      await keyboard.press('Tab');
    }
    await expect(target).toBeFocused();
  };
  const activate = async (target) => {
    await tabTo(target);
    await keyboard.press('Enter');
  };
  const finish = async () => {
    await activate(dialog.button('submit'));
    await expect(dialog.root).toHaveCount(0);
    await app.settled();
  };
  const findItemAs = async (account) => {
    await activate(page.locator(`[data-account=${account}]`));
    await tabTo(page.locator('[data-search-term]'));
    await keyboard.type('PK2226');
    await expect(page.locator('[data-results-for=PK2226]')).toBeVisible();
    await activate(app.view('SearchResults').row(item('PK2226')).root.getByRole('link'));
    await expect(app.title).toBeFocused();
  };

  await page.goto(app.url);
  await findItemAs('merchandiser');
  const edit = await app.view('Details').action('EditSellableItem');
  await activate(edit);
  await tabTo(dialog.input('Manufacturer'));
  await keyboard.type('Keyboard Works');
  await finish();
  await expect(edit).toBeFocused();

  await keyboard.press('Shift+Tab');
  await keyboard.press('Enter');
  await expect(dialog.input('LocalizableProperty')).toBeFocused();
  await keyboard.press('ArrowDown');
  await activate(dialog.button('submit'));
  await tabTo(dialog.row('de-DE').input('LocalizedValue'));
  await keyboard.type('Per Tastatur');
  await finish();

  await activate(page.locator('[data-primary]'));
  await finish();
  await expect(app.status).toHaveText('Awaiting approval');
  await activate(page.locator('[data-menu=user]'));
  await expect(page.getByRole('menuitem').first()).toBeFocused();
  await keyboard.press('End');
  await keyboard.press('Enter');

  await findItemAs('approver');
  await activate(page.locator('[data-primary]'));
  await expect(dialog.root.getByText('Per Tastatur')).toBeVisible();
  await tabTo(dialog.root.locator('[value=Approved]'));
  await keyboard.press('Space');
  await finish();
  await expect(app.status).toHaveText('Live');
  await expect(app.view('Details').property('Manufacturer')).toHaveText('Keyboard Works');
});
