import { type Component, type Context, encodeMoney, type Entity, hasRole, Subject } from '../../core/index.ts';
import {
  EDITORS,
  type GroupsByPage,
  imagesOf,
  ITEM,
  listPricesOf,
  PRICES,
  readGroups,
  stockOf,
  VARIANT,
  variantsOf,
  writableGroups,
} from '../catalog/index.ts';
import type { OwnRow } from '../spreadsheets/index.ts';
import type { ProductSelection } from './model.ts';
import { Places } from './places.ts';

/** Turns items into rows: one for the item, and one for each of its variants. */
export class ProductRows {
  private readonly groups: GroupsByPage;
  private readonly places: Places;
  private readonly seesStock: boolean;

  constructor(
    private readonly ctx: Context,
    private readonly selection: ProductSelection,
  ) {
    // The plain columns hold the first language, whichever the user works in.
    this.groups = writableGroups({ ...ctx, language: ctx.shop.languages[0] });
    this.places = new Places(ctx);
    this.seesStock = hasRole(ctx.user, EDITORS);
  }

  async of(item: Entity): Promise<OwnRow[]> {
    const { catalog, variantIds } = this.selection;
    const places = (await this.places.of(item.Id)).filter((place) => !catalog || place.catalog === catalog);
    const stock = await this.stock(item);
    const rows: OwnRow[] = [{ ...this.row(new Subject(ITEM, item)), places, stock }];
    for (const variant of variantsOf(item).filter(({ Id }) => variantIds?.includes(Id) ?? true)) {
      const row = this.row(new Subject(VARIANT, item, variant.Id, variant));
      rows.push({ ...row, stock: await this.stock(item, variant) });
    }
    return rows;
  }

  private row(subject: Subject): OwnRow {
    const values = readGroups(this.groups[subject.page] ?? [], subject);
    for (const price of listPricesOf(subject.holder)) values[`${PRICES}.${price.CurrencyCode}`] ??= encodeMoney(price);
    return {
      productId: subject.entity.FriendlyId,
      variantId: subject.part?.Id,
      values,
      images: imagesOf(subject.holder),
    };
  }

  private async stock(item: Entity, variant?: Component): Promise<OwnRow['stock']> {
    if (!this.seesStock) return undefined;
    const stock = await stockOf(this.ctx, { catalogName: '', item, variant, withoutVariants: true });
    return stock && Object.fromEntries(stock.map(({ location, quantity }) => [location, quantity]));
  }
}
