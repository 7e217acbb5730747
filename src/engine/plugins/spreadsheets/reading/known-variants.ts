import {
  type Context,
  type Entity,
  entityIdOf,
  findComponent,
  findEntity,
  type Holder,
  textOf,
} from '../../../core/index.ts';
import { ITEM, variantsOf } from '../../catalog/index.ts';
import { cellOf } from './columns.ts';
import { addMember, type Families } from './families.ts';
import type { Report } from './report.ts';
import { columnsFor, keyColumns, type Sheet } from './sheet.ts';
import { plainCode } from './texts.ts';

interface Owner {
  productId: string;
  variantId: string;
}

/** Up to this many codes are searched for one by one; for more, the items are read through once. */
const MOST_SEARCHES = 50;
const ITEMS_PER_PAGE = 1000;

const skuOf = (holder: Holder): string => textOf(findComponent(holder, 'IdentifiersComponent'), 'SKU');

async function* itemsThatMayHave(ctx: Context, codes: Set<string>): AsyncGenerator<Entity[]> {
  const { store, audience } = ctx;
  for (const term of codes.size <= MOST_SEARCHES ? codes : ['']) {
    for (let skip = 0, count = 1; skip < count; skip += ITEMS_PER_PAGE) {
      const range = { skip, top: ITEMS_PER_PAGE };
      const page = await (term
        ? store.search.find({ term, types: [ITEM], audience, ...range })
        : store.entities.ofType(ITEM, audience, range));
      count = page.count;
      yield page.items;
    }
  }
}

async function ownersOf(ctx: Context, codes: Set<string>, pause: () => Promise<void>): Promise<Map<string, Owner[]>> {
  const owners = new Map<string, Owner[]>();
  for await (const items of itemsThatMayHave(ctx, codes)) {
    for (const item of items) {
      for (const holder of [item, ...variantsOf(item)]) {
        const owner = { productId: item.FriendlyId, variantId: holder === item ? '' : holder.Id };
        for (const code of [owner.variantId, skuOf(holder)].filter((one) => codes.has(one))) {
          const known = owners.get(code) ?? [];
          const isNew = !known.some((one) => one.productId === owner.productId && one.variantId === owner.variantId);
          if (isNew && known.length < 2) owners.set(code, [...known, owner]);
        }
      }
    }
    await pause();
  }
  return owners;
}

/** A row with a product's id and one SKU is about a variant if the product has a variant of that id. */
async function matchSkus(ctx: Context, sheet: Sheet, families: Families, pause: () => Promise<void>): Promise<void> {
  const [sku] = columnsFor(sheet, 'sku');
  for (const [productId, [member, other]] of families) {
    const code = member && !other && !member.variantId && plainCode(cellOf(member.row, sku), sheet.layout);
    const item = code && code !== productId && (await findEntity(ctx, entityIdOf(ITEM, productId)));
    if (!item) continue;
    if (variantsOf(item).some(({ Id }) => Id === code)) member.variantId = code;
    await pause();
  }
}

/** In a file that updates products, a row's only code can be that of a stored variant, or a stored SKU. */
export async function matchStored(
  ctx: Context,
  sheet: Sheet,
  families: Families,
  report: Report,
  pause: () => Promise<void>,
): Promise<void> {
  const [key, secondKey] = keyColumns(sheet);
  const hasNames = sheet.columns.some(({ target }) => /^Details(@.+)?\.(Display)?Name$/.test(target));
  if (!key || (hasNames && key.target === 'id')) return;
  if (secondKey) return secondKey.target === 'sku' ? matchSkus(ctx, sheet, families, pause) : undefined;

  const isVariantList = key.target === 'variantId';
  const itemIds = new Set(await ctx.store.entities.idsOfType(ITEM));
  const isUnknown = (code: string): boolean =>
    isVariantList || (!itemIds.has(entityIdOf(ITEM, code)) && !families.get(code)?.some(({ variantId }) => variantId));
  const codes = new Set([...families.keys()].filter(isUnknown));
  const owners = await ownersOf(ctx, codes, pause);
  const moves = [...codes]
    .filter((code) => isVariantList || owners.has(code))
    .map((code) => ({ code, members: families.get(code) ?? [] }));
  for (const { code } of moves) families.delete(code);
  for (const { code, members } of moves) {
    const [owner, rival] = owners.get(code) ?? [];
    for (const member of members) {
      const spot = { line: member.row.line, column: key.header };
      if (!owner || rival) report.error(rival ? 'SharedVariant' : 'UnknownVariant', spot, { id: code });
      else addMember(families, owner.productId, { ...member, variantId: owner.variantId, isShared: false });
    }
  }
}
