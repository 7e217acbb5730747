import { expect } from '../../../src/testing/index.ts';
import { audit } from '../../support/audit.ts';
import { CUSTOMER, HELD_ORDER, PRICE_CARD, PROMOTION, saveAsColleague, SHOVEL, test, VOCABULARY } from './fixtures.ts';

// German has the longest words.
test.use({ locale: 'de-DE' });

test('axe finds nothing on pages', async ({ app, page }) => {
  await app.open('MerchandisingDashboard');
  await app.search('shovel');
  await audit(page, 'search');
  await app.open('OrdersList-CompletedOrders');
  await audit(page, 'list');
  await app.open(HELD_ORDER);
  await app.view('Lines').row(0).select();
  await audit(page, 'order');
  await app.open('Entity-Order-0');
  await audit(page, 'missing');
});

test('axe finds nothing on any type, shown or edited', async ({ app, page, stock }) => {
  stock.state.entities[VOCABULARY].lists.Rows.length = 1;
  await app.open(VOCABULARY);
  await expect(app.view('Details').property('Html')).toContainText('Bold');
  await audit(page, 'types');
  for (const action of ['EditVocabulary', 'EditVocabularyGrid']) {
    const form = await app.view('Details').start(action);
    await form.input('RichText').scrollIntoViewIfNeeded();
    await audit(page, action);
    await form.button('cancel').click();
  }
});

test('axe finds nothing in the dialogs of actions', async ({ app, page, stock }) => {
  await app.open(SHOVEL);
  let form = await app.view('Images').start('AddSellableItemImage');
  await expect(form.root.getByRole('radio')).toHaveCount(4);
  await audit(page, 'media');
  await form.button('cancel').click();
  await (await app.heading.start('PromoteToNextState')).field('Command').waitFor();
  await audit(page, 'promote');

  await app.open(PRICE_CARD);
  form = await app.view('Pricing').row(0).start('EditCurrency');
  await form.row(0).fill({ Price: '44' });
  await audit(page, 'grid');
  saveAsColleague(stock, PRICE_CARD, ({ lists }) => lists.Tiers.forEach((tier) => (tier.Price = '43')));
  await form.submit();
  await form.collision('Price').waitFor();
  await audit(page, 'conflict');
  await form.button('cancel').click();
  await audit(page, 'discard');

  await app.open(CUSTOMER);
  await audit(page, 'draft');
  form = await app.view('Addresses').start('AddAddress');
  await form.next({ Country: 'CA' });
  await form.submit();
  await form.error('City').waitFor();
  await audit(page, 'step');

  await app.open(CUSTOMER);
  for (const id of ['home', 'billing']) await app.view('Addresses').row(id).select();
  await (await app.view('Addresses').selection.start('RemoveAddress')).submit();
  await form.root.locator('[data-bulk=finished]').waitFor();
  await audit(page, 'bulk');

  await app.open(PROMOTION);
  await (await app.view('Details').start('EditPromotion')).field('ValidTo').getByRole('button').click();
  await page.getByRole('grid').waitFor();
  await audit(page, 'calendar');
});

test('axe finds nothing in the shell’s own dialogs and menus', async ({ app, page }) => {
  const auditOpen = async (name) => {
    await page.locator(`[data-dialog="endcap:${name}"]`).waitFor();
    await audit(page, name);
    await page.keyboard.press('Escape');
  };
  await app.open(CUSTOMER);
  await app.setPreferences({ developer: true });
  await page.keyboard.press('Control+k');
  await auditOpen('palette');
  await page.keyboard.press('?');
  await auditOpen('shortcuts');
  await app.view('Addresses').useTool('columns');
  await auditOpen('columns');
  await app.view('Addresses').useTool('inspect');
  await auditOpen('inspector');
  await page.locator('[data-menu=user]').click();
  await page.getByRole('menu').waitFor();
  await audit(page, 'menu');
  await page.locator('[data-entry=preferences]').click();
  await auditOpen('preferences');
});
