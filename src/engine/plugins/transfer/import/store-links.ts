import { type Context, refuse } from '../../../core/index.ts';
import { CATEGORY, HIERARCHY_LINKS, linkType, RELATIONSHIP_DEFINITION } from '../../catalog/index.ts';
import type { Progress, Warnings } from '../report.ts';
import type { IncomingLink } from './batch.ts';

const SUBCATEGORY = linkType(CATEGORY, CATEGORY);

const typeOfId = (id: string): string => id.split('-')[1] ?? '';

/** By lower-case name, since one dialect writes types in capitals. */
async function knownTypes(ctx: Context): Promise<Map<string, string>> {
  const names: string[] = [];
  for (const id of await ctx.store.entities.idsOfType(RELATIONSHIP_DEFINITION)) {
    const definition = await ctx.store.entities.find(id, 'latest');
    if (definition) names.push(definition.Name);
  }
  return new Map([...names, ...HIERARCHY_LINKS].map((name) => [name.toLowerCase(), name]));
}

/** Walks down from each new link. Stored links count too: half a cycle may be here already. */
async function requireNoCycle(ctx: Context, added: IncomingLink[]): Promise<void> {
  const cleared = new Set<string>();
  const path = new Set<string>();

  async function visit(id: string): Promise<void> {
    if (cleared.has(id)) return;
    if (path.has(id)) {
      const cycle = [...path].slice([...path].indexOf(id));
      const link = added.findLast(({ sourceId, targetId }) => cycle.includes(sourceId) && cycle.includes(targetId));
      throw refuse('invalid', 'transfer.errors.Cycle', { entry: link?.place ?? '', path: [...cycle, id].join(' → ') });
    }
    path.add(id);
    for (const link of await ctx.store.relationships.from(id, [SUBCATEGORY])) await visit(link.targetId);
    path.delete(id);
    cleared.add(id);
  }

  for (const link of added) await visit(link.sourceId);
}

/** Adds the links that are not here yet, in their order, and tells how many those were. It removes none. */
export async function storeLinks(
  ctx: Context,
  links: IncomingLink[],
  exists: (id: string) => Promise<boolean>,
  warnings: Warnings,
  progress?: Progress,
): Promise<number> {
  const types = await knownTypes(ctx);
  const added: IncomingLink[] = [];
  for (const [index, link] of links.entries()) {
    const { sourceId, targetId } = link;
    const known = types.get(link.type.toLowerCase());
    const type = known ?? link.type;
    if (!(await exists(sourceId)) || !(await exists(targetId))) {
      warnings.add('DanglingLinks', `${sourceId} → ${targetId}`);
    } else if (HIERARCHY_LINKS.includes(type) && type !== linkType(typeOfId(sourceId), typeOfId(targetId))) {
      warnings.add('MismatchedLinks', `${sourceId} → ${targetId}`);
    } else {
      if (!known) warnings.add('UndefinedLinkTypes', type);
      if (await ctx.store.relationships.add({ type, sourceId, targetId })) added.push({ ...link, type });
    }
    await progress?.('linking', index + 1, links.length);
  }
  const subcategories = added.filter((link) => link.type === SUBCATEGORY);
  await requireNoCycle(ctx, subcategories);
  return added.length;
}
