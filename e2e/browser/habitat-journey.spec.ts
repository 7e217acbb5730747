import { expect, test } from '../../src/testing/index.ts';
import { HABITAT_ZIP, hasHabitat } from '../support/engine.ts';
import { DASHBOARD, item } from './ids.ts';

const TELEVISION = item('6042260');
const OLD_NAME = 'Habitat Spectra 39” 4K LED Ultra HD Television';
const NEW_NAME = 'Habitat Spectra 39-Zoll-4K-Fernseher';

test.skip(!hasHabitat, 'The Habitat catalog is not beside this project');
test.use({ engineOptions: { demo: false } });

test('a real catalog is imported, edited in German, rejected, approved, and live after a restart', async ({
  engine,
  appFor,
}) => {
  test.slow();
  const report = JSON.parse(await engine.run(['import', HABITAT_ZIP, '--json']));
  expect(report.counts).toMatchObject({ items: 683, variants: 1047 });
  await engine.addUser('einkauf', 'ein langes Passwort', 'Merchandiser');
  await engine.addUser('review', 'another long password', 'Approver');

  const editor = await appFor('', { locale: 'de-DE' });
  const price = (app) => app.view('SellableItemListPricing').row('|USD').cell('ListPrice');

  await test.step('the merchandiser signs in, searches and edits', async () => {
    await editor.page.goto(engine.url);
    await editor.page.getByLabel('Benutzername').fill('einkauf');
    await editor.page.getByLabel('Passwort').fill('ein langes Passwort');
    await editor.page.getByRole('button', { name: 'Anmelden' }).click();
    await expect(editor.page).toHaveURL(`${engine.url}/entityView/${DASHBOARD}`);

    const results = await editor.search('Spectra');
    await results.row(TELEVISION).open();
    await expect(editor.title).toHaveText(OLD_NAME);
    await expect(price(editor)).toHaveText('509,00 $');

    const priceForm = await editor.view('SellableItemListPricing').row('|USD').start('EditSellableItemListPrice');
    await expect(priceForm.input('ListPrice')).toHaveValue('509,00');
    await priceForm.input('ListPrice').clear();
    await priceForm.input('ListPrice').pressSequentially('1.299,50');
    await priceForm.save();
    await expect(price(editor)).toHaveText('1.299,50 $');
    await expect(editor.status).toHaveText('Entwurf');

    const translation = await editor.view('Details').start('LocalizeProperty');
    await translation.next({ LocalizableProperty: 'DisplayName' });
    await translation.row('de-DE').fill({ LocalizedValue: NEW_NAME });
    await translation.save();
    await editor.chooseContentLanguage('de-DE');
    await expect(editor.title).toHaveText(NEW_NAME);
    await editor.promote('AwaitingApproval');
  });

  const expectInShops = async (name, listPrice) => {
    await editor.chooseEnvironment('Shops');
    await editor.open(TELEVISION);
    await expect(editor.title).toHaveText(name);
    await expect(price(editor)).toHaveText(listPrice);
    await editor.chooseEnvironment('Authoring');
  };
  await test.step('Shops still shows the old values', () => expectInShops(OLD_NAME, '509,00 $'));

  const approver = await appFor('', { locale: 'en-US' });
  await test.step('the approver rejects with a comment', async () => {
    await approver.signIn('review', 'another long password');
    await approver.open(DASHBOARD);
    await approver.view('Drafts').row(TELEVISION).open();
    const review = await approver.heading.start('PromoteToNextState');
    await expect(review.root.locator('del')).toHaveText(['$509.00']);
    await expect(review.root.locator('ins')).toHaveText([NEW_NAME, '$1,299.50']);
    await review.save({ Command: 'Draft', Comment: 'Is the price right?' });
    await expect(approver.status).toHaveText('Rejected');
  });

  await test.step('the merchandiser reads why and submits again, and the approver approves', async () => {
    await editor.open(TELEVISION);
    await expect(editor.page.locator('[data-notice]', { hasText: 'Is the price right?' })).toBeVisible();
    await editor.promote('AwaitingApproval', 'Ja.');
    await expectInShops(OLD_NAME, '509,00 $');
    await approver.open(TELEVISION);
    await approver.promote('Approved');
    await expect(approver.status).toHaveText('Live');
  });

  await engine.restart();
  await test.step('after a restart, Shops shows the new values', () => expectInShops(NEW_NAME, '1.299,50 $'));
});
