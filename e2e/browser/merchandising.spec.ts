import { expect, test } from '../../src/testing/index.ts';
import { CATALOG, category, item } from './ids.ts';

test('a category and an item are added, with errors at their fields', async ({ app }) => {
  await app.open(CATALOG);
  let form = await app.view('Categories').start('AddCategory');
  await form.submit();
  await expect(form.error('Name')).toHaveText('This is required.');
  await expect(form.input('Name')).toBeFocused();
  await form.submit({ Name: 'Packs', DisplayName: 'Paddling' });
  await expect(form.error('Name')).toHaveText('“Packs” is already in use. Choose another.');
  await form.save({ Name: 'Paddling' });
  await expect(app.title).toHaveText('Paddling');

  form = await app.view('SellableItems').start('AddSellableItem');
  await form.fill({
    ProductId: '404.038-96',
    Name: 'Paddle',
    DisplayName: 'Ash <b>paddle</b>',
    Description: 'Light.\nStrong.',
    Tags: ['wood'],
  });
  await form.input('Tags').fill('no Enter pressed');
  await form.save();
  await expect(app.title).toHaveText('Ash <b>paddle</b>');
  expect(await app.view('Details').property('Description').innerText()).toBe('Light.\nStrong.');
  expect(JSON.parse(await app.view('Details').property('Tags').getAttribute('data-value'))).toEqual([
    'wood',
    'no Enter pressed',
  ]);

  await (await app.heading.start('DeleteThisSellableItem')).save();
  await expect(app.title).toHaveText('Paddling');
  await expect(app.view('SellableItems').root).toContainText('None directly in here');
});

test('editing a live version starts a draft, and the version shown is the one edited', async ({ app, page }) => {
  await app.open({ entityId: item('PK2018'), entityVersion: 1 });
  let form = await app.view('Details').start('EditSellableItem');
  await expect(form.root).toContainText('Saving starts draft version 2');
  await form.save({ Manufacturer: 'First change' });
  await expect(page).toHaveURL(/Master\/2\//);
  await expect(app.view('Details').property('Manufacturer')).toHaveText('First change');

  await app.chooseVersion(1);
  await expect(app.status).toHaveText('Live');
  await expect(app.view('Details').property('Manufacturer')).not.toHaveText('First change');
  form = await app.view('Details').start('EditSellableItem');
  await expect(form.input('Manufacturer')).toHaveValue('First change');
  await form.button('cancel').click();

  await page.getByRole('link', { name: 'Daypacks' }).first().click();
  await app.view('SellableItems').row(item('PK2018')).open();
  await expect(page.locator('[data-page]')).toHaveAttribute('data-entity-version', '2');
});

test('a row action without a form runs at once, and one with a question asks first', async ({ app }) => {
  await app.open(item('PK2022'));
  const variants = app.view('SellableItemVariants');
  const count = await variants.rows.count();
  await variants.row(0).start('DisableSellableItemVariant');
  await expect(variants.row(0).cell('Status')).toHaveText('Disabled');

  const question = await variants.row(1).start('DeleteSellableItemVariant');
  await expect(question.root).toContainText('Delete the variant “Ridgeline 22 L');
  await expect(question.button('cancel')).toBeFocused();
  await question.save();
  await expect(variants.rows).toHaveCount(count - 1);
});

test('images are uploaded, picked and reordered', async ({ app, page }) => {
  await app.open(item('SV1710'));
  const images = app.view('Images');
  const count = await images.rows.count();
  const picture = await app.title.screenshot();

  let picker = await images.start('AddSellableItemImage');
  await picker.root
    .locator('[type=file]')
    .setInputFiles({ name: 'notes.png', mimeType: 'image/png', buffer: Buffer.from('no picture') });
  await expect(picker.root.getByRole('alert')).toContainText('“notes.png” is not a PNG');
  await picker.root.locator('[type=file]').setInputFiles({ name: 'title.png', mimeType: 'image/png', buffer: picture });
  await expect(picker.root.getByRole('radio', { name: 'title.png' })).toBeChecked();
  await picker.save();

  picker = await images.start('AddSellableItemImage');
  await picker.root.getByRole('searchbox').fill('daypack');
  await picker.root
    .getByRole('radio', { name: /daypack/ })
    .first()
    .check();
  await picker.save();
  await expect(images.rows).toHaveCount(count + 2);

  await images.row(count).start('MakeSellableItemImageMain');
  await expect(images.rows.first()).toContainText('title.png');
  await expect
    .poll(() =>
      page
        .locator('[data-view=Images] img')
        .first()
        .evaluate((image) => image.naturalWidth),
    )
    .toBeGreaterThan(0);
});

test('a bundle takes two steps, and its picker tells a product from its variants', async ({ app, page }) => {
  await app.open(category('Daypacks'));
  let form = await app.view('SellableItems').start('AddBundle');
  await form.next({ BundleType: 'Static' });
  await expect(form.root.locator('[data-earlier-answers]')).toContainText('Fixed');
  await form.save({ ProductId: 'KIT-1', Name: 'Kit', DisplayName: 'Day kit' });

  form = await app.view('SellableItemToBundle').start('AssociateSellableItemToBundle');
  await form.input('SellableItem').fill('PK2034');
  const options = page.getByRole('listbox').getByRole('option');
  await expect(options.first()).toHaveText('Ridgeline 34 L daypackPK2034');
  await expect(options.nth(1)).toHaveText(/Navy.*S\/M.*PK2034 · PK2034-NV-S/);
  await page.keyboard.press('Escape');
  await form.submit();
  await expect(form.error('SellableItem')).toHaveText('Pick one of the suggestions.');
  await form.save({
    SellableItem: { search: 'ridgeline 34', pick: `${item('PK2034')}|PK2034-NV-S` },
    EditSellableItemBundleQuantity: '2',
  });
  await expect(app.view('SellableItemToBundle').row(0).cell('Quantity')).toHaveText('2');
});

test('moving a category says that it takes effect at once, and refuses a cycle at the field', async ({ app }) => {
  await app.open(category('Camping'));
  const form = await app.view('Categories').row(category('Sleeping')).start('DeleteCategory');
  await form.next({ DeleteOption: 'Reparent' });
  await expect(form.root).toContainText('This takes effect at once');
  await form.submit({ NewParentID: { search: 'Sleeping bags', pick: category('SleepingBags') } });
  await expect(form.error('NewParentID')).toContainText('it would be inside itself');
});

test('the promotion dialog shows where an item stands and what each command leads to', async ({ app, appFor }) => {
  await app.open(item('TN1022'));
  await expect(await app.heading.action('PromoteToNextState')).toContainText('This needs the role Approver');

  const approver = await appFor('approver');
  await approver.open(item('TN1022'));
  const review = await approver.heading.start('PromoteToNextState');
  await expect(review.root.getByRole('listitem')).toHaveText(['Draft', 'Awaiting approval', 'Approved']);
  await expect(review.root.locator('[aria-current=step]')).toHaveText('Awaiting approval');
  await expect(review.field('Command')).toContainText(
    /ApproveGoes live and replaces version \dRejectReturns to “Draft”/,
  );
  await review.fill({ Command: 'Draft' });
  await expect(review.button('submit')).toHaveText('Reject');
  await review.save({ Command: 'Approved', Comment: 'Good to go.' });
  await expect(approver.status).toHaveText('Live');
  await expect(approver.view('History').root).toContainText('Good to go.');
});
