import { expect } from '../../../src/testing/index.ts';
import { ADDRESS, CATALOG, CUSTOMER, downloaded, HELD_ORDER, PRICE_CARD, PROMOTION, SHOVEL, test } from './fixtures.ts';
import { skipsLong } from '../../support/long.ts';

const crumbs = (page) => page.getByRole('navigation', { name: 'Breadcrumbs' }).getByRole('link');

for (const dialect of ['9', '10']) {
  test.describe(`${dialect}.x`, () => {
    test.use({ dialect });
    test.skip(skipsLong && dialect === '9');

    test('an order is found in a related list, held, given a shipment and committed', async ({ app, page, stock }) => {
      await app.open('OrdersDashboard');
      await app.heading.start('OnHoldOrders');
      await expect(app.title).toHaveText('OnHold Orders');
      await app.openTool('OrdersDashboard');
      await app.heading.start('PendingOrders');
      await app.view('OrdersList-PendingOrders').row('Entity-Order-1001').open();
      await expect(page).toHaveTitle('LARK1001 · Endcap');
      await expect(crumbs(page)).toHaveText(['Orders', 'Pending Orders']);
      await expect(page.locator('[data-tool=OrdersDashboard]')).toHaveAttribute('aria-current', 'true');
      await expect(app.view('Summary').property('GrandTotal')).toHaveText('$64.50');
      await expect(await app.view('OrderFulfillments').action('SetFulfillment')).toBeDisabled();
      await (await app.heading.start('HoldOrder')).save();

      const form = await app.view('OrderFulfillments').start('SetFulfillment');
      await form.next({ Option: 'ShipToMe' });
      await form.next({ Country: 'CA' });
      await form.next(ADDRESS);
      await expect(form.root.locator('[data-earlier-answers]')).toContainText(/Ship to address.*Canada.*Quebec/);
      await form.save({ FulfillmentOptionName: 'b2000000-0000-4000-8000-000000000002' });
      await expect(app.view('OrderFulfillments').row(0).cell('City')).toHaveText('Larch');

      await (await app.view('Lines').row('line-2').start('EditLineItem')).save({ Quantity: '3' });
      await expect(app.view('Lines').row('line-2').cell('Quantity')).toHaveText('3');
      await (await app.heading.start('CommitOnHoldOrder')).save();
      const question = await app.heading.start('CancelOrder');
      await expect(question.root).toContainText('Cancel this order for good?');
      await question.save();
      expect(stock.state.applied.map(({ action }) => action)).toEqual([
        'HoldOrder',
        'SetFulfillment',
        'EditLineItem',
        'CommitOnHoldOrder',
        'CancelOrder',
      ]);
    });

    test('a customer gets an address in two steps, and a refusal goes to its field', async ({ app, page }) => {
      await app.open('CustomersDashboard');
      await (await app.search('fern')).row(CUSTOMER).open();
      let form = await app.view('Details').start('EditCustomer');
      await form.submit({ Email: 'no address' });
      await expect(form.error('Email')).toContainText("value for property 'Email'");
      await form.save({ Email: 'yard@fernhollow.example' });

      form = await app.view('Addresses').start('AddAddress');
      await form.next({ Country: 'CA' });
      await expect(form.input('State').getByRole('option')).toHaveText(['Choose…', 'Ontario', 'Quebec']);
      await form.save({ ...ADDRESS, IsPrimary: true });
      await app.view('Addresses').row(3).open();
      await expect(app.view('AddressDetails').property('City')).toHaveText('Larch');
      await expect(app.title).toHaveText('Yard');
      await expect(crumbs(page)).toHaveText(['Customers', 'Fernhollow Nursery']);
    });

    test('an item is translated, given an image, approved and versioned', async ({ app, page, stock }) => {
      await app.open(SHOVEL);
      let form = await app.view('Details').start('LocalizeProperty');
      await form.next();
      await form.row('de-DE').fill({ LocalizedValue: 'Stahlschaufel' });
      await form.save();
      await expect(app.toasts).toContainText('The translations were saved.');
      const translations = stock.state.entities[SHOVEL].lists.Localized.map(({ LocalizedValue }) => LocalizedValue);
      expect(translations).toEqual([null, 'Stahlschaufel', null, null]);

      form = await app.view('Images').start('AddSellableItemImage');
      await form.root.getByRole('searchbox').fill('rake');
      await expect(form.root.getByRole('radio')).toHaveCount(1);
      await form.root.getByRole('radio', { name: 'rake front' }).check();
      await form.save();
      await expect(app.view('Images').row(1).root.getByRole('img', { name: 'rake front' })).toBeVisible();

      await app.promote('AwaitingApproval');
      form = await app.heading.start('PromoteToNextState');
      await expect(form.root.getByRole('listitem')).toHaveText(['Awaiting Approval', 'Approved or Draft']);
      await form.fill({ Command: 'Approved' });
      await expect(form.button('submit')).toHaveText('Move to Approved');
      await form.save();
      await expect(await app.view('Details').action('EditSellableItem')).toBeDisabled();

      await (await app.heading.start('AddEntityVersion')).save();
      await expect(page).toHaveURL(/Master\/3\//);
      await app.view('EntityVersions').row(0).open();
      await expect(app.title).toHaveText('Iron Shovel');
      await app.view('SellableItemVariants').row('S 3').open();
      await expect(app.title).toHaveText('Folding Shovel');
    });

    test('lists page with a count, page without one, or say that they cannot', async ({ app }) => {
      await app.open('MerchandisingDashboard');
      const catalogs = app.view('Catalogs');
      await catalogs.turnPage('last');
      await expect(catalogs.property('Name')).toHaveText(['Season20', 'Season21', 'Season22']);
      await expect(catalogs.root).toContainText('21–23 of 23');
      await expect(await catalogs.action('AddCatalog')).toBeEnabled();

      await app.open(CATALOG);
      const items = app.view('SellableItems');
      await items.turnPage('next');
      await expect(items.row(0).cell('ProductId')).toHaveText('Seed 09');
      await items.turnPage('next');
      await expect(items.rows).toHaveCount(4);
      await expect(items.root.locator('[data-turn=next]')).toBeDisabled();
      await expect(app.view('Categories').root).toContainText('This list may be incomplete');
      await expect(app.view('CatalogVariants').root).not.toContainText('incomplete');
      await app.view('CatalogVariants').row('Entity-SellableItem-Rake|R-2').open();
      await expect(app.title).toHaveText('Wide Rake');
    });

    test('search results sort and page', async ({ app }) => {
      await app.open('MerchandisingDashboard');
      const results = await app.search('seed');
      await results.sortBy('productid');
      await expect(results.root.locator('[aria-sort=ascending]')).toBeVisible();
      await results.sortBy('productid');
      await expect(results.row(0).cell('productid')).toHaveText('Seed 22');
      await results.turnPage('last');
      await expect(results.property('productid')).toHaveText(['Seed 02', 'Seed 01']);
      await results.row(1).open();
      await expect(app.title).toHaveText('Seed Packet 01');
    });

    test('a price grid gains row 3 and loses row 2 in one save', async ({ app, stock }) => {
      await app.open(PRICE_CARD);
      const form = await app.view('Pricing').row(0).start('EditCurrency');
      await form.button('add-row').click();
      await expect(form.row(2).input('Quantity')).toBeFocused();
      await form.row(2).fill({ Quantity: '10', Price: '39.95' });
      await form.row(1).root.locator('[data-command=remove-row]').click();
      await form.save();
      expect(stock.state.applied).toHaveLength(1);
      expect(stock.state.entities[PRICE_CARD].lists.Tiers).toEqual([
        { Quantity: '1.0', Price: '49.23000' },
        { Quantity: '10', Price: '39.95' },
      ]);
    });
  });
}

test('a step follows although no policy announced it', async ({ app, stock }) => {
  await app.open('LaboratoryDashboard');
  const form = await app.view('Jobs').start('StartSurvey');
  await form.next({ Topic: 'Soil' });
  await form.save({ Answer: 'Loam' });
  expect(stock.state.applied).toMatchObject([{ action: 'FinishSurvey', values: { Topic: 'Soil', Answer: 'Loam' } }]);
});

test('new coupon codes are offered as a file, and again from their row', async ({ app, page }) => {
  await app.open(PROMOTION);
  const form = await app.view('Allocations').start('NewAllocation');
  await form.submit({ Count: '2' });
  const download = (root) => downloaded(page, () => root.getByRole('button', { name: 'Download 2 entries' }).click());
  const file = '\uFEFF"SPR000001X"\r\n"SPR000002X"\r\n';
  expect(await download(form.root)).toBe(file);
  await form.button('close').click();
  expect(await download(app.view('Allocations').root)).toBe(file);
});

test('card entry explains itself, and another way to pay is one step back', async ({ app }) => {
  await app.open(HELD_ORDER);
  const form = await app.view('OrderPayments').start('AddPayment');
  await form.next({ Option: 'Federated' });
  await expect(form.root).toContainText('Card details cannot be entered here');
  await form.button('back').click();
  await form.next({ Option: 'GiftCard' });
  await form.save({ GiftCardCode: 'GC1', Amount: '5' });
  await expect(app.view('OrderPayments').rows).toHaveCount(2);
});

test('a deep link to a part is led back to its entity by name', async ({ app, page }) => {
  await app.open({ viewName: 'Variant', entityVersion: 2, entityId: SHOVEL, itemId: 'S-1' });
  await expect(page).toHaveTitle('Short Shovel · Endcap');
  await crumbs(page).filter({ hasText: 'Shovel' }).click();
  await expect(app.title).toHaveText('Steel Shovel');
  await expect(crumbs(page)).toHaveCount(0);
});
