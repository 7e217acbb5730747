import { ITEM } from '../../catalog/index.ts';
import type { ProductSummary, ShopProduct } from '../../storefront/index.ts';
import { type Content, type Html, markup } from '../html.ts';
import type { PreviewTemplate, Scene } from '../template.ts';
import { layout } from './layout.ts';
import { cards, description, priceTag, title } from './pieces.ts';

function gallery({ t, picture, editable }: Scene, { pictures, name }: ShopProduct): Html {
  const photos = pictures.map((each) => markup`<span class="photo">${picture(each, name)}</span>`);
  const missing = markup`<span class="photo">${editable('Image', t('preview.shop.NoPicture'))}</span>`;
  return markup`<div class="gallery" data-part="pictures">${photos.length > 0 ? photos : missing}</div>`;
}

function options({ t, href }: Scene, { id, variants, variantId }: ShopProduct): Content {
  const links = variants.map((variant) => {
    const label = [variant.color, variant.size, variant.style].filter(Boolean).join(' · ') || variant.name;
    return markup`<a ${href(id, { variantId: variant.id })} aria-current="${String(variant.id === variantId)}">${label}</a>`;
  });
  return (
    links.length > 0 && markup`<h2 class="label">${t('preview.shop.Options')}</h2><div class="chips">${links}</div>`
  );
}

function details(scene: Scene, product: ShopProduct): Html {
  const { t, editable } = scene;
  const shelf = (term: string, products: ProductSummary[]): Content =>
    products.length > 0 && markup`<h2>${t(term)}</h2>${cards(scene, products)}`;
  const related = new Map(Object.values(product.related).flatMap((list) => list.map((it) => [it.id, it] as const)));
  return markup`<div class="product">
      ${gallery(scene, product)}
      <div>
        <p class="brand" data-part="brand">${product.brand && editable('Brand', product.brand)}</p>
        ${title(scene)}
        <p class="price" data-part="price">${priceTag(scene, product.price, (text) => editable('ListPrice', text))}</p>
        ${description(scene)}
        <div data-part="variants">${options(scene, product)}</div>
        <p class="buy">${t('preview.shop.AddToCart')}</p>
      </div>
    </div>
    <div data-part="members">${shelf('preview.shop.Included', product.members)}</div>
    <div data-part="related">${shelf('preview.shop.Related', [...related.values()])}</div>`;
}

export const productTemplate: PreviewTemplate = {
  name: 'Product',
  entityType: ITEM,
  render: (scene) => layout(scene, scene.product && details(scene, scene.product)),
};
