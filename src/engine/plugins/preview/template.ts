import {
  addBlock,
  type BlockChange,
  type Context,
  definePipeline,
  type Money,
  runPipeline,
  type Translate,
} from '../../core/index.ts';
import type { MenuEntry, ShopChildren, ShopPage, ShopPicture, ShopProduct } from '../storefront/index.ts';
import type { Content, Html } from './html.ts';

/** What a template draws, and its tools. All of it is in the previewed language. */
export interface Scene {
  page: ShopPage;
  menu: MenuEntry[];
  /** Of an item. */
  product?: ShopProduct;
  /** Of a catalog or a category. */
  children?: ShopChildren;
  language: string;
  channel: string;
  t: Translate;
  money: (amount: Money) => string;
  /** The attribute of a link to another preview. */
  href: (entityId: string, options?: { variantId?: string | null; page?: number }) => Html;
  picture: (picture: ShopPicture, alt: string) => Html;
  canEdit: (property: string) => boolean;
  /** Makes `content` open the property's dialog, if the user may edit it. */
  editable: (property: string, content: Content) => Html;
}

export interface PreviewTemplate {
  name: string;
  /** Without one, it is for any type, or any channel. */
  entityType?: string;
  channel?: string;
  /** A whole document. After an edit, only its elements with `data-part` that changed are replaced. */
  render(scene: Scene): Html;
}

const listTemplates = definePipeline<PreviewTemplate[]>('ListPreviewTemplates');

export function definePreviewTemplate(template: PreviewTemplate): BlockChange {
  return addBlock(listTemplates, {
    name: `Template.${template.name}`,
    run: (_, templates) => void templates.push(template),
  });
}

/** The type counts for more than the channel. Among equals, the last one added wins. */
export async function chooseTemplate(ctx: Context, entityType: string, channel: string): Promise<PreviewTemplate> {
  const weight = (template: PreviewTemplate): number => (template.entityType ? 2 : 0) + (template.channel ? 1 : 0);
  const best = (await runPipeline(ctx, listTemplates, []))
    .filter(
      (template) => (template.entityType ?? entityType) === entityType && (template.channel ?? channel) === channel,
    )
    .sort((a, b) => weight(a) - weight(b))
    .at(-1);
  if (!best) throw new Error(`No preview template fits ${entityType} on ${channel}`);
  return best;
}
