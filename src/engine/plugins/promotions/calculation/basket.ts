import Big from 'big.js';
import { currencyPlaces, type Money } from '../../../core/index.ts';
import { Account, sum } from './account.ts';
import { covers, parseItemId } from './item-ids.ts';
import type { Cart, CartLine, Product } from './types.ts';

export class Line extends Account {
  readonly product: Product;
  /** The sell price, until a promotion replaces it. */
  unitPrice: Big;

  constructor(
    readonly source: CartLine,
    places: number,
  ) {
    super(new Big(source.product.unitPrice).times(source.quantity), places, source.quantity);
    this.product = source.product;
    this.unitPrice = new Big(source.product.unitPrice);
  }
}

/** A cart while it is calculated, without its gifts. Rules see the running subtotals here. */
export class Basket {
  readonly places: number;
  readonly lines: Line[];
  readonly fulfillment: Account;
  private readonly byProduct = new Map<string, Line[]>();
  private readonly selections = new Map<string, Line[]>();
  private linesTotal: Big;
  private cartLevel?: Account;

  constructor(readonly cart: Cart) {
    this.places = currencyPlaces(cart.currency);
    this.lines = cart.lines.filter((line) => !line.isGift).map((line) => new Line(line, this.places));
    this.fulfillment = new Account(new Big(cart.fulfillmentFee ?? 0), this.places);
    this.linesTotal = sum(this.lines.map((line) => line.gross));
    for (const line of this.lines) {
      const { productId } = line.product;
      this.byProduct.set(productId, [...(this.byProduct.get(productId) ?? []), line]);
    }
  }

  /** What cart-level discounts are taken from. It opens at the lines' total, so the line level must be done. */
  get whole(): Account {
    return (this.cartLevel ??= new Account(this.linesTotal, this.places));
  }

  get subtotal(): Big {
    return this.cartLevel?.remaining ?? this.linesTotal;
  }

  linesOf(itemId: string): Line[] {
    const target = parseItemId(itemId);
    return this.byProduct.get(target.productId)?.filter((line) => covers(target, line.product)) ?? [];
  }

  /** The lines whose product passes a test. Many promotions ask the same, so the answer is kept under `key`. */
  linesWhere(key: string, makeTest: () => (product: Product) => boolean): Line[] {
    const known = this.selections.get(key);
    if (known) return known;
    const passes = makeTest();
    const lines = this.lines.filter((line) => passes(line.product));
    this.selections.set(key, lines);
    return lines;
  }

  quantityOf(itemId: string): number {
    return this.linesOf(itemId).reduce((total, line) => total + line.source.quantity, 0);
  }

  book(account: Account, promotionId: string, awardingBlock: string): Big {
    const discount = account.book(promotionId, awardingBlock);
    if (account instanceof Line) this.linesTotal = this.linesTotal.minus(discount);
    return discount;
  }

  money(amount: Big): Money {
    return { CurrencyCode: this.cart.currency, Amount: amount.toFixed(this.places, Big.roundUp) };
  }
}
