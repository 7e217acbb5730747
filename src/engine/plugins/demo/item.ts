import {
  type Component,
  type Context,
  ensureComponent,
  ensureEntityPolicy,
  type Entity,
  type Holder,
  newComponent,
  newEntity,
} from '../../core/index.ts';
import { COMPONENTS, ITEM } from '../catalog/index.ts';
import { BRANDS } from './data/brands.ts';
import { COLOURS } from './data/colours.ts';
import {
  BRAND_WITHOUT_EXPORTS,
  DISABLED_VARIANTS,
  PRICE_CARDS,
  UNTRANSLATED,
  VARIANT_PRICES,
} from './data/exceptions.ts';
import { gtin13 } from './gtin.ts';
import { addProductPictures, setImages } from './images.ts';
import { ALL_CURRENCIES, type Currency, HOME_CURRENCIES, setPrices } from './prices.ts';
import type { Product, Variant } from './products.ts';
import { setText } from './texts.ts';

const currenciesOf = ({ brand }: Product): Currency[] =>
  brand === BRAND_WITHOUT_EXPORTS ? HOME_CURRENCIES : ALL_CURRENCIES;

export function setDisplay(ctx: Context, holder: Holder, { colour, size }: Partial<Variant> = {}): void {
  const display = ensureComponent(holder, COMPONENTS.display);
  Object.assign(display, { DisplayOnSite: true, DisplayInProductList: true });
  if (colour) setText(ctx, display, 'Color', COLOURS[colour].name);
  if (size) setText(ctx, display, 'Size', size.name);
}

function setIdentifiers(holder: Holder, SKU: string, gtin?: string): void {
  Object.assign(ensureComponent(holder, 'IdentifiersComponent'), { SKU, gtin13: gtin });
}

function buildVariant(ctx: Context, product: Product, variant: Variant, gtin: string): Component {
  const { id } = variant;
  const component = newComponent(COMPONENTS.variant, {
    Id: id,
    Name: product.name[0],
    Disabled: DISABLED_VARIANTS.includes(id),
  });
  setText(ctx, component, 'DisplayName', product.name);
  setDisplay(ctx, component, variant);
  setIdentifiers(component, id, gtin);
  if (VARIANT_PRICES[id]) setPrices(component, VARIANT_PRICES[id], currenciesOf(product));
  return component;
}

/** Stores the product's pictures, and gives its item unsaved. `number` keeps its barcodes apart from all others. */
export async function buildItem(ctx: Context, product: Product, number: number): Promise<Entity> {
  const { id, brand, variants } = product;
  const item = newEntity(ctx, ITEM, id, {
    ...{ ProductId: id, Name: product.name[0], Tags: product.tags },
    ...{ Brand: brand, Manufacturer: BRANDS[brand].manufacturer, TypeOfGood: 'Physical' },
  });
  setText(ctx, item, 'DisplayName', product.name);
  setText(ctx, item, 'Description', product.description, UNTRANSLATED[id]);
  setPrices(item, product.dollars, currenciesOf(product));
  if (PRICE_CARDS[id]) ensureEntityPolicy(item, 'PriceCardPolicy').PriceCardName = PRICE_CARDS[id];
  Object.assign(ensureComponent(item, 'ItemSpecificationsComponent'), {
    Weight: String(product.grams),
    WeightUnitOfMeasure: 'g',
  });
  const pictures = await addProductPictures(ctx, product);
  setImages(item, [...pictures.values()]);

  // A colour and a barcode belong to what goes in the box: the variant, if there is one.
  if (variants.length === 0) {
    setDisplay(ctx, item, { colour: product.colours[0] });
    setIdentifiers(item, id, gtin13(number, 0));
    return item;
  }
  setDisplay(ctx, item);
  setIdentifiers(item, id);
  ensureComponent(item, COMPONENTS.variants).Components = variants.map((variant, index) => {
    const component = buildVariant(ctx, product, variant, gtin13(number, index + 1));
    setImages(component, [pictures.get(variant.colour)]);
    return component;
  });
  return item;
}
