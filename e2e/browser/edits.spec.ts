import { expect, test } from '../../src/testing/index.ts';
import { item } from './ids.ts';

test('of two people who edit a live item, the second chooses per field', async ({ app, appFor }) => {
  const colleague = await appFor('merchandiser');
  for (const each of [app, colleague]) await each.open(item('PK2112'));
  const form = await app.view('Details').start('EditSellableItem');
  await form.fill({ Manufacturer: 'Mine', Description: 'My words' });
  await (await colleague.view('Details').start('EditSellableItem')).save({ Manufacturer: 'Theirs', Tags: ['new'] });

  await form.submit();
  await expect(form.collision('Manufacturer')).toContainText('TheirsTheirsMineMine');
  await form.merge({ Manufacturer: 'theirs' });
  await form.save();
  const details = app.view('Details');
  await expect(details.property('Manufacturer')).toHaveText('Theirs');
  await expect(details.property('Description')).toHaveText('My words');
  await expect(details.property('Tags')).toHaveText('new');
});

test('of two people who translate, the second chooses per cell of the grid', async ({ app, appFor }) => {
  const colleague = await appFor('merchandiser');
  const translate = async (person, texts) => {
    await person.open(item('PK2116'));
    const form = await person.view('Details').start('LocalizeProperty');
    await form.next({ LocalizableProperty: 'DisplayName' });
    for (const [language, LocalizedValue] of Object.entries(texts)) await form.row(language).fill({ LocalizedValue });
    return form;
  };
  let form = await translate(app, { 'de-DE': 'Meiner', 'ja-JP': '私の' });
  await (await translate(colleague, { 'de-DE': 'Ihrer', 'fr-FR': 'Le leur' })).save();

  await form.submit();
  await form.button('compare').click();
  await expect(form.collision('LocalizedValue')).toContainText('TheirsIhrerMineMeiner');
  await form.merge();
  await form.save();
  form = await translate(app, {});
  for (const [language, text] of Object.entries({ 'de-DE': 'Meiner', 'fr-FR': 'Le leur', 'ja-JP': '私の' }))
    await expect(form.row(language).input('LocalizedValue')).toHaveValue(text);
});

test('a sign-in that expires while typing is renewed over the form', async ({ app, page }) => {
  await app.open(item('PK2120'));
  const form = await app.view('Details').start('EditSellableItem');
  await form.fill({ Description: 'Typed before it expired' });
  // The tree loads level by level, and would meet the expiry before the form does.
  await expect(page.locator('[role=treeitem]', { hasText: 'Daypacks' }).first()).toBeAttached();
  await page.context().clearCookies();
  await form.submit();
  await page.locator('[data-account=merchandiser]').click();
  await expect(form.root).toContainText('Your sign-in had expired, so this was not saved');
  await form.save();
  await expect(app.view('Details').property('Description')).toHaveText('Typed before it expired');
});

test('a character that is typed in the same frame as a reload or a save is kept', async ({ app, page }) => {
  await app.open(item('PK2120'));
  const form = await app.view('Details').start('EditSellableItem');
  const typeAnd = (text, next) =>
    form.input('Manufacturer').evaluate(
      (input, [text, next]) => {
        input.select();
        input.ownerDocument.execCommand('insertText', false, text);
        if (next === 'save') input.form.requestSubmit();
        else input.ownerDocument.location.reload();
      },
      [text, next],
    );
  // With no frames and no timers, only the event itself can hand the character over.
  const freeze = () => page.evaluate('requestAnimationFrame = setTimeout = () => 0');
  await freeze();
  await Promise.all([page.waitForEvent('load'), typeAnd('A', 'reload')]);
  await page.locator('[data-command=resume]').click();
  await expect(form.input('Manufacturer')).toHaveValue('A');
  await typeAnd('B', 'save');
  await expect(app.view('Details').property('Manufacturer')).toHaveText('B');
});

test('choosing what to translate is no edit yet, and a dialog clears the news of the last', async ({ app, page }) => {
  await app.open(item('PK2120'));
  await (await app.view('Details').start('EditSellableItem')).save({ Brand: 'Newsworthy' });
  await expect(app.toasts).not.toBeEmpty();
  const form = await app.view('Details').start('LocalizeProperty');
  await form.next({ LocalizableProperty: 'DisplayName' });
  expect(await app.toasts.textContent()).toBe('');
  await page.reload();
  await app.settled();
  await expect(page.locator('[data-draft]')).toHaveCount(0);
});

test('a draft is one user’s own, and signing out removes it', async ({ app, page }) => {
  const openAs = async (account) => {
    await app.signIn(account);
    await app.open(item('PK2220'));
  };
  await openAs('merchandiser');
  await (await app.view('Details').start('EditSellableItem')).fill({ Manufacturer: 'Private note' });
  await openAs('approver');
  await expect(app.drafts).toHaveCount(0);
  await openAs('merchandiser');
  await expect(app.drafts).toHaveCount(1);

  await app.signOut();
  await expect(page.locator('[data-sign-in]')).toBeVisible();
  expect(await page.evaluate(() => JSON.stringify(localStorage))).not.toContain('Private note');
});
