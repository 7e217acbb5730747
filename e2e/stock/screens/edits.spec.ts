import { EndcapApp, expect } from '../../../src/testing/index.ts';
import { ADDRESS, CUSTOMER, HELD_ORDER, PRICE_CARD, saveAsColleague, SHOVEL, test } from './fixtures.ts';

test('a conflict shows both values of each field that collides, and merges the others', async ({ app, stock }) => {
  await app.open(CUSTOMER);
  const form = await app.view('Details').start('EditCustomer');
  await form.fill({ FirstName: 'Mine', LastName: 'Also mine' });
  const theirs = { FirstName: 'Theirs', LastName: 'Also theirs', Email: 'new@fernhollow.example' };
  saveAsColleague(stock, CUSTOMER, ({ values }) => Object.assign(values, theirs));
  await form.submit();
  await expect(form.collision('FirstName')).toHaveText('First NameTheirsTheirsMineMine');
  await expect(form.root.locator('[data-merged]')).toContainText(theirs.Email);
  await form.merge({ LastName: 'theirs' });
  expect(stock.state.applied).toEqual([]);
  await form.save();
  expect(stock.state.entities[CUSTOMER].values).toMatchObject({ ...theirs, FirstName: 'Mine' });
});

test('a conflict at a later step is compared on request', async ({ app, stock }) => {
  await app.open(SHOVEL);
  const form = await app.view('Details').start('LocalizeProperty');
  await form.next();
  await form.row('de-DE').fill({ LocalizedValue: 'Schaufel' });
  await form.row('ja-JP').fill({ LocalizedValue: 'シャベル' });
  saveAsColleague(stock, SHOVEL, ({ lists }) => {
    lists.Localized = [
      { Language: 'de-DE', LocalizedValue: 'Spaten' },
      { Language: 'fr-FR', LocalizedValue: 'Pelle' },
    ];
  });
  await form.submit();
  await form.button('compare').click();
  await expect(form.collision('LocalizedValue')).toHaveText(/de-DE.*TheirsSpatenMineSchaufel/);
  await form.merge({ LocalizedValue: 'theirs' });
  await form.save();
  const stored = stock.state.entities[SHOVEL].lists.Localized.map(({ LocalizedValue }) => LocalizedValue);
  expect(stored).toEqual([null, 'Spaten', 'Pelle', 'シャベル']);
});

test('a conflict in a grid keeps their new row, my new row and the cell that I choose', async ({ app, stock }) => {
  await app.open(PRICE_CARD);
  const form = await app.view('Pricing').row(0).start('EditCurrency');
  await form.row(1).fill({ Price: '44' });
  await form.button('add-row').click();
  await form.row(2).fill({ Quantity: '20', Price: '30' });
  saveAsColleague(stock, PRICE_CARD, ({ lists }) => {
    lists.Tiers[1].Price = '43.0';
    lists.Tiers.splice(1, 0, { Quantity: '2.0', Price: '48.0' });
  });
  await form.submit();
  await expect(form.collision('Price')).toHaveText('Quantity 5 · PriceTheirs43Mine44');
  await form.merge();
  await form.save();
  const tiers = stock.state.entities[PRICE_CARD].lists.Tiers.map(({ Quantity, Price }) => `${Quantity} ${Price}`);
  expect(tiers).toEqual(['1.0 49.23000', '2.0 48.0', '5.0 44', '20 30']);
});

test('Back asks first; staying keeps the form, and leaving keeps a draft', async ({ app, page }) => {
  await app.open('CustomersDashboard');
  await app.view('Customers').row(CUSTOMER).open();
  const form = await app.view('Details').start('EditCustomer');
  await form.fill({ FirstName: 'Half' });
  await page.evaluate(() => history.back());
  await app.answerPrompt('stay');
  await expect(form.input('FirstName')).toHaveValue('Half');
  await expect(page).toHaveURL(new RegExp(CUSTOMER));

  await page.evaluate(() => history.back());
  await app.answerPrompt('go');
  await expect(app.title).toHaveText('Customers');
  await app.resumeDraft('EditCustomer');
  await expect(form.input('FirstName')).toHaveValue('Half');
  await form.button('cancel').click();
  await app.answerPrompt('go');
  await expect(form.root).toHaveCount(0);
  await expect(app.drafts).toHaveCount(0);
});

test('after the tab dies at step three, the draft is offered, and saving clears it', async ({ app, page, stock }) => {
  await app.open(HELD_ORDER);
  const form = await app.view('OrderFulfillments').start('SetFulfillment');
  await form.next({ Option: 'ShipToMe' });
  await form.next({ Country: 'CA' });
  await form.fill(ADDRESS);

  // Another tab sees the draft once the browser has it; the first then dies with no chance to write more.
  const next = new EndcapApp(await page.context().newPage(), app.url);
  await next.open(HELD_ORDER);
  await expect.poll(() => next.page.evaluate(() => JSON.stringify(localStorage))).toContain(ADDRESS.ZipPostalCode);
  const session = await page.context().newCDPSession(page);
  await Promise.all([page.waitForEvent('crash'), void session.send('Page.crash').catch(() => undefined)]);

  await next.open(HELD_ORDER);
  const resumed = await next.resumeDraft('SetFulfillment');
  await expect(resumed.input('City')).toHaveValue('Larch');
  // Someone saved meanwhile, so the steps are given again.
  saveAsColleague(stock, HELD_ORDER, () => undefined);
  await resumed.submit();
  await resumed.button('compare').click();
  await expect(resumed.root).toContainText('The form now holds their changes and yours');
  await resumed.next();
  await resumed.save({ FulfillmentOptionName: 'b2000000-0000-4000-8000-000000000001' });
  expect(stock.state.applied).toMatchObject([{ values: { ...ADDRESS, Country: 'CA' } }]);
  await next.open(HELD_ORDER);
  await expect(next.drafts).toHaveCount(0);
});

test('a lost answer keeps the form, is called unknown, also after a reload, and is not resent', async ({
  app,
  page,
  stock,
}) => {
  await app.open(CUSTOMER);
  const form = await app.view('Details').start('EditCustomer');
  stock.failNext('DoAction', { drop: 'after' });
  await form.submit({ FirstName: 'Once' });
  await expect(form.root).toContainText('It is not known whether this was saved');
  await page.reload();
  await app.resumeDraft('EditCustomer');
  await expect(form.root).toContainText('It is not known whether this was saved');
  await expect(form.input('FirstName')).toHaveValue('Once');
  expect(stock.requests.filter(({ method, path }) => method === 'POST' && path.includes('DoAction'))).toHaveLength(1);
});
