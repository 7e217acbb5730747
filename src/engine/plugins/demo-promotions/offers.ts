import { CATALOG_NAME, type Text } from '../demo/index.ts';
import { operatorName, type StoredRule } from '../promotions/index.ts';

type Rule = Omit<StoredRule, 'Id'>;

export interface Offer {
  name: string;
  title: Text;
  /** What shoppers read. */
  text: Text;
  /** Days from today. */
  runs: [from: number, to: number];
  qualifications?: Rule[];
  benefit: Rule;
  coupon?: string;
  gift?: string;
  excluded?: string;
  priority?: number;
  isExclusive?: boolean;
  awaitsApproval?: boolean;
}

export const item = (productId: string, variantId = ''): string => `${CATALOG_NAME}|${productId}|${variantId}`;

const when = (Name: string, Values: Rule['Values'] = {}): Rule => ({ Name, ConditionOperator: 'And', Values });
const from = (Subtotal: string): Rule =>
  when('CartSubtotalCondition', { Operator: operatorName('Decimal', 'AtLeast'), Subtotal });
const percentOffCategory = (name: string, PercentOff: string): Rule => ({
  Name: 'CartItemsInCategoryPercentOffAction',
  Values: { Catalog: '', Category: `Entity-Category-${CATALOG_NAME}-${name}`, PercentOff },
});

export const OFFERS: Offer[] = [
  {
    name: 'FreeShipping',
    title: ['Free shipping', 'Versandkostenfrei', 'Livraison offerte', '送料無料'],
    text: ['Free shipping from 150', 'Versandkostenfrei ab 150', 'Livraison offerte dès 150', '150 以上で送料無料'],
    runs: [-60, 120],
    qualifications: [from('150')],
    benefit: { Name: 'CartFreeShippingAction', Values: {} },
  },
  {
    name: 'Welcome',
    title: ['Welcome coupon', 'Willkommensgutschein', 'Bon de bienvenue', 'ウェルカムクーポン'],
    text: [
      '10% off your first order',
      '10 % auf die erste Bestellung',
      '−10 % sur la première commande',
      '初回注文 10% 引き',
    ],
    runs: [-45, 90],
    qualifications: [
      when('IsCartContactRegisteredCondition'),
      when('CurrentCustomerOrdersCountCondition', { Operator: operatorName('Integer', 'Equals'), Count: 0 }),
    ],
    benefit: { Name: 'CartSubtotalPercentOffAction', Values: { PercentOff: '10' } },
    coupon: 'WELCOME10',
    priority: 200,
  },
  {
    name: 'DaypackDays',
    title: ['Daypack days', 'Tagesrucksack-Tage', 'Journées du sac à dos', 'デイパックフェア'],
    text: ['20% off daypacks', '20 % auf Tagesrucksäcke', '−20 % sur les sacs à la journée', 'デイパック 20% 引き'],
    runs: [-24, -3],
    benefit: percentOffCategory('Daypacks', '20'),
  },
  {
    name: 'TentAndLamp',
    title: ['Tent and headlamp', 'Zelt und Stirnlampe', 'Tente et frontale', 'テントとヘッドランプ'],
    text: [
      'A headlamp at half price with every tent',
      'Stirnlampe zum halben Preis zu jedem Zelt',
      'Une frontale à moitié prix avec chaque tente',
      'テント購入でヘッドランプ半額',
    ],
    runs: [-12, 16],
    benefit: {
      Name: 'CartBuyXGetYAction',
      Values: {
        ...{
          BuyAttribute: 'Category',
          BuyOperator: 'Equals',
          BuyValue: 'Entity-Category-TrailAndField-Tents',
          MinimumBasis: 'ByQuantity',
          Minimum: '1',
        },
        ...{ AwardAttribute: 'ProductId', AwardOperator: 'Equals', AwardValue: 'HL5035', MaximumAwardedUnits: 1 },
        ...{ DiscountType: 'PercentOff', Discount: '50', AwardOrder: 'MostExpensiveFirst' },
        ...{ ShopperAttribute: 'Any', ShopperOperator: 'Equals', ShopperValue: '' },
      },
    },
  },
  {
    name: 'FreeBottle',
    title: ['Free bottle', 'Gratis-Trinkflasche', 'Gourde offerte', 'ボトルプレゼント'],
    text: [
      'A free bottle from 250',
      'Trinkflasche gratis ab 250',
      'Une gourde offerte dès 250',
      '250 以上でボトルをプレゼント',
    ],
    runs: [-9, 26],
    qualifications: [from('250')],
    benefit: { Name: 'CartFreeGiftAction', Values: { AddToCartAutomatically: true, MaximumQuantity: 1 } },
    gift: item('BT1905', 'BT1905-TE'),
  },
  {
    name: 'MembersWeek',
    title: ['Members’ week', 'Mitgliederwoche', 'Semaine des membres', '会員ウィーク'],
    text: ['15% off for members', '15 % für Mitglieder', '−15 % pour les membres', '会員 15% 引き'],
    runs: [18, 25],
    qualifications: [when('IsCartContactRegisteredCondition')],
    benefit: { Name: 'CartSubtotalPercentOffAction', Values: { PercentOff: '15' } },
    isExclusive: true,
    priority: 10,
  },
  {
    name: 'BigBasket',
    title: ['Big basket bonus', 'Großeinkauf-Bonus', 'Bonus gros panier', 'まとめ買いボーナス'],
    text: ['50 off from 300', '50 Rabatt ab 300', '50 de remise dès 300', '300 以上で 50 引き'],
    runs: [22, 34],
    qualifications: [from('300')],
    benefit: { Name: 'CartSubtotalAmountOffAction', Values: { AmountOff: '50' } },
    excluded: item('PK2555'),
    isExclusive: true,
    priority: 20,
  },
  {
    name: 'JacketSeason',
    title: ['Jacket season', 'Jackensaison', 'Saison des vestes', 'ジャケットシーズン'],
    text: ['25% off jackets', '25 % auf Jacken', '−25 % sur les vestes', 'ジャケット 25% 引き'],
    runs: [4, 17],
    benefit: percentOffCategory('Jackets', '25'),
    awaitsApproval: true,
  },
];
