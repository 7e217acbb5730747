import {
  type Context,
  defineAction,
  deleteEntity,
  displayNameOf,
  type Entity,
  entityIdOf,
  findEntity,
  newEntity,
  type Outcome,
  pagePath,
  refuse,
  Subject,
} from '../../../core/index.ts';
import { createNamed } from '../books/book.ts';
import { AUTHORS, BOOK, BOOK_LINK, bookIdOf, DEFAULT_PRIORITY, labelled, nameField, PROMOTION } from '../model.ts';
import { stockModel } from '../views.ts';
import { promotionDetails, promotionFields, requireEndAfterStart } from './details.ts';
import { PROMOTIONS_PANEL } from './lists.ts';
import { whenApproved } from './status.ts';

const creating = { view: 'Details', roles: AUTHORS, effect: 'create' } as const;

/** What a copy takes over. It has no coupons and no approval. */
const COPIED = [
  ...Object.keys(promotionDetails.fields),
  'Translations',
  'Items',
  'FreeGifts',
  'Qualifications',
  'Benefits',
];

export async function createPromotion(
  ctx: Context,
  BookName: string,
  fields: Partial<Entity> & { Name: string },
  property?: string,
): Promise<Outcome> {
  const entity = newEntity(ctx, PROMOTION, `${BookName}-${fields.Name}`, { ...fields, BookName });
  const outcome = await createNamed(ctx, entity, property);
  await ctx.store.relationships.add({ type: BOOK_LINK, sourceId: bookIdOf(entity), targetId: entity.Id });
  return {
    ...outcome,
    message: ctx.t('texts.CreatedAsDraft', { name: displayNameOf(ctx, entity) }),
    models: [stockModel('Promotions.PromotionAdded', { PromotionFriendlyId: entity.FriendlyId })],
  };
}

const add = defineAction({
  ...{ ...creating, name: 'AddPromotion', pages: [BOOK], icon: 'add' },
  offers: [{ panel: PROMOTIONS_PANEL }],
  form: () => ({ fields: promotionFields, values: { Priority: DEFAULT_PRIORITY } }),
  run(ctx, { entity: book }, { values }) {
    const ValidFrom = values.ValidFrom || ctx.now.toISOString();
    requireEndAfterStart(ValidFrom, values.ValidTo);
    return createPromotion(ctx, book.Name, { ...values, ValidFrom, Priority: values.Priority ?? DEFAULT_PRIORITY });
  },
});

const duplicate = defineAction({
  ...{ ...creating, name: 'DuplicatePromotion', pages: [PROMOTION], icon: 'copy' },
  offers: [{ panel: 'Summary' }],
  form: () => ({ fields: labelled({ PromotionDuplicateName: nameField }) }),
  run(ctx, { entity }, { values: { PromotionDuplicateName: Name } }) {
    const copy = Object.fromEntries(COPIED.map((field) => [field, entity[field]]));
    // Under its own name, so that the lists tell the two apart.
    delete entity.Translations?.DisplayName;
    return createPromotion(ctx, String(entity.BookName), { ...copy, Name, DisplayName: '' }, 'PromotionDuplicateName');
  },
});

async function promotionInRow(ctx: Context, { entity: book, itemId }: Subject): Promise<Entity> {
  const found = (await findEntity(ctx, itemId)) ?? (await findEntity(ctx, entityIdOf(PROMOTION, itemId)));
  if (found?.Type === PROMOTION && bookIdOf(found) === book.Id) return found;
  throw refuse('notFound', 'messages.NotThere', { child: itemId, parent: displayNameOf(ctx, book) });
}

const deleting = {
  name: 'DeletePromotion',
  view: '',
  roles: AUTHORS,
  icon: 'delete',
  confirm: true,
  effect: 'create',
} as const;

const deleteFromBook = defineAction({
  ...deleting,
  pages: [BOOK],
  offers: [{ panel: PROMOTIONS_PANEL, onRows: true, emphasis: 'danger' }],
  target: async (ctx, subject) => displayNameOf(ctx, await promotionInRow(ctx, subject)),
  unavailable: async (ctx, subject) => whenApproved(ctx, new Subject(PROMOTION, await promotionInRow(ctx, subject))),
  run: async (ctx, subject) => deleteEntity(ctx, await promotionInRow(ctx, subject)),
});

const deleteThis = defineAction({
  ...deleting,
  pages: [PROMOTION],
  offers: [{ panel: 'Summary', emphasis: 'danger' }],
  unavailable: whenApproved,
  async run(ctx, { entity }) {
    await deleteEntity(ctx, entity);
    return { redirect: pagePath({ entityId: bookIdOf(entity) }) };
  },
});

export const lifecycleActions = [add, duplicate, deleteFromBook, deleteThis];
