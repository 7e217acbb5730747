import { type Context, type Entity, entityIdOf, findComponent, findEntity, textOf } from '../../../core/index.ts';
import { ITEM, variantsOf } from '../../catalog/index.ts';
import type { Entry, Product } from '../model.ts';
import { cellOf } from './columns.ts';
import { addMember, type Families } from './families.ts';
import type { Report } from './report.ts';
import { keyColumns, type Sheet } from './sheet.ts';
import { KEYS } from './targets.ts';
import { plainCode } from './texts.ts';

// What a file means can depend on the items that exist. A code that is a variant's is left to the import to find.

type Pause = () => Promise<void>;

/** Up to this many codes are searched for one by one; for more, the items are read through once. */
const MOST_SEARCHES = 50;
const ITEMS_PER_PAGE = 1000;
const NAME = /^Details(@.+)?\.(Display)?Name$/;

async function* itemsThatMayHave({ store, audience }: Context, codes: Set<string>): AsyncGenerator<Entity[]> {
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

/** The id of the item that has each code as its own SKU; '' where several have. */
async function itemsBySku(ctx: Context, codes: Set<string>, pause: Pause): Promise<Map<string, string>> {
  const ids = new Map<string, string>();
  for await (const items of itemsThatMayHave(ctx, codes)) {
    for (const item of items) {
      const sku = textOf(findComponent(item, 'IdentifiersComponent'), 'SKU');
      if (codes.has(sku)) ids.set(sku, (ids.get(sku) ?? item.FriendlyId) === item.FriendlyId ? item.FriendlyId : '');
    }
    await pause();
  }
  return ids;
}

/** A file with no names only updates. Its SKUs can then be those of stored items, or of a named item's variants. */
export async function matchStored(
  ctx: Context,
  sheet: Sheet,
  families: Families,
  report: Report,
  pause: Pause,
): Promise<void> {
  const [key, secondKey] = keyColumns(sheet);
  if (!key || sheet.columns.some(({ target }) => NAME.test(target))) return;
  if (secondKey?.target === 'sku') {
    for (const [productId, [member, other]] of families) {
      const code = member && !other && !member.variantId && plainCode(cellOf(member.row, secondKey), sheet.layout);
      if (!code || code === productId) continue;
      const item = await findEntity(ctx, entityIdOf(ITEM, productId));
      if (item && variantsOf(item).some(({ Id }) => Id === code)) member.variantId = code;
      await pause();
    }
  } else if (!secondKey && key.target !== 'id') {
    const itemIds = new Set(await ctx.store.entities.idsOfType(ITEM));
    const codes = new Set([...families.keys()].filter((code) => !itemIds.has(entityIdOf(ITEM, code))));
    for (const [sku, productId] of await itemsBySku(ctx, codes, pause)) {
      for (const member of families.get(sku) ?? []) {
        if (productId) addMember(families, productId, member);
        else report.error('SharedItemSku', { line: member.row.line, column: key.header }, { id: sku });
      }
      families.delete(sku);
    }
  }
}

const hasName = ({ values }: Entry): boolean => Object.keys(values).some((key) => NAME.test(key));

function commonWords(names: string[]): string {
  const [first = [], ...others] = names.map((name) => name.split(' '));
  const end = first.findIndex((word, index) => others.some((words) => words[index] !== word));
  return end < 0
    ? first.join(' ')
    : first
        .slice(0, end)
        .join(' ')
        .replace(/[ ,:/–-]$/, '')
        .trim();
}

/** A new product that the file knows only through its variants is named by what their names begin with. */
export async function nameAfterVariants(ctx: Context, product: Product, report: Report): Promise<void> {
  const names = product.variants.flatMap(({ values }) => values[KEYS.name] ?? []);
  const [first] = names;
  if (!first || hasName(product) || (await findEntity(ctx, entityIdOf(ITEM, product.id)))) return;
  const text = commonWords(names.map((name) => name.text)) || product.id;
  product.values[KEYS.name] = { ...first, text };
  report.warn('NamedAfterVariants', first, { id: product.id, name: text });
}
