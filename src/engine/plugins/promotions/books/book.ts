import {
  cell,
  type Choice,
  type Context,
  createEntity,
  defineAction,
  defineSection,
  defineTable,
  displayNameOf,
  type Entity,
  entityIdOf,
  entityRow,
  findEntity,
  integer,
  localizedText,
  multiLine,
  newEntity,
  type Outcome,
  pagePath,
  refuseValue,
  text,
  textCell,
} from '../../../core/index.ts';
import { CATALOG } from '../../catalog/index.ts';
import { AUTHORS, BOOK, BOOK_LINK, DASHBOARD, labelOf, nameField } from '../model.ts';
import { nameCell, stockModel, wordsCell } from '../views.ts';
import { catalogsOfBook } from './catalogs.ts';
import { DEFAULT_STACKING } from './stacking.ts';

const PANEL = 'PromotionBooks';

export const bookDetails = defineSection({
  name: 'Details',
  pages: [BOOK],
  rank: 100,
  searchable: false,
  roles: AUTHORS,
  action: 'EditPromotionBook',
  fields: {
    Name: nameField,
    DisplayName: text({ translatable: true }),
    Description: multiLine({ translatable: true }),
  },
});

/** Stores a new entity and goes to its page. A taken name is refused at `property`. */
export async function createNamed(ctx: Context, entity: Entity, property = 'Name'): Promise<Outcome> {
  if ((await ctx.store.entities.heads(entity.Id)).length > 0)
    throw refuseValue(property, 'messages.EntityExists', { id: entity.Name });
  return { saved: await createEntity(ctx, entity), redirect: pagePath({ entityId: entity.Id }) };
}

export const newBook = (ctx: Context, name: string, fields: Partial<Entity>): Entity =>
  newEntity(ctx, BOOK, name, { ...DEFAULT_STACKING, ...fields });

export const addBook = defineAction({
  ...{ name: 'AddPromotionBook', view: 'Details', pages: [DASHBOARD], roles: AUTHORS, icon: 'add' },
  effect: 'create',
  offers: [{ panel: PANEL }],
  form: () => ({ fields: bookDetails.fields }),
  run: async (ctx, _, { values }) => ({
    ...(await createNamed(ctx, newBook(ctx, values.Name, values))),
    models: [stockModel('Promotions.PromotionBookAdded', { PromotionBookFriendlyId: values.Name })],
  }),
});

export async function catalogChoices(ctx: Context, bookId: string): Promise<Choice[]> {
  const choices = (await catalogsOfBook(ctx, bookId)).map(async (Name) => {
    const catalog = await findEntity(ctx, entityIdOf(CATALOG, Name));
    return catalog ? [{ Name, DisplayName: displayNameOf(ctx, catalog) }] : [];
  });
  return (await Promise.all(choices)).flat();
}

export const bookTable = defineTable({
  name: PANEL,
  pages: [DASHBOARD],
  rank: 200,
  paginate: 'PaginatePromotionsBooks',
  load: (ctx, _, range) => ctx.store.entities.ofType(BOOK, ctx.audience, range),
  async row(ctx, book) {
    const { count } = await ctx.store.relationships.targets(book.Id, BOOK_LINK, ctx.audience, { skip: 0, top: 1 });
    const catalogs = (await catalogChoices(ctx, book.Id)).map((catalog) => catalog.DisplayName);
    return entityRow(BOOK, book, [
      nameCell(ctx, book),
      textCell(ctx, 'Name', book.Name, { hidden: true }),
      textCell(ctx, 'Description', localizedText(ctx, book, 'Description')),
      wordsCell(ctx, 'Catalogs', new Intl.ListFormat(ctx.locale).format(catalogs)),
      cell(ctx, 'Promotions', integer(labelOf('Promotions')), count),
    ]);
  },
});
