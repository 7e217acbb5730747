import {
  type Context,
  displayNameOf,
  findComponent,
  findEntity,
  localizedText,
  runPipeline,
  Subject,
  textOf,
} from '../../core/index.ts';
import { COMPONENTS, HIERARCHY_LINKS, ITEM, VARIANT, variantsOf } from '../catalog/index.ts';
import { selectProducts } from '../exports/index.ts';

export const MAX_ROWS = 1000;

/** The items of a catalog or category and of all categories below it, read only as far as they are asked for. */
async function* itemsBelow(ctx: Context, rootId: string): AsyncGenerator<Subject> {
  const [groups, seen] = [[rootId], new Set([rootId])];
  for (const groupId of groups) {
    for (const { type, targetId } of await ctx.store.relationships.from(groupId, HIERARCHY_LINKS)) {
      if (seen.has(targetId)) continue;
      seen.add(targetId);
      const entity = await findEntity(ctx, targetId);
      if (entity && type.endsWith(ITEM)) yield new Subject(ITEM, entity);
      else if (entity) groups.push(targetId);
    }
  }
}

export function labelOf(ctx: Context, { part, entity }: Subject): string {
  if (!part) return displayNameOf(ctx, entity);
  // The item's name is the page's title, and would push the options out of the column.
  const display = findComponent(part, COMPONENTS.display);
  const options = ['Color', 'Size', 'Style'].map((field) => localizedText(ctx, display, field));
  return options.filter(Boolean).join(' · ') || displayNameOf(ctx, part);
}

async function candidates(
  ctx: Context,
  { loaded }: Subject,
  term: string,
): Promise<AsyncIterable<Subject> | Subject[]> {
  if (loaded?.Type === ITEM) {
    const item = (await findEntity(ctx, loaded.Id)) ?? loaded;
    return variantsOf(item).map((variant) => new Subject(VARIANT, item, variant.Id, variant));
  }
  if (loaded) return itemsBelow(ctx, loaded.Id);
  if (!term) return [];
  const { items } = await ctx.store.search.find({
    term,
    types: [ITEM],
    audience: ctx.audience,
    skip: 0,
    top: MAX_ROWS + 1,
    mayStopCounting: true,
  });
  return items.map((item) => new Subject(ITEM, item));
}

/** The rows for a list of products, which a query string names and filters as it does for an export. */
export async function listSubjects(ctx: Context, list: string, Term: string): Promise<Subject[]> {
  const values = { ...Object.fromEntries(new URLSearchParams(list)), Term };
  const ids = (await runPipeline(ctx, selectProducts, { values })).selection?.ids.slice(0, MAX_ROWS + 1) ?? [];
  const items = await ctx.store.entities.findAll(ids, ctx.audience);
  return ids.flatMap((id) => items.get(id) ?? []).map((item) => new Subject(ITEM, item));
}

/** The rows of a page's sheet, and one more than fit if there are more. */
export async function rowSubjects(
  ctx: Context,
  page: Subject,
  term: string,
  isWanted: (subject: Subject) => boolean = () => true,
): Promise<Subject[]> {
  // A search has matched the term already.
  const words = page.loaded ? term.toLowerCase().split(/\s+/) : [];
  const found: Subject[] = [];
  for await (const subject of await candidates(ctx, page, term)) {
    const id = subject.part?.Id ?? subject.entity.FriendlyId;
    const names = [labelOf(ctx, subject), textOf(subject.holder, 'Name'), id].join(' ').toLowerCase();
    if (words.every((word) => names.includes(word)) && isWanted(subject)) found.push(subject);
    if (found.length > MAX_ROWS) break;
  }
  return found;
}
