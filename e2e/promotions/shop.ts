import { afterAll, beforeAll } from 'vitest';
import { Scene } from '../support/scene.ts';

export const op = (name) => `Sitecore.Framework.Rules.${name}Operator`;
export const AT_LEAST = op('DecimalGreaterThanEqualTo');
export const PAST = '2001-01-01T00:00:00Z';
export const FUTURE = '2201-01-01T00:00:00Z';

export const model = (command, type) => command.Models.find((it) => it['@odata.type'].endsWith(`.${type}`));
export const amounts = (owner) => owner.Adjustments.map(({ Adjustment }) => Adjustment.Amount);
export const total = (owner) => owner.Totals.GrandTotal.Amount;
export const verdict = (cart, id) => cart.Promotions.find(({ PromotionId }) => PromotionId === id);
export const cartPercent = (PercentOff) => ({ Action: 'CartSubtotalPercentOffAction', PercentOff });
export const cartAmount = (AmountOff) => ({ Action: 'CartSubtotalAmountOffAction', AmountOff });
export const subtotalFrom = (Subtotal) => ({ Condition: 'CartSubtotalCondition', Operator: AT_LEAST, Subtotal });

const OUTLINE = /Attribute$|^MinimumBasis$|^DiscountType$/;

/** The answers to each step of adding a benefit. */
export function benefitSteps({ Action, ...values }) {
  if (Action !== 'CartBuyXGetYAction') return [{ Action }, values];
  const part = (isOutline) =>
    Object.fromEntries(Object.entries(values).filter(([name]) => OUTLINE.test(name) === isOutline));
  return [{ Action }, part(true), part(false)];
}

/** A catalog with a book of its own, so that no test meets another's promotions. All of it goes through HTTP. */
class Shop {
  constructor(scene, name) {
    Object.assign(this, { scene, name, author: scene.author, manager: scene.manager });
    this.book = `Entity-PromotionBook-${name}`;
    this.catalog = `Entity-Catalog-${name}`;
  }

  /** Gives the item's id in a cart. Its product id is `<shop>_<name>`. */
  async item(name, ListPrice, { parent = this.catalog, Currency = 'USD', ...values } = {}) {
    const productId = `${this.name}_${name}`;
    const id = await this.scene.item(productId, { DisplayName: name, ...values }, parent);
    await this.scene.editor.run(id, 'AddSellableItemListPrice', { Currency, ListPrice });
    await this.scene.admin.publish(id);
    return `${this.name}|${productId}|`;
  }

  async draft(Name, { when = [], gives = [], coupon, ...details } = {}) {
    const texts = { DisplayText: Name, DisplayCartText: `${Name} in the cart` };
    const command = await this.author.run(this.book, 'AddPromotion', { Name, ...texts, ValidFrom: PAST, ...details });
    const id = command.Models[0].EntityId;
    for (const { Condition, ...values } of [when].flat())
      await this.author.run(id, 'SelectQualification', [{ Condition }, values]);
    for (const { Action, ...values } of [gives].flat())
      await this.author.run(id, 'SelectBenefit', benefitSteps({ Action, ...values }));
    if (coupon) await this.author.run(id, 'AddPublicCoupon', { Code: coupon });
    return id;
  }

  async approve(id) {
    await this.author.run(id, 'RequestPromotionApproval');
    await this.manager.run(id, 'ApprovePromotion');
    return id;
  }

  async promotion(...promotion) {
    return this.approve(await this.draft(...promotion));
  }

  addItem(promotion, action, itemId, values = {}) {
    const ItemId = `Entity-SellableItem-${itemId.split('|')[1]}`;
    return this.author.attempt(promotion, action, { Catalog: this.name, ItemId, ...values });
  }

  /** A line is an item's id, `[id, quantity]`, or the route's own object. */
  async calculate(items, rest = {}, api = this.author) {
    const lines = items.map((line) =>
      Array.isArray(line) ? { itemId: line[0], quantity: line[1] } : line.itemId ? line : { itemId: line },
    );
    const { status, body } = await api.send('POST', '/api/CalculateCart()', { lines, ...rest });
    if (status !== 200) throw new Error(`${status}: ${body.Messages[0].Text}`);
    return body;
  }
}

class Mall extends Scene {
  opened = 0;

  async start(options) {
    await super.start(options);
    this.author = await this.engine.as('pia', 'Promotioner');
    this.manager = await this.engine.as('max', 'Promotioner Manager');
  }

  async shop(stacking) {
    const shop = new Shop(this, `Shop${++this.opened}`);
    await this.catalog(shop.name);
    await this.author.run('', 'AddPromotionBook', { Name: shop.name });
    await this.author.run(shop.book, 'AssociateCatalog', { CatalogName: shop.name });
    if (stacking) await this.author.run(shop.book, 'EditPromotionBookStacking', stacking);
    return shop;
  }
}

export function sharedMall(options) {
  const mall = new Mall();
  beforeAll(() => mall.start(options));
  afterAll(() => mall.engine?.stop());
  return mall;
}
