import { action, CONFIRM, INTEGER, invalid, property, REQUIRED, row, table, view } from '../build.ts';
import type { Content, Context } from '../types.ts';
import { listOf, removeSelected, selected } from './lists.ts';
import { isDraft } from './versions.ts';

const LIBRARY = ['shovel front', 'shovel side', 'shovel handle', 'rake front'].map((Name, index) => ({
  Id: `a1000000-0000-4000-8000-00000000000${index + 1}`,
  Name,
}));

function mediaRow(name: string, url: string, Id: string) {
  const found = LIBRARY.find((each) => Id.endsWith(each.Id))!;
  const Image = `<img alt="${found.Name}" height=48 src="${url}/media/${found.Id}.svg"/>`;
  return row(name, { Id, Name: found.Name, Image }, { Image: { OriginalType: 'Html', UiType: 'Html' } });
}

export const images = ({ entity, url }: Context) =>
  table(
    'Images',
    listOf(entity, 'Images').map(({ Id }) => mediaRow('Image', url, Id ?? '')),
    action('AddSellableItemImage', 'AddSellableItemImage', { IsEnabled: isDraft(entity) }),
    action('RemoveSellableItemImage', '', { ...CONFIRM, IsEnabled: isDraft(entity) }),
  );

export const media: Partial<Content> = {
  actions: {
    AddSellableItemImage: {
      view: 'AddSellableItemImage',
      form: () => ({ UiHint: 'MediaPicker' }),
      run({ entity, itemId }) {
        const found = LIBRARY.find(({ Id }) => itemId === Id || itemId === `|${Id}`);
        if (!found) return invalid('ItemId');
        listOf(entity, 'Images').push({ Id: `|${found.Id}` });
      },
    },
    RemoveSellableItemImage: {
      view: '',
      run: (context) => (selected(context, 'Images') ? removeSelected(context, 'Images') : invalid('ItemId')),
    },
    SearchMediaItems: {
      view: 'SearchMediaItems',
      unlocked: true,
      form: () => ({
        Properties: [
          property('Term', '', REQUIRED),
          property('Page', '0', INTEGER),
          property('PageSize', '10', INTEGER),
        ],
      }),
      run({ url }, { Term, Page, PageSize }) {
        const start = Number(Page) * Number(PageSize);
        const ChildViews = LIBRARY.filter(({ Name }) => Name.includes((Term ?? '').replaceAll('*', '').toLowerCase()))
          .slice(start, start + Number(PageSize))
          .map(({ Id }) => mediaRow('Item', url, Id));
        return { view: view('SearchMediaItems', { ChildViews: [view('Items', { ChildViews })] }) };
      },
    },
  },
};
