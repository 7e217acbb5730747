import { beforeAll, expect, test } from 'vitest';
import { addBlock } from '../../src/engine/core/index.ts';
import { lookUpStock } from '../../src/engine/plugins/catalog/index.ts';
import { addPromotionRules, defineQualification, parameters } from '../../src/engine/plugins/promotions/index.ts';
import { choices, problems, value } from '../support/api.ts';
import { AT_LEAST, cartAmount, op, sharedMall, subtotalFrom, verdict } from './shop.ts';

const record = (location, quantity, rest) => ({
  ...{ location, quantity, isCatalogs: location === 'Main', isPreorderable: false, isBackorderable: false },
  ...rest,
});
const STOCK = {
  Shop1_Tent: [record('Main', 5), record('North', 0, { isPreorderable: true, isBackorderable: true })],
  Shop1_Stove: [record('Main', 0, { isPreorderable: true, isBackorderable: true }), record('North', 2)],
  Shop1_Lamp: [record('Main', 0)],
};

/** Another plugin: it knows the stock, and brings a rule of its own. */
const extras = {
  name: 'extras',
  dependsOn: ['promotions'],
  terms: { en: { promotions: { rules: { Lines: { label: 'Lines', sentence: 'the cart has {{Count}} lines' } } } } },
  blocks: [
    addBlock(lookUpStock, {
      name: 'Extras.Stock',
      run: (_, lookup) => void (lookup.stock = STOCK[lookup.item.FriendlyId]),
    }),
    addPromotionRules('Extras.Rules', {
      qualifications: [
        defineQualification({
          name: 'Lines',
          parameters: { Count: parameters.count(1) },
          holds: ({ Count }, basket) => basket.lines.length === Count,
        }),
      ],
    }),
  ],
};

const mall = sharedMall({ plugins: [extras] });
const [tent, stove, lamp] = ['Tent', 'Stove', 'Lamp'].map((name) => `Shop1|Shop1_${name}|`);
let shop;

beforeAll(async () => {
  shop = await mall.shop();
  await shop.item('Tent', '40', { Tags: "['Camp']", TypeOfGood: 'Gear' });
  await shop.item('Stove', '10');
  await shop.item('Lamp', '5');
});

const CART = {
  date: '2030-03-15T12:00:00Z',
  fulfillmentFee: 5,
  shopper: {
    ...{ isRegistered: true, customerId: 'c1', language: 'de-DE', ordersCount: 2, ordersTotal: '300' },
    ...{ purchasedItems: [stove], purchasedTags: ['winter'] },
  },
};
const of = (TargetItemId, rest) => ({ TargetItemId, ...rest });
const north = (item, rest) => of(item, { Location: 'north', ...rest });

// For two tents and a lamp: values that hold, and a change to the values or to the cart with which it fails.
const QUALIFICATIONS = {
  CartSubtotalCondition: [{ Operator: op('DecimalEquality'), Subtotal: '85' }, { Operator: op('DecimalNotEquality') }],
  CartAnyItemSubtotalCondition: [{ Operator: AT_LEAST, Subtotal: '80' }, { Operator: op('DecimalGreaterThan') }],
  CartItemSubtotalCondition: [
    of(lamp, { Operator: op('DecimalLessThanEqualTo'), Subtotal: '5' }),
    { Operator: op('DecimalLessThan') },
  ],
  CartItemQuantityCondition: [of(tent, { Operator: AT_LEAST, Quantity: '2' }), { Quantity: '3' }],
  CartItemQuantityRangeCondition: [of(tent, { MinQuantity: '1', MaxQuantity: '2' }), { MaxQuantity: '1' }],
  CartAnyItemHasTagCondition: [{ Tag: 'camp' }, { Tag: 'winter' }],
  CartAnyItemHasTemplateCondition: [
    { Operator: op('StringEquality'), ProductTemplate: 'gear' },
    { ProductTemplate: 'Food' },
  ],
  CartHasItemsCondition: [{}, {}, { lines: [] }],
  CartHasFulfillmentCondition: [{}, {}, { fulfillmentFee: undefined }],
  IsCartContactRegisteredCondition: [{}, {}, { shopper: {} }],
  IsCartContactCustomerIdCondition: [{ CustomerId: 'c1' }, { CustomerId: 'c2' }],
  IsCartContactCurrencyCondition: [{ Currency: 'USD' }, { Currency: 'EUR' }],
  IsCartContactLanguageCondition: [{ Language: 'de-DE' }, { Language: 'en' }],
  CurrentCustomerOrdersCountCondition: [{ Operator: op('IntegerEquals'), Count: '2' }, { Count: '3' }],
  CurrentCustomerOrdersTotalCondition: [{ Operator: AT_LEAST, Total: '300' }, { Total: '300.01' }],
  CurrentCustomerHasPurchasedItemCondition: [of(stove), of(tent)],
  CurrentCustomerHasPurchasedItemWithTagCondition: [{ Tag: 'Winter' }, { Tag: 'camp' }],
  IsCurrentDayCondition: [{ Day: '15' }, { Day: '16' }],
  IsCurrentMonthCondition: [{ Month: '3' }, { Month: '4' }],
  CurrentDateHasPassedCondition: [{ Date: '2030-03-15T11:00:00Z' }, { Date: '2030-03-15T13:00:00Z' }],
  IsShopNameCondition: [{ Name: 'Storefront' }, { Name: 'Outlet' }],
  IsShopCurrencyCondition: [{ Currency: 'EUR' }],
  IsShopLanguageCondition: [{ Language: 'fr-FR' }],
  IsCartItemAvailableCondition: [of(tent), of(lamp)],
  IsCartItemQuantityAvailableCondition: [of(tent, { Quantity: '5' }), { Quantity: '6' }],
  IsItemInStockCondition: [of(tent), of(stove)],
  IsItemInStockInLocationCondition: [north(stove), of(tent)],
  IsItemOutOfStockCondition: [of(stove), of(tent)],
  IsItemOutOfStockInLocationCondition: [north(tent), of(stove)],
  IsItemPreorderableCondition: [of(stove), of(tent)],
  IsItemPreorderableInLocationCondition: [north(tent), of(stove)],
  IsItemBackorderableCondition: [of(stove), of(tent)],
  IsItemBackorderableInLocationCondition: [north(tent), of(stove)],
  InventoryItemStockCountInLocationCondition: [north(stove, { Operator: AT_LEAST, Count: '2' }), { Count: '3' }],
  Lines: [{ Count: '2' }, { Count: '1' }],
};

const LANGUAGES = ['en', 'de-DE', 'fr-FR', 'ja-JP'];
const sentences = (id) =>
  Promise.all(
    LANGUAGES.map(async (Language) => value(await shop.author.with({ Language }).view(id, 'Preview'), 'Sentence')),
  );

test.each(Object.entries(QUALIFICATIONS))('%s', async (Condition, [holding, failing, otherCart]) => {
  const id = await shop.draft(Condition, { when: { Condition, ...holding }, gives: cartAmount('1') });
  const outcome = async (rest) => verdict(await shop.calculate([[tent, 2], lamp], { ...CART, ...rest }), id).Outcome;
  expect(await outcome()).toBe('Applied');
  expect((await sentences(id)).join()).not.toMatch(/{{|undefined|Shop1_|Sitecore/);
  if (failing) {
    const itemId = (await shop.author.view(id, 'Qualifications')).ChildViews[0].ItemId;
    await shop.author.run(id, 'EditQualification', failing, { itemId });
    expect(await outcome(otherCart)).toBe(otherCart?.lines ? 'OtherCatalog' : 'NotQualified');
  }
  await shop.author.run(id, 'DeletePromotion');
});

test('the cases above are all the qualifications, and every benefit reads in every language', async () => {
  const id = await shop.draft('Blank');
  expect(choices(await shop.author.form(id, 'SelectQualification'), 'Condition')).toEqual(Object.keys(QUALIFICATIONS));
  const Category = await mall.category('Camp', shop.catalog);
  const known = {
    TargetItemId: tent,
    Category,
    PercentOff: '7',
    AmountOff: '7',
    Subtotal: '1',
    SellPrice: '1',
    Discount: '7',
  };
  const fillIn = (form) => ({
    ...form,
    Properties: form.Properties.map((it) => ({ ...it, Value: known[it.Name] ?? it.Value })),
  });
  const actions = choices(await shop.author.form(id, 'SelectBenefit'), 'Action');
  expect(actions).toHaveLength(12);
  for (const Action of actions) {
    const { Models } = await shop.author.run(
      id,
      'SelectBenefit',
      Action === 'CartBuyXGetYAction' ? [{ Action }, {}, fillIn] : [{ Action }, fillIn],
    );
    expect((await sentences(id)).join()).not.toMatch(/{{|undefined|Shop1|Sitecore/);
    await shop.author.run(id, 'DeleteBenefit', {}, { itemId: Models.at(-1).BenefitId });
  }
});

test('a promotion reads back as a sentence', async () => {
  const or = { Condition: 'CartAnyItemHasTagCondition', ConditionOperator: 'Or', Tag: 'camp' };
  const when = [subtotalFrom('1250'), { Condition: 'IsCartContactRegisteredCondition' }, or];
  const gives = {
    Action: 'CartItemSubtotalPercentOffAction',
    TargetItemId: 'Entity-SellableItem-Shop1_Tent',
    PercentOff: '12.5',
  };
  const id = await shop.draft('Worded', { when, gives, coupon: 'WORDS' });
  expect((await sentences(id)).map((text) => text.replace(/\s/g, ' '))).toEqual([
    'Gives 12.5% off “Tent” if the cart’s subtotal is at least 1,250.00 and the shopper is registered, or if an item in the cart has the tag “camp”. It needs a coupon.',
    'Gewährt 12,5 % Rabatt auf „Tent“, wenn die Zwischensumme mindestens 1.250,00 beträgt und der Kunde registriert ist, oder wenn ein Artikel im Warenkorb das Tag „camp“ hat. Ein Gutschein ist nötig.',
    'Accorde 12,5 % de remise sur « Tent » si le sous-total du panier est d’au moins 1 250,00 et si le client est inscrit, ou bien si un article du panier porte l’étiquette « camp ». Un coupon est requis.',
    'カートの小計が 1,250.00 以上である場合で、かつ購入者が会員である場合、またはカートにタグ「camp」の商品がある場合、「Tent」の 12.5% 引きを提供します。クーポンが必要です。',
  ]);
  expect(value((await shop.author.view(id, 'Benefits')).ChildViews[0], 'TargetItemId')).toBe(tent);
});

test('a gift must be in stock, and no bundle', async () => {
  const id = await shop.draft('Gifts');
  await mall.create(shop.catalog, 'AddBundle', [{}, { ProductId: 'kit', Name: 'kit', DisplayName: 'kit' }]);
  expect(problems(await shop.addItem(id, 'AddFreeGift', lamp))).toEqual(['ItemId: GiftOutOfStock']);
  expect(problems(await shop.addItem(id, 'AddFreeGift', 'Shop1|kit|'))).toEqual(['ItemId: GiftIsBundle']);
});
