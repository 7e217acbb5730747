import { type Context, newComponent, newEntity } from '../../../core/index.ts';
import { type BundleItem, COMPONENTS, ITEM } from '../../catalog/index.ts';
import { asMerchandiser } from '../cast.ts';
import { type BundleData, BUNDLES } from '../data/bundles.ts';
import { categoryId, itemId } from '../ids.ts';
import { addPicture, motifOf, setImages } from '../images.ts';
import { setDisplay } from '../item.ts';
import { groupPicture, type Motif } from '../pictures/picture.ts';
import { ALL_CURRENCIES, setPrices } from '../prices.ts';
import { listProducts, type Product } from '../products.ts';
import { setText } from '../texts.ts';
import { createLive } from '../workflow.ts';
import { placeIn } from './categories.ts';

function resolveMember(
  products: Product[],
  { id, ...amounts }: BundleData['members'][number],
): { stored: BundleItem; motif: Motif } {
  const product = products.find((candidate) => candidate.id === id.split('-')[0]);
  const variant = product?.variants.find((candidate) => candidate.id === id);
  if (!product || (product.id !== id && !variant)) throw new Error(`A demo bundle holds the unknown product ${id}`);
  const SellableItemId = itemId(product.id) + (variant ? `|${variant.id}` : '');
  return { stored: { SellableItemId, ...amounts }, motif: motifOf(product, variant?.colour) };
}

export async function seedBundles(ctx: Context): Promise<void> {
  const products = listProducts();
  for (const [index, { id, type, name, description, dollars, members }] of BUNDLES.entries()) {
    const daysAgo = 80 - index * 11.3;
    const author = asMerchandiser(ctx, daysAgo);
    const resolved = members.map((member) => resolveMember(products, member));
    const contents = newComponent(COMPONENTS.bundle, {
      BundleType: type,
      BundleItems: resolved.map(({ stored }) => stored),
    });
    const bundle = newEntity(author, ITEM, id, {
      ...{ ProductId: id, Name: name[0], Brand: 'Trail & Field', Tags: ['kit', 'gift'] },
      ...{ IsBundle: true, Components: [contents] },
    });
    setText(ctx, bundle, 'DisplayName', name);
    setText(ctx, bundle, 'Description', description);
    setDisplay(ctx, bundle);
    setPrices(bundle, dollars, ALL_CURRENCIES);
    setImages(bundle, [await addPicture(author, name[0], groupPicture(resolved.map(({ motif }) => motif)))]);
    await placeIn(author, categoryId('Kits'), await createLive(ctx, bundle, daysAgo));
  }
}
