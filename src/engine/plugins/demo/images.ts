import { type Context, ensureComponent, type Holder } from '../../core/index.ts';
import { COMPONENTS } from '../catalog/index.ts';
import { addMedia } from '../media/index.ts';
import { BRANDS } from './data/brands.ts';
import { type Colour, COLOURS } from './data/colours.ts';
import { closeUp, type Motif, picture } from './pictures/picture.ts';
import type { Product } from './products.ts';

export function motifOf({ range, brand, colours }: Product, colour: Colour = colours[0]): Motif {
  return { shape: range.shape, colour: COLOURS[colour].hex, trim: BRANDS[brand].trim };
}

export function addPicture(ctx: Context, title: string, svg: string): Promise<string> {
  return addMedia(ctx, `${title.toLowerCase().replaceAll(' ', '-')}.svg`, 'image/svg+xml', Buffer.from(svg));
}

/** Media ids by colour, the main one first, and then a close-up. */
export async function addProductPictures(ctx: Context, product: Product): Promise<Map<Colour | 'detail', string>> {
  const title = (colour: Colour): string => `${product.brand} ${product.range.noun[0]} ${COLOURS[colour].name[0]}`;
  const ids = new Map<Colour | 'detail', string>();
  for (const colour of product.colours)
    ids.set(colour, await addPicture(ctx, title(colour), picture(motifOf(product, colour))));
  return ids.set('detail', await addPicture(ctx, `${title(product.colours[0])} detail`, closeUp(motifOf(product))));
}

export function setImages(holder: Holder, ids: (string | undefined)[]): void {
  ensureComponent(holder, COMPONENTS.images).Images = ids.filter((id) => id !== undefined);
}
