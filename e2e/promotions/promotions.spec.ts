import { expect, test } from '../../src/testing/index.ts';

const BOOK = 'Entity-PromotionBook-TrailAndFieldOffers';
const STOVE = { search: 'Ember Micro', pick: 'Entity-SellableItem-SV1710' };

test('a promotion is built, simulated and approved', async ({ app, appFor }) => {
  const id = 'Entity-Promotion-TrailAndFieldOffers-Stoves';
  await app.open(BOOK);
  let form = await app.view('PromotionBookPromotions').start('AddPromotion');
  await form.submit({
    Name: 'Stoves',
    DisplayText: 'Stove sale',
    DisplayCartText: 'Stove sale',
    ValidTo: '1/1/2001 10:00 AM',
  });
  await expect(form.error('ValidTo')).toHaveText('The end must be after the start.');
  await form.save({ ValidTo: '' });

  form = await app.view('Qualifications').start('AddQualification');
  await form.next({ Condition: 'CartItemQuantityCondition' });
  await form.save({ TargetItemId: STOVE, Quantity: '2' });
  form = await app.view('Benefits').start('AddBenefit');
  await form.next({ Action: 'CartSubtotalAmountOffAction' });
  await form.save({ AmountOff: '7.5' });
  await expect(app.view('Preview').property('Sentence')).toHaveText(
    'Gives 7.50 off the cart if the quantity of “Ember Micro gas stove” is at least 2.',
  );
  await (await app.heading.start('RequestPromotionApproval')).save();
  await expect(app.status).toHaveText('Awaiting approval');

  await app.openTool('PromotionsDashboard');
  await (await app.view('SavedCarts').start('AddSavedCart')).save({ DisplayName: 'Two stoves' });
  await (await app.view('CartLines').start('AddSavedCartLine')).save({ ItemId: STOVE });
  const reason = app.view('CartPromotions').row(id).cell('Reason');
  await expect(reason).toHaveText('Needs 1 more unit of “Ember Micro gas stove”.');
  await (await app.view('CartLines').row(0).start('EditSavedCartLine')).save({ Quantity: '2' });
  await expect(reason).toContainText('Saves $7.50.');
  await expect(app.view('CartTotals').property('CartDiscounts')).toContainText('7.50');
  await (await app.heading.start('SaveCartResult')).save();
  await expect(app.view('CartChanges').root).toContainText('No discount has changed');

  const approver = await appFor('approver');
  await approver.open(id);
  form = await approver.heading.start('ApprovePromotion');
  await expect(form.section('SavedCartEffects').root.getByRole('row', { name: /Two stoves/ })).toContainText(
    'Saves $7.50.',
  );
  await form.save();
  await expect(approver.status).toHaveText('Running');
});

test('private codes are generated, allocated and downloaded', async ({ app, page }) => {
  await app.open('Entity-Promotion-TrailAndFieldOffers-Welcome');
  await (await app.view('PrivateCoupons').start('AddPrivateCoupon')).save({ Prefix: 'HI', Total: '20' });
  const form = await app.view('Allocations').start('NewAllocation');
  await form.submit({ Count: '3' });
  await form.button('close').last().click();

  const download = page.waitForEvent('download');
  await app.view('Allocations').row(0).cell('Codes').getByRole('button').click();
  const chunks = await (await (await download).createReadStream()).toArray();
  expect(chunks.join('').match(/HI\w{6}/g)).toHaveLength(3);
});

test('the calendar names colliding exclusives, and keeps its period in the address', async ({ app, page }) => {
  await app.open('PromotionsDashboard');
  const bar = app.view('PromotionSchedule').row('Entity-Promotion-TrailAndFieldOffers-BigBasket');
  await expect(bar.cell('Collisions')).toHaveText('Loses to “Members’ week”.');
  await app.view('PromotionCalendar').property('Weeks').locator('select').selectOption('2');
  await expect(bar.root).toHaveCount(0);
  await expect(page).toHaveURL(/Weeks=2/);
});

test('a Buy X, get Y is built and edited with pickers', async ({ app }) => {
  await app.open(BOOK);
  const add = await app.view('PromotionBookPromotions').start('AddPromotion');
  await add.save({ Name: 'Deal', DisplayText: 'Deal', DisplayCartText: 'Deal', ValidFrom: '1/1/2201 10:00 AM' });
  let form = await app.view('Benefits').start('AddBenefit');
  await form.next({ Action: 'CartBuyXGetYAction' });
  await form.next({ BuyAttribute: 'Category', AwardAttribute: 'ProductId' });
  const tents = { search: 'Tents', pick: 'Entity-Category-TrailAndField-Tents' };
  await form.save({ BuyValue: tents, AwardValue: STOVE, Discount: '25' });

  form = await app.view('Benefits').row(0).start('EditBuyXGetY');
  await form.next();
  await form.save({ Discount: '30' });
  await expect(app.view('Preview').property('Sentence')).toContainText(
    '30% off 1 unit of “Ember Micro gas stove” with each purchase of 1 unit of items in “Tents”',
  );
});
