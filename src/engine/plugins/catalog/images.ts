import {
  type Action,
  type Context,
  defineAction,
  definePanel,
  ensureComponent,
  type Entity,
  entityFields,
  type EntityView,
  type FactSource,
  type Holder,
  makePolicy,
  makeView,
  refuse,
  statusCell,
  type Subject,
  tags,
  textCell,
} from '../../core/index.ts';
import { imageSource, isImageAddress, uploadPolicy } from '../media/index.ts';
import { COMPONENTS, EDITORS, imagesOf, ITEM, VARIANT, variantsOf } from './model.ts';

const PANEL = 'Images';
const PAGES = [ITEM, VARIANT];
const MOVES = {
  first: 'MakeSellableItemImageMain',
  earlier: 'MoveSellableItemImageEarlier',
  later: 'MoveSellableItemImageLater',
};

/** An item id is `<variant id>|<media id>`, or a bare media id for the item itself. */
const mediaIdOf = ({ itemId }: Subject): string => itemId.slice(itemId.indexOf('|') + 1);

export function setImages(holder: Holder, ids: string[]): void {
  ensureComponent(holder, COMPONENTS.images).Images = ids;
}

function positionOf(subject: Subject): number {
  const position = imagesOf(subject.holder).indexOf(mediaIdOf(subject));
  if (position < 0) throw refuse('notFound', 'messages.ImageNotThere');
  return position;
}

/** An address is known by its last part. A media id has no words to show. */
const fileNameIn = (image: string): string | undefined =>
  /[./]/.test(image)
    ? image
        .replace(/[?#].*/s, '')
        .split('/')
        .findLast(Boolean)
    : undefined;

async function imageRow(ctx: Context, subject: Subject, id: string, position: number): Promise<EntityView> {
  const entry = await ctx.store.media.entry(id);
  const isLast = position === imagesOf(subject.holder).length - 1;
  const HiddenActions = [...(position === 0 ? [MOVES.first, MOVES.earlier] : []), ...(isLast ? [MOVES.later] : [])];
  return makeView('Image', {
    ...entityFields(subject.entity),
    ItemId: `${subject.part?.Id ?? ''}|${id}`,
    DisplayName: entry?.name ?? fileNameIn(id) ?? ctx.t('texts.NotInLibrary'),
    Properties: [
      textCell(ctx, 'Image', entry || isImageAddress(id) ? imageSource(id) : '', { uiType: 'Image' }),
      ...(position === 0 ? [statusCell(ctx, { Text: ctx.t('texts.MainImage'), Tone: 'positive' })] : []),
    ],
    Policies: [makePolicy('RowPolicy', { HiddenActions })],
  });
}

export const imagePanel = definePanel({
  name: PANEL,
  pages: PAGES,
  rank: 400,
  async content(ctx, subject) {
    const rows = imagesOf(subject.holder).map((id, position) => imageRow(ctx, subject, id, position));
    return { UiHint: 'Gallery', ChildViews: await Promise.all(rows) };
  },
});

const onImages = {
  view: '',
  pages: PAGES,
  roles: EDITORS,
  effect: 'edit',
  // Without a bar it is a media id, unless the picker is being opened on a variant's page.
  partId(itemId: string, item: Entity): string {
    const [first = '', mediaId] = itemId.split('|');
    return mediaId !== undefined || variantsOf(item).some((variant) => variant.Id === first) ? first : '';
  },
} as const;

const addImage = defineAction({
  ...onImages,
  name: 'AddSellableItemImage',
  view: 'AddSellableItemImage',
  icon: 'add',
  offers: [{ panel: PANEL }],
  form: () => ({ fields: {}, hint: 'MediaPicker', policies: [uploadPolicy] }),
  async run(ctx, subject) {
    const id = mediaIdOf(subject);
    if (!id || subject.itemId === subject.part?.Id) throw refuse('invalid', 'messages.NoImagePicked');
    if (!(await ctx.store.media.entry(id))) throw refuse('invalid', 'messages.MediaNotFound', { id });
    if (imagesOf(subject.holder).includes(id)) throw refuse('invalid', 'messages.ImageAlreadyThere');
    setImages(subject.holder, [...imagesOf(subject.holder), id]);
  },
});

function moveImage(name: string, destination: (position: number) => number): Action {
  return defineAction({
    ...onImages,
    name,
    offers: [{ panel: PANEL, onRows: true }],
    run(_, subject) {
      const position = positionOf(subject);
      const others = imagesOf(subject.holder).toSpliced(position, 1);
      setImages(subject.holder, others.toSpliced(Math.max(0, destination(position)), 0, mediaIdOf(subject)));
    },
  });
}

const removeImage = defineAction({
  ...onImages,
  name: 'RemoveSellableItemImage',
  confirm: true,
  offers: [{ panel: PANEL, onRows: true, emphasis: 'danger' }],
  run: (_, subject) => setImages(subject.holder, imagesOf(subject.holder).toSpliced(positionOf(subject), 1)),
});

export const imageActions = [
  addImage,
  moveImage(MOVES.first, () => 0),
  moveImage(MOVES.earlier, (position) => position - 1),
  moveImage(MOVES.later, (position) => position + 1),
  removeImage,
];

export const imageFacts: FactSource = {
  pages: PAGES,
  facts: (_, { holder }) => [
    { key: PANEL, label: 'views.Images', field: tags({ uiType: 'Images' }), value: imagesOf(holder).map(imageSource) },
  ],
};
