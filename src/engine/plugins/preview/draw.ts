import { type Context, Formats, pagePath, type Preview, type PreviewEdit } from '../../core/index.ts';
import { ITEM } from '../catalog/index.ts';
import { isImageAddress, mediaPath } from '../media/index.ts';
import { childrenAt, menuAt, pageAt, type Place, productAt } from '../storefront/index.ts';
import { markup } from './html.ts';
import { chooseTemplate, type Scene } from './template.ts';

export const PREVIEW = 'Preview';
const PAGE_SIZE = 24;

export interface Drawing {
  channel: string;
  /** Of a list of products, from 1. */
  pageNumber: number;
  edits: PreviewEdit[];
}

/** Runs the template, and notes the links and pictures that it uses: the shell allows no others. */
export async function draw(
  ctx: Context,
  place: Place,
  { channel, pageNumber, edits }: Drawing,
): Promise<Pick<Preview, 'Html' | 'Links' | 'Pictures'>> {
  const [links, pictures] = [new Set<string>(), new Set<string>()];
  const formats = new Formats(ctx.language, ctx.formats.timeZone);
  const canEdit = (property: string): boolean => edits.some(({ Id }) => Id === property);
  const scene: Scene = {
    page: await pageAt(ctx, place),
    menu: await menuAt(ctx, place),
    ...(place.entity.Type === ITEM
      ? { product: await productAt(ctx, place) }
      : { children: await childrenAt(ctx, place, { skip: (pageNumber - 1) * PAGE_SIZE, top: PAGE_SIZE }) }),
    ...{ language: ctx.language, channel, canEdit, t: ctx.terms.translator(ctx.language) },
    money: (amount) => formats.money(amount),
    href(entityId, { variantId, page = '' } = {}) {
      const link = `${pagePath({ viewName: PREVIEW, entityId, itemId: variantId ?? '' })}?${PREVIEW}.Page=${page}`;
      links.add(link);
      return markup`href="${link}"`;
    },
    picture({ id }, alt) {
      if (isImageAddress(id)) return markup`<img src="${id}" alt="${alt}" referrerpolicy="no-referrer">`;
      pictures.add(mediaPath(id));
      return markup`<img data-picture="${mediaPath(id)}" alt="${alt}">`;
    },
    editable(property, content) {
      if (!canEdit(property)) return markup`${content}`;
      const title = ctx.t('preview.Edit', { label: ctx.t(`properties.${property}`) });
      return markup`<span role="button" tabindex="0" data-edit="${property}" title="${title}">${content}</span>`;
    },
  };
  const template = await chooseTemplate(ctx, place.entity.Type, channel);
  const Html = template.render(scene).markup;
  return { Html, Links: [...links], Pictures: [...pictures] };
}
