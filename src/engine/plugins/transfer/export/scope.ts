import { type Context, entityIdOf, refuse } from '../../../core/index.ts';
import {
  BUNDLE_LINK,
  CATALOG,
  catalogNameOf,
  CATEGORY,
  HIERARCHY_LINKS,
  RELATIONSHIP_DEFINITION,
} from '../../catalog/index.ts';
import { ENTITY_SHAPES } from '../sitecore/shapes.ts';

export interface Scope {
  /** What is exported, in order. */
  ids: Set<string>;
  /** The catalog's name for every catalog and category here, exported or not. */
  catalogNames: Map<string, string>;
}

async function readCatalogNames(ctx: Context): Promise<Map<string, string>> {
  const names = new Map<string, string>();
  for (const type of [CATALOG, CATEGORY]) {
    for (const id of await ctx.store.entities.idsOfType(type)) {
      const entity = await ctx.store.entities.find(id, 'latest');
      if (entity) names.set(id, catalogNameOf(entity));
    }
  }
  return names;
}

/** A catalog with its categories and items, and the members of its bundles, without which those are not whole. */
async function idsWithin(ctx: Context, name: string, catalogNames: Map<string, string>): Promise<Set<string>> {
  if (!catalogNames.has(entityIdOf(CATALOG, name))) {
    const known = (await ctx.store.entities.idsOfType(CATALOG)).flatMap((id) => catalogNames.get(id) ?? []);
    throw refuse('notFound', `transfer.errors.${known.length > 0 ? 'UnknownCatalog' : 'NothingToExport'}`, {
      name,
      known,
    });
  }
  const ids = new Set([...catalogNames.keys()].filter((id) => catalogNames.get(id) === name));
  for (const id of ids) {
    for (const link of await ctx.store.relationships.from(id, [...HIERARCHY_LINKS, BUNDLE_LINK]))
      ids.add(link.targetId);
  }
  return ids;
}

export async function scopeOf(ctx: Context, catalog: string | undefined): Promise<Scope> {
  const catalogNames = await readCatalogNames(ctx);
  const within = catalog === undefined ? undefined : await idsWithin(ctx, catalog, catalogNames);
  const ids = new Set<string>();
  for (const type of ENTITY_SHAPES.keys()) {
    for (const id of await ctx.store.entities.idsOfType(type)) {
      if (!within || within.has(id) || type === RELATIONSHIP_DEFINITION) ids.add(id);
    }
  }
  // An empty file in place of yesterday's backup would be worse than none.
  if (ids.size === 0) throw refuse('notFound', 'transfer.errors.NothingToExport');
  return { ids, catalogNames };
}
