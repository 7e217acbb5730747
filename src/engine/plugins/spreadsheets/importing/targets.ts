import { setImmediate as nextTurn } from 'node:timers/promises';
import { type Context, entityIdOf, type RunProblem } from '../../../core/index.ts';
import { COMPONENTS, ITEM, variantsOf } from '../../catalog/index.ts';
import type { Product } from '../model.ts';
import { skuOf } from './edit-item.ts';
import type { ApplyOptions, Target } from './model.ts';

const PAGE = 500;

async function idsWithoutItem(ctx: Context, products: Product[]): Promise<Set<string>> {
  const unknown = new Set<string>();
  for (let start = 0; start < products.length; start += PAGE) {
    const ids = products.slice(start, start + PAGE).flatMap(({ id, variants }) => (variants.length > 0 ? [] : id));
    const heads = await ctx.store.entities.headsOfAll(ids.map((id) => entityIdOf(ITEM, id)));
    for (const id of ids) if (!heads.has(entityIdOf(ITEM, id))) unknown.add(id);
    await nextTurn();
  }
  return unknown;
}

/** For the products that are no items: the items with a variant of that id or SKU. */
async function findOwners(ctx: Context, products: Product[]): Promise<Map<string, string[]>> {
  const owners = new Map<string, string[]>();
  let wanted: Set<string> | undefined;
  for (let after = entityIdOf(ITEM, ''); wanted?.size !== 0; await nextTurn()) {
    const items = await ctx.store.entities.mentioning(COMPONENTS.variant, after, PAGE);
    if (items.length === 0) break;
    wanted ??= await idsWithoutItem(ctx, products);
    for (const item of items) {
      for (const name of new Set(variantsOf(item).flatMap((variant) => [variant.Id, skuOf(variant)])))
        if (wanted.has(name)) owners.set(name, [...(owners.get(name) ?? []), item.FriendlyId].slice(0, 3));
      after = item.Id;
    }
  }
  return owners;
}

export interface Grouping {
  targets: Target[];
  refused: { lines: number[]; problem: RunProblem }[];
}

/** Gathers what is said of each item, so that it is planned once, and a dry run need not remember its plans. */
export async function groupByItem(
  ctx: Context,
  products: Product[],
  { findsVariants }: ApplyOptions,
): Promise<Grouping> {
  const owners = findsVariants ? await findOwners(ctx, products) : new Map<string, string[]>();
  const targets = new Map<string, Target>();
  const refused: Grouping['refused'] = [];
  for (const product of products) {
    const items = (product.variants.length === 0 && owners.get(product.id)) || [];
    const [id = product.id] = items;
    const isVariant = items.length > 0;
    const known = targets.get(id);
    if (items.length > 1 || (known?.own && !isVariant)) {
      const key = `importing.errors.${isVariant ? 'SeveralOwners' : 'Repeated'}`;
      const lines = [product, ...product.variants].flatMap((entry) => entry.lines);
      refused.push({ lines, problem: { key, values: { id: product.id, items }, line: lines[0] } });
      continue;
    }
    const variants = isVariant ? [product] : product.variants;
    targets.set(id, {
      id,
      rank: known?.rank ?? targets.size + 1,
      own: isVariant ? known?.own : product,
      variants: known ? [...known.variants, ...variants] : variants,
      places: known ? [...known.places, ...product.places] : product.places,
    });
  }
  return { targets: [...targets.values()], refused };
}
