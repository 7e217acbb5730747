import type { ShopChildren } from '../../storefront/index.ts';
import { type Html, markup } from '../html.ts';
import type { PreviewTemplate, Scene } from '../template.ts';
import { layout } from './layout.ts';
import { cards, description, title } from './pieces.ts';

function contents(scene: Scene, { categories, products, skip, top }: ShopChildren): Html {
  const { page, t, href } = scene;
  const turn = (by: number, term: string): Html =>
    markup`<a ${href(page.id, { page: skip / top + 1 + by })}>${t(term)}</a>`;
  const hasMore = skip + top < Math.max(products.count, categories.count);
  return markup`
    <div class="chips">${categories.items.map(({ id, name }) => markup`<a ${href(id)}>${name}</a>`)}</div>
    ${products.count > 0 && markup`<p class="quiet">${t('preview.shop.Products', { count: products.count })}</p>`}
    ${products.count + categories.count === 0 && markup`<p class="quiet">${t('preview.shop.NoProducts')}</p>`}
    ${cards(scene, products.items)}
    <div class="chips">${skip > 0 && turn(-1, 'preview.shop.Previous')}${hasMore && turn(1, 'preview.shop.Next')}</div>`;
}

/** The fallback for every type: a title, a text, and whatever is below. */
export const listingTemplate: PreviewTemplate = {
  name: 'Listing',
  render: (scene) =>
    layout(scene, [
      title(scene),
      description(scene),
      markup`<div data-part="children">${scene.children && contents(scene, scene.children)}</div>`,
    ]),
};
