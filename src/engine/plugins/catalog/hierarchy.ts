import {
  type Context,
  type Crumb,
  deleteEntity,
  displayNameOf,
  type Entity,
  findEntity,
  pagePath,
  refuse,
  refuseValue,
  type Relationship,
} from '../../core/index.ts';
import { CATALOG, catalogNameOf, CATEGORY, ITEM } from './model.ts';

export const linkType = (parentType: string, childType: string): string => `${parentType}To${childType}`;

export const HIERARCHY_LINKS = [CATEGORY, CATALOG].flatMap((parent) => [
  linkType(parent, CATEGORY),
  linkType(parent, ITEM),
]);

export function linkBetween(parent: Entity, child: Entity): Relationship {
  return { type: linkType(parent.Type, child.Type), sourceId: parent.Id, targetId: child.Id };
}

/** Categories first, since they say more about where something is. */
export async function parentsOf(ctx: Context, childId: string): Promise<Entity[]> {
  const links = await ctx.store.relationships.to(childId, HIERARCHY_LINKS);
  const parents = await Promise.all(links.map((link) => findEntity(ctx, link.sourceId)));
  return [CATEGORY, CATALOG].flatMap((type) => parents.filter((parent): parent is Entity => parent?.Type === type));
}

/** One way down from a catalog, without the entity itself. */
export async function ancestorsOf(ctx: Context, entity: Entity): Promise<Entity[]> {
  const path: Entity[] = [];
  for (let [parent] = await parentsOf(ctx, entity.Id); parent; [parent] = await parentsOf(ctx, parent.Id)) {
    const { Id } = parent;
    // Only an archive can bring a cycle, but it must not hang a page.
    if (Id === entity.Id || path.some((known) => known.Id === Id)) break;
    path.unshift(parent);
  }
  return path;
}

export async function breadcrumbs(ctx: Context, entity: Entity): Promise<Crumb[]> {
  const ancestors = await ancestorsOf(ctx, entity);
  return ancestors.map((parent) => ({
    DisplayName: displayNameOf(ctx, parent),
    Href: pagePath({ entityId: parent.Id }),
  }));
}

async function isWithin(ctx: Context, id: string, ancestorId: string): Promise<boolean> {
  const reached = new Set([id]);
  for (const current of reached) {
    for (const link of await ctx.store.relationships.to(current, HIERARCHY_LINKS)) reached.add(link.sourceId);
  }
  return reached.has(ancestorId);
}

/** The entity that a field names, which must be of one of `types`. */
export async function pickedEntity(ctx: Context, field: string, id: string, types: readonly string[]): Promise<Entity> {
  const entity = await findEntity(ctx, id);
  if (!entity) throw refuseValue(field, 'messages.EntityNotFound', { id });
  if (!types.includes(entity.Type))
    throw refuseValue(field, 'messages.WrongKind', { name: displayNameOf(ctx, entity) });
  return entity;
}

/** Refuses a category under itself, or in another catalog. */
export async function requireFit(ctx: Context, parent: Entity, child: Entity, field: string): Promise<void> {
  const names = { parent: displayNameOf(ctx, parent), child: displayNameOf(ctx, child) };
  if (child.Type === CATEGORY) {
    if (catalogNameOf(child) !== catalogNameOf(parent)) throw refuseValue(field, 'messages.OtherCatalog', names);
    if (await isWithin(ctx, parent.Id, child.Id)) throw refuseValue(field, 'messages.CategoryCycle', names);
  }
}

/** Puts `child` under `parent`. A refusal is shown at `field`. */
export async function attach(ctx: Context, parent: Entity, child: Entity, field: string): Promise<void> {
  await requireFit(ctx, parent, child, field);
  const names = { parent: displayNameOf(ctx, parent), child: displayNameOf(ctx, child) };
  if (!(await ctx.store.relationships.add(linkBetween(parent, child))))
    throw refuseValue(field, 'messages.AlreadyThere', names);
}

/** The child that a row action names, which must still be under `parent`. */
export async function childOf(
  ctx: Context,
  parent: Entity,
  childId: string,
  types: readonly string[],
): Promise<Entity> {
  const child = await findEntity(ctx, childId);
  const links = await ctx.store.relationships.to(childId, HIERARCHY_LINKS);
  if (!child || !types.includes(child.Type)) throw refuse('notFound', 'messages.EntityNotFound', { id: childId });
  if (!links.some((link) => link.sourceId === parent.Id)) {
    throw refuse('notFound', 'messages.NotThere', {
      parent: displayNameOf(ctx, parent),
      child: displayNameOf(ctx, child),
    });
  }
  return child;
}

/** Deletes a category, and the subcategories that are nowhere else. Items stay. */
export async function deleteCategory(ctx: Context, category: Entity): Promise<void> {
  const links = await ctx.store.relationships.from(category.Id, [linkType(CATEGORY, CATEGORY)]);
  await deleteEntity(ctx, category);
  for (const { targetId } of links) {
    const subcategory = await findEntity(ctx, targetId);
    if (subcategory && (await parentsOf(ctx, targetId)).length === 0) await deleteCategory(ctx, subcategory);
  }
}
