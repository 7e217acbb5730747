import { expect, test } from '../../src/testing/index.ts';

const item = (id) => `Entity-SellableItem-${id}`;

test('a snapshot is built, approved, and prices an item from its date', async ({ app, appFor }) => {
  const year = new Date().getFullYear() + 2;
  await app.open('PricingDashboard');
  await app.view('PriceBooks').row(0).open();
  await (await app.view('PriceBookCards').start('AddPriceCard')).save({ Name: 'Gloves', DisplayName: 'Glove days' });
  await expect(app.title).toHaveText('Glove days');
  let form = await app.view('PriceCardSnapshots').start('AddPriceSnapshot');
  await form.save({ BeginDate: `3/1/${year} 9:00 AM`, IncludedTags: ['handwear'] });
  await expect(app.title).toHaveText(`Prices from Mar 1, ${year}`);

  form = await app.view('Pricing').start('AddCurrency');
  await form.next({ Currency: 'USD' });
  await form.row(0).fill({ Price: '19.5' });
  await form.button('add-row').click();
  await form.row(1).fill({ Quantity: '1', Price: '17' });
  await form.submit();
  await expect(form.row(1).error('Quantity')).toContainText('already a price in USD');
  await form.row(1).fill({ Quantity: '4' });
  await form.save();
  form = await app.view('Pricing').row(0).start('EditCurrency');
  await form.row(1).fill({ Price: '16' });
  await form.save();
  await expect(app.view('Pricing').row(0).cell('4.0')).toHaveText('$16.00');
  await (await app.heading.start('RequestSnapshotApproval')).save({ Comment: 'For the leaflet' });
  await expect(app.status).toHaveText('Awaiting approval');

  const approver = await appFor('approver');
  await approver.open('PricingDashboard');
  await approver.view('PricesAwaitingApproval').row('Entity-PriceCard-TrailAndFieldPrices-Gloves').open();
  form = await approver.heading.start('ApproveSnapshot');
  await expect(form.root).toContainText('$19.50');
  await form.save();
  await expect(approver.status).toHaveText('Approved');

  await app.open(item('GL4910'));
  const price = app.view('CalculatedPrice').property('SellPrice');
  await expect(price).toHaveText('$25.00');
  await expect(app.view('ComingPrices').root).toContainText('$19.50');
  const inputs = app.view('SellPrice');
  await inputs.property('Date').locator('input').fill(`3/2/${year} 9:00 AM`);
  await expect(price).toHaveText('$19.50');
  await inputs.property('Quantity').locator('input').fill('5');
  await expect(price).toHaveText('$16.00');
});

test('an item is given a card from the suggestions, or a missing one with a warning', async ({ app }) => {
  await app.open(item('SK3250'));
  let form = await app.view('SellableItemPricing').start('EditSellableItemPricing');
  await form.save({ PriceCardName: { search: 'sock', pick: 'SockMultibuy' } });
  await expect(app.view('CalculatedPrice').property('SellPrice')).toHaveText('$18.00');

  form = await app.view('SellableItemPricing').start('EditSellableItemPricing');
  await form.fill({ PriceCardName: 'Later' });
  await form.input('PriceCardName').press('Tab');
  await form.save();
  await expect(app.toasts).toContainText('has a card “Later”');
  await expect(app.view('CalculatedPrice').property('SellPrice')).toHaveText('$19.00');
});
