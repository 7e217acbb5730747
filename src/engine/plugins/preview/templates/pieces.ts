import Big from 'big.js';
import type { ProductSummary, ShopPrice } from '../../storefront/index.ts';
import { type Content, type Html, markup } from '../html.ts';
import type { Scene } from '../template.ts';

/** `listed` wraps the list price, where that is shown. A price from a price card is not edited here. */
export function priceTag(
  { t, money }: Scene,
  price: ShopPrice | null,
  listed = (text: Content): Content => text,
): Html {
  if (!price) return markup`<span class="quiet">${listed(t('preview.shop.NoPrice'))}</span>`;
  const [sell, list] = [money(price.sell), money(price.list)];
  const order = new Big(price.sell.Amount).cmp(price.list.Amount);
  if (order >= 0) return markup`<b>${order === 0 ? listed(sell) : sell}</b>`;
  return markup`<b class="sale">${sell}</b> <span class="quiet">${t('preview.shop.Was')} <s>${listed(list)}</s></span>`;
}

export function cards(
  scene: Scene,
  products: (ProductSummary & { variantId?: string | null; quantity?: number })[],
): Html {
  const items = products.map(
    ({
      id,
      variantId,
      name,
      brand,
      price,
      quantity = 1,
      pictures: [main],
    }) => markup`<li><a ${scene.href(id, { variantId })}>
      <span class="photo">${main ? scene.picture(main, '') : scene.t('preview.shop.NoPicture')}</span>
      <span class="brand">${brand}</span>
      <span dir="auto">${quantity > 1 && `${quantity} × `}${name}</span>
      <span>${priceTag(scene, price)}</span>
    </a></li>`,
  );
  return markup`<ul class="cards">${items}</ul>`;
}

/** An empty description leaves something to select, for those who may write one. */
export function description({ page, t, canEdit, editable }: Scene): Html {
  const missing = canEdit('Description') && markup`<i>${t('preview.shop.NoDescription')}</i>`;
  return markup`<p class="text" dir="auto" data-part="description">${editable('Description', page.description || missing)}</p>`;
}

export function title({ page, editable }: Scene): Html {
  return markup`<h1 dir="auto" data-part="name">${editable('DisplayName', page.name)}</h1>`;
}
