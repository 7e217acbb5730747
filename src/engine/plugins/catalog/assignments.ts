import {
  type Action,
  addBlock,
  type BlockChange,
  choice,
  type Context,
  defineAction,
  defineTable,
  displayNameOf,
  type Entity,
  entityIdOf,
  findEntity,
  type Query,
  refuse,
  refuseValue,
  type Roles,
  saveEntity,
  type Subject,
  textOf,
} from '../../core/index.ts';
import { CATALOG } from './model.ts';
import { groupRow } from './rows.ts';

const MAX_CATALOGS = 1000;

/** A kind of entity that serves many catalogs, while each catalog has at most one: a price book, say. */
export interface AssignmentOptions {
  ownerType: string;
  /** The field in which a new or imported catalog can name its owner. */
  nameField: string;
  panel: string;
  paginate: string;
  rank: number;
  roles: Roles;
}

export interface Assignment {
  actions: Action[];
  queries: Query[];
  blocks: BlockChange[];
  /** The id of the catalog's owner. */
  ownerIdOf: (ctx: Context, catalogName: string) => Promise<string | undefined>;
  catalogNames: (ctx: Context, ownerId: string) => Promise<string[]>;
}

async function allCatalogs(ctx: Context): Promise<Entity[]> {
  return (await ctx.store.entities.ofType(CATALOG, 'latest', { skip: 0, top: MAX_CATALOGS })).items;
}

async function rowCatalog(ctx: Context, { itemId }: Subject): Promise<Entity> {
  const catalog = await findEntity(ctx, entityIdOf(CATALOG, itemId));
  if (!catalog) throw refuse('notFound', 'messages.EntityNotFound', { id: itemId });
  return catalog;
}

/** The assignment is a relationship, `<owner type>ToCatalog`, so it takes effect at once and needs no new version. */
export function defineAssignment({
  ownerType,
  nameField,
  panel,
  paginate,
  rank,
  roles,
}: AssignmentOptions): Assignment {
  const type = `${ownerType}To${CATALOG}`;
  const ownerIdOf: Assignment['ownerIdOf'] = async (ctx, name) =>
    (await ctx.store.relationships.to(entityIdOf(CATALOG, name), [type]))[0]?.sourceId;
  const catalogNames: Assignment['catalogNames'] = async (ctx, ownerId) =>
    (await ctx.store.relationships.from(ownerId, [type])).map(({ targetId }) =>
      targetId.slice(entityIdOf(CATALOG, '').length),
    );

  const table = defineTable({
    ...{ name: panel, pages: [ownerType], rank, paginate },
    load: (ctx, { entity }, range) => ctx.store.relationships.targets(entity.Id, type, ctx.audience, range),
    row: async (ctx, catalog) => ({ ...(await groupRow(ctx, catalog)), ItemId: catalog.FriendlyId }),
  });

  const associate = defineAction({
    ...{
      name: 'AssociateCatalog',
      view: panel,
      pages: [ownerType],
      roles,
      effect: 'immediate' as const,
      offers: [{ panel }],
    },
    async form(ctx) {
      const catalogs = (await allCatalogs(ctx)).map((catalog) => ({
        Name: catalog.FriendlyId,
        DisplayName: displayNameOf(ctx, catalog),
      }));
      return { fields: { CatalogName: choice(catalogs, { required: true }) } };
    },
    async run(ctx, { entity }, { values: { CatalogName: catalog } }) {
      const owner = await findEntity(ctx, (await ownerIdOf(ctx, catalog)) ?? '');
      if (owner)
        throw refuseValue('CatalogName', 'messages.CatalogAlreadyAssociated', {
          catalog,
          owner: displayNameOf(ctx, owner),
        });
      await ctx.store.relationships.add({ type, sourceId: entity.Id, targetId: entityIdOf(CATALOG, catalog) });
    },
  });

  const disassociate = defineAction({
    ...{
      name: 'DisassociateCatalog',
      view: '',
      pages: [ownerType],
      roles,
      effect: 'immediate' as const,
      confirm: true,
    },
    offers: [{ panel, onRows: true }],
    target: async (ctx, subject) => displayNameOf(ctx, await rowCatalog(ctx, subject)),
    async run(ctx, subject) {
      const catalog = await rowCatalog(ctx, subject);
      if (await ctx.store.relationships.remove({ type, sourceId: subject.entity.Id, targetId: catalog.Id })) return;
      throw refuse('notFound', 'messages.NotThere', {
        child: displayNameOf(ctx, catalog),
        parent: displayNameOf(ctx, subject.entity),
      });
    },
  });

  // Whichever comes second, the catalog or the owner that it names, joins them.
  const followNames = addBlock(saveEntity, {
    name: `Catalog.Follow${nameField}`,
    when: (_, { kind, entity }) => kind === 'create' && [CATALOG, ownerType].includes(entity.Type),
    async run(ctx, { entity }) {
      for (const catalog of entity.Type === CATALOG ? [entity] : await allCatalogs(ctx)) {
        const sourceId = entityIdOf(ownerType, textOf(catalog, nameField));
        const isConcerned = entity.Type === CATALOG ? await findEntity(ctx, sourceId) : entity.Id === sourceId;
        if (isConcerned && !(await ownerIdOf(ctx, catalog.FriendlyId)))
          await ctx.store.relationships.add({ type, sourceId, targetId: catalog.Id });
      }
    },
  });

  return {
    actions: [associate, disassociate],
    queries: [table.paging],
    blocks: [table.panel, followNames],
    ownerIdOf,
    catalogNames,
  };
}
