import {
  type Context,
  defineAction,
  defineSection,
  deleteEntity,
  displayNameOf,
  type Entity,
  entityIdOf,
  findEntity,
  newEntity,
  pagePath,
  plain,
  refuse,
  type Subject,
  SUMMARY_VIEW,
} from '../../core/index.ts';
import { create } from './create.ts';
import { namingFields } from './fields.ts';
import {
  BOOK,
  bookId,
  bookNameOf,
  CARD,
  cardFriendlyId,
  cardId,
  isApproved,
  newSnapshot,
  newTier,
  PANELS,
  PRICERS,
  snapshotsOf,
} from './model.ts';

export function newCard(ctx: Context, BookName: string, Name: string, fields: Partial<Entity> = {}): Entity {
  return newEntity(ctx, CARD, cardFriendlyId(BookName, Name), { ...fields, BookName, Name });
}

/** The page's card, or on a book's page the row's: by id, friendly id or name. */
async function chosenCard(ctx: Context, { entity, itemId }: Subject): Promise<Entity> {
  if (entity.Type === CARD) return entity;
  for (const id of [itemId, entityIdOf(CARD, itemId), cardId(entity.Name, itemId)]) {
    const card = await findEntity(ctx, id);
    if (card?.Type === CARD && bookNameOf(card) === entity.Name) return card;
  }
  throw refuse('notFound', 'messages.PartNotFound', { id: itemId, name: displayNameOf(ctx, entity) });
}

export const cardDetails = defineSection({
  name: 'Details',
  pages: [CARD],
  rank: 100,
  searchable: false,
  roles: PRICERS,
  action: 'EditPriceCard',
  fields: { BookName: plain({ fixed: true, hidden: true }), ...namingFields },
});

const addCard = defineAction({
  name: 'AddPriceCard',
  view: 'Details',
  pages: [BOOK],
  roles: PRICERS,
  effect: 'create',
  icon: 'add',
  offers: [{ panel: PANELS.cards }],
  form: () => ({ fields: namingFields }),
  run: (ctx, { entity: book }, { values }) => create(ctx, newCard(ctx, book.Name, values.Name, values), 'Name'),
});

const onCard = {
  pages: [BOOK, CARD],
  roles: PRICERS,
  target: async (ctx: Context, subject: Subject) => displayNameOf(ctx, await chosenCard(ctx, subject)),
};

const duplicateCard = defineAction({
  ...onCard,
  name: 'DuplicatePriceCard',
  view: 'Details',
  effect: 'create',
  offers: [
    { panel: PANELS.cards, pages: [BOOK], onRows: 'oneAtATime' },
    { panel: SUMMARY_VIEW, pages: [CARD] },
  ],
  form: () => ({ fields: { DuplicateCardName: { ...namingFields.Name, label: 'pricing.fields.DuplicateCardName' } } }),
  async run(ctx, subject, { values: { DuplicateCardName: name } }) {
    const original = await chosenCard(ctx, subject);
    const Components = snapshotsOf(original).map(({ BeginDate, Tags, Tiers }) =>
      newSnapshot(
        BeginDate,
        Tags,
        Tiers.map((tier) => newTier(tier.Currency, tier.Quantity, tier.Price)),
      ),
    );
    // It takes no display name along, or the two could not be told apart.
    const Description = original.Translations?.Description;
    const fields = { Description: original.Description, Translations: Description && { Description }, Components };
    return create(ctx, newCard(ctx, bookNameOf(original), name, fields), 'DuplicateCardName');
  },
});

const deleteCard = defineAction({
  ...onCard,
  name: 'DeletePriceCard',
  view: '',
  effect: 'immediate',
  confirm: true,
  offers: [
    { panel: PANELS.cards, pages: [BOOK], onRows: true, emphasis: 'danger' },
    { panel: SUMMARY_VIEW, pages: [CARD], emphasis: 'danger' },
  ],
  unavailable: async (ctx, subject) =>
    snapshotsOf(await chosenCard(ctx, subject)).some(isApproved) ? { key: 'pricing.CardHasApprovedPrices' } : undefined,
  async run(ctx, subject) {
    const card = await chosenCard(ctx, subject);
    await deleteEntity(ctx, card);
    return subject.page === CARD ? { redirect: pagePath({ entityId: bookId(bookNameOf(card)) }) } : {};
  },
});

export const cardActions = [addCard, duplicateCard, deleteCard];
