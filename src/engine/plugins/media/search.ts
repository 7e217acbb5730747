import {
  BUSINESS_USER,
  type Context,
  type EntityView,
  integer,
  makeView,
  type Query,
  readCount,
  submittedText,
  text,
  textCell,
  toProperties,
} from '../../core/index.ts';
import { mediaPath } from './library.ts';

const NAME = 'SearchMediaItems';
const PAGE_SIZE = 18;

export function mediaItem(ctx: Context, { id, name }: { id: string; name: string }): EntityView {
  const Properties = [textCell(ctx, 'Image', mediaPath(id), { uiType: 'Image' })];
  return makeView('Item', { ItemId: id, DisplayName: name, Properties });
}

export const searchMedia: Query = {
  name: NAME,
  roles: [BUSINESS_USER],
  form(ctx) {
    const fields = {
      Term: text({ required: true }),
      Page: integer({ hidden: true }),
      PageSize: integer({ hidden: true }),
    };
    return makeView(NAME, { Action: NAME, Properties: toProperties(ctx, fields, { Page: 0, PageSize: PAGE_SIZE }) });
  },
  async run(ctx, view) {
    const page = readCount('Page', submittedText(view, 'Page'), 0, 0, 1_000_000);
    const top = readCount('PageSize', submittedText(view, 'PageSize'), PAGE_SIZE, 1, 100);
    const { items, count } = await ctx.store.media.find(submittedText(view, 'Term').slice(0, 256), {
      skip: page * top,
      top,
    });
    return makeView('Items', {
      Properties: toProperties(ctx, { Count: integer({ hidden: true }) }, { Count: count }),
      ChildViews: items.map((item) => mediaItem(ctx, item)),
    });
  },
};
