import { expect, test } from 'vitest';
import {
  action,
  child,
  choices,
  column,
  fill,
  policy,
  problems,
  rowIds,
  translations,
  value,
  values,
} from '../support/api.ts';
import { startEngine } from '../support/engine.ts';
import { cartAmount, cartPercent, FUTURE, model, PAST, sharedMall, subtotalFrom, total } from './shop.ts';

const mall = sharedMall();
const gives = cartAmount('1');
const texts = { DisplayText: 'Text', DisplayCartText: 'Text' };
const BAD = 'InvalidOrMissingPropertyValue';
const status = async (id) => policy(await mall.author.view(id), 'PagePolicy').Status.Text;

test('names, dates and values are checked at their fields', async () => {
  const { author, book, name } = await mall.shop();
  expect(problems(await author.attempt('', 'AddPromotionBook', { Name: name }))).toEqual(['Name: EntityExists']);
  const add = (rest) => author.attempt(book, 'AddPromotion', { Name: 'Spring', ...texts, ...rest });
  expect(problems(await add({ Name: 'a-b' }))).toEqual(['Name: AlphanumericOnly_NameValidationError']);
  expect(problems(await add({ Name: 'x'.repeat(51), DisplayText: '' }))).toEqual([
    `Name: ${BAD}`,
    `DisplayText: ${BAD}`,
  ]);
  expect(problems(await add({ ValidFrom: FUTURE, ValidTo: PAST }))).toEqual(['ValidTo: EndsBeforeStart']);
  expect(model(await add(), 'PromotionAdded').PromotionFriendlyId).toBe(`${name}-Spring`);
  expect(problems(await add())).toEqual(['Name: EntityExists']);

  const id = `Entity-Promotion-${name}-Spring`;
  const benefit = (Action, rest) => author.attempt(id, 'SelectBenefit', [{ Action }, rest]);
  expect(problems(await author.attempt(id, 'EditPromotion', { ValidTo: PAST }))).toEqual(['ValidTo: EndsBeforeStart']);
  expect(problems(await benefit('CartSubtotalPercentOffAction', { PercentOff: '101' }))).toEqual([
    `PercentOff: ${BAD}`,
  ]);
  expect(problems(await benefit('CartItemSellPriceAction', { TargetItemId: 'a|b|', SellPrice: '1' }))).toEqual([
    'TargetItemId: UnknownItem',
  ]);
  expect(model(await benefit('CartFreeShippingAction', {}), 'BenefitAdded').BenefitId).toMatch(/^\w{32}$/);
  expect(choices(await author.form(id, 'SelectBenefit'), 'Action')).toHaveLength(3);
  expect((await benefit('CartFreeGiftAction', {})).Messages[0].Text).toContain('cannot also discount lines');
});

test('approval has its roles, locks the promotion, and decides what Shops sees', async () => {
  const shop = await mall.shop();
  const { author, manager } = shop;
  const [item, shops] = [await shop.item('a', '10'), author.with({ Environment: 'Shops' })];
  expect(action(await author.view(await shop.draft('Empty'), 'Details'), 'RequestPromotionApproval').IsEnabled).toBe(
    false,
  );
  const id = await shop.draft('Sale', { gives, ValidFrom: FUTURE });
  const live = async () => [
    rowIds(await shops.view(shop.book, 'PromotionBookPromotions')),
    rowIds(await shops.search(`Sale`, { scope: 'PromotionsScope' })),
    total(await shop.calculate([item], { date: FUTURE }, shops)),
  ];

  await author.run(id, 'RequestPromotionApproval');
  expect((await author.request(id, '', { forAction: 'ApprovePromotion' })).status).toBe(403);
  await expect(author.form(id, 'SelectBenefit')).rejects.toThrow('awaiting approval');
  await manager.run(id, 'RejectPromotion', { Comment: 'Too little' });
  expect([await status(id), await live()]).toEqual(['Draft', [[], [], 10]]);

  await shop.approve(id);
  expect([await status(id), await live()]).toEqual(['Scheduled', [[id], [id], 9]]);
  for (const name of ['EditPromotion', 'SelectQualification', 'AddItem', 'DeletePromotion'])
    await expect(author.form(id, name)).rejects.toThrow('An approved promotion cannot be changed');
  await expect(author.form(shop.book, 'DeletePromotion', { itemId: id })).rejects.toThrow('409');
  await expect(manager.form(id, 'DisablePromotion')).rejects.toThrow('It has not started');
  await manager.run(id, 'RetractPromotion');
  expect(await live()).toEqual([[], [], 10]);
});

test('a running promotion can be extended and disabled, but not retracted', async () => {
  const shop = await mall.shop();
  const { manager } = shop;
  const id = await shop.promotion('Running', { gives, ValidTo: FUTURE });
  await expect(manager.form(id, 'RetractPromotion')).rejects.toThrow('It has started');
  await expect(shop.author.form(id, 'EditEndDateForPromotion')).rejects.toThrow('403');
  const extend = (ValidTo) => manager.attempt(id, 'EditEndDateForPromotion', { ValidTo });
  expect(problems(await extend('2200-01-01T00:00:00Z'))).toEqual(['ValidTo: NotLater']);
  await extend('2202-01-01T00:00:00Z');
  await manager.run(id, 'DisablePromotion');

  const page = await manager.view(id);
  expect(value(child(page, 'Details'), 'ValidTo')).toContain('2202-01-01');
  expect([await status(id), value(child(page, 'Preview'), 'Status')]).toEqual(['Disabled', 'Approved']);
  expect(action(child(page, 'Details'), 'DisablePromotion').IsEnabled).toBe(false);
});

test('a copy is a draft with the rules and translations but no coupons, and deleting frees the codes', async () => {
  const shop = await mall.shop();
  const { author } = shop;
  const id = await shop.draft('Original', { when: subtotalFrom('5'), gives: cartPercent('5'), coupon: 'COPY' });
  const steps = [{ LocalizableProperty: 'DisplayText' }, translations({ 'de-DE': 'Angebot' })];
  await author.run(id, 'SelectLocalizableProperty', steps, { viewName: 'Details' });
  const copy = (await author.run(id, 'DuplicatePromotion', { PromotionDuplicateName: 'Copy' })).Models[0].EntityId;

  expect(value(await author.view(copy, 'Preview'), 'Sentence')).toBe(
    'Gives 5% off the cart if the cart’s subtotal is at least 5.00.',
  );
  expect(value(await author.with({ Language: 'de-DE' }).view(copy, 'Details'), 'DisplayText')).toBe('Angebot');
  expect(problems(await author.attempt(copy, 'AddPublicCoupon', { Code: 'copy' }))).toEqual(['Code: EntityExists']);
  await author.run(shop.book, 'DeletePromotion', {}, { itemId: id });
  const added = await author.run(copy, 'AddPublicCoupon', { Code: 'copy' });
  expect(model(added, 'PublicCouponAdded').CouponFriendlyId).toBe('copy');
  await author.run(copy, 'RemovePublicCoupon', {}, { itemId: 'Entity-Coupon-copy' });
  expect(value(await author.view(copy, 'Preview'), 'Sentence')).not.toContain('coupon');
});

test('deleting the first qualification of an alternative keeps the alternative', async () => {
  const shop = await mall.shop();
  const when = [subtotalFrom('1'), { ...subtotalFrom('2'), ConditionOperator: 'Or' }, subtotalFrom('3')];
  const id = await shop.draft('Ways', { when });
  const itemId = rowIds(await shop.author.view(id, 'Qualifications'))[1];
  await shop.author.run(id, 'DeleteQualification', {}, { itemId });
  expect(column(await shop.author.view(id, 'Qualifications'), 'ConditionOperator')).toEqual(['And', 'Or']);
});

test('items come from the book’s catalogs, in one step or two, and an item stands for its variants', async () => {
  const [shop, other] = [await mall.shop(), await mall.shop()];
  const { author } = shop;
  const [item, foreign] = [await shop.item('a', '10'), await other.item('b', '10')];
  const ItemId = `Entity-SellableItem-${shop.name}_a`;
  await mall.editor.run(ItemId, 'AddSellableItemVariant', { VariantId: 'red' });
  const id = await shop.draft('Listed', { gives });

  expect(choices(await author.form(id, 'AddItem'), 'Catalog')).toEqual([shop.name]);
  expect(problems(await shop.addItem(id, 'AddItem', foreign))).toEqual(['ItemId: NotInCatalog']);
  await author.run(id, 'SelectCatalog', [{ Catalog: shop.name }, { ItemId }]);
  await author.run(id, 'AddItem', { ItemId: `${ItemId}|red`, Excluded: 'true' });
  expect(rowIds(await author.view(id, 'Items'))).toEqual([item, `${item}red`]);
  expect(total(await shop.calculate([`${item}red`]))).toBe(10);
  await author.run(id, 'RemoveItem', {}, { itemId: `${item}red` });
  expect(total(await shop.calculate([`${item}red`]))).toBe(9);
});

test('private codes work once they are allocated, and only once', async () => {
  const shop = await mall.shop();
  const { author } = shop;
  const [item, id] = [await shop.item('a', '10'), await shop.draft('Private', { gives })];
  const generate = (Total) => author.attempt(id, 'AddPrivateCoupon', { Prefix: 'VIP', Suffix: 'X', Total });
  expect(problems(await generate('1001'))).toEqual([`Total: ${BAD}`]);
  const group = (await generate('5')).Models[0].EntityId;
  expect((await generate('5')).Messages).toMatchObject([{ Code: 'Error', CommerceTermKey: 'GroupExists' }]);

  const { CouponCodes, GroupFriendlyId } = model(
    await author.run(group, 'NewAllocation', { Count: '3' }),
    'PrivateCouponList',
  );
  expect([GroupFriendlyId, CouponCodes]).toEqual(['VIP-X', Array(3).fill(expect.stringMatching(/^VIP\w{6}X$/))]);
  expect((await author.attempt(group, 'NewAllocation', { Count: '3' })).Messages[0].Text).toBe(
    'Only 2 codes are left.',
  );
  const [row] = (await author.view(group, 'Allocations')).ChildViews;
  expect(JSON.parse(value(row, 'Codes'))).toEqual(CouponCodes);
  expect((await author.run(group, 'DownloadCouponCodes', {}, { itemId: row.ItemId })).Models[0].CouponCodes).toEqual(
    CouponCodes,
  );
  expect(values((await author.view(id, 'PrivateCoupons')).ChildViews[0])).toMatchObject({
    Total: '5',
    AllocatedCount: '3',
  });

  const redeem = async (code, usedCoupons = []) => {
    const cart = await shop.calculate([item], { coupons: [code], shopper: { usedCoupons } });
    return [cart.Coupons[0].Status, total(cart)];
  };
  const unallocated = (await mall.engine.store.entities.find(group, 'latest')).Codes.at(-1);
  expect(await redeem(CouponCodes[0])).toEqual(['Valid', 9]);
  expect(await redeem(CouponCodes[0], CouponCodes)).toEqual(['AlreadyUsed', 10]);
  expect(await redeem(unallocated)).toEqual(['NotAllocated', 10]);
  expect(await redeem('NONE')).toEqual(['Unknown', 10]);
});

test('the calendar shows what runs in the period, and which exclusives collide', async () => {
  const shop = await mall.shop();
  const march = (from, to) => ({ ValidFrom: `2030-03-${from}T00:00:00Z`, ValidTo: `2030-03-${to}T00:00:00Z` });
  const exclusive = { gives, IsExclusive: 'true' };
  await shop.promotion('Early', { ...exclusive, ...march('02', '10') });
  await shop.promotion('Strong', { ...exclusive, ...march('08', '12'), Priority: '1' });
  await shop.draft('Adjacent', { ...exclusive, ...march('12', '14') });
  await shop.promotion('Outside', { gives, ...march('20', '25') });
  const api = shop.author.with({ 'Endcap-Time-Zone': 'Asia/Tokyo' });
  const show = async (rest) => {
    const form = fill(await api.view(shop.book, 'PromotionCalendar'), { Start: '2030-03-01', Weeks: '2', ...rest });
    return (await api.submit({ ...form, ChildViews: [] })).Models[0].ChildViews[0];
  };
  const schedule = await show();
  expect(value(schedule, 'From')).toContain('2030-02-28T15:00');
  expect(column(schedule, 'Collisions')).toEqual(['Loses to “Strong”.', 'Wins over “Early”.', '']);
  expect(column(await show({ WithDrafts: 'false' }), 'DisplayName')).toEqual(['Early', 'Strong']);
});

test('a merchandiser sees no promotions, and the engine starts without the plugin', async () => {
  const { book } = await mall.shop();
  expect((await mall.editor.request(book)).status).toBe(403);
  expect((await mall.editor.request('', 'PromotionsDashboard')).status).toBe(403);
  expect((await mall.editor.send('POST', '/api/CalculateCart()', { lines: [] })).status).toBe(403);

  const engine = await startEngine({ settings: { withoutPlugins: ['promotions'] } });
  const admin = await engine.as('ada', 'Commerce Administrator');
  const tools = rowIds((await admin.send('GET', '/api/GetNavigationView()')).body);
  await engine.stop();
  expect(tools).toContain('MerchandisingDashboard');
  expect(tools).not.toContain('PromotionsDashboard');
});
