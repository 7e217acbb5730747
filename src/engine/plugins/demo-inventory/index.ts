import {
  type Context,
  createEntity,
  type Entity,
  entityIdOf,
  inTransaction,
  newEntity,
  type Plugin,
  runPipeline,
} from '../../core/index.ts';
import { CATEGORY, HIERARCHY_LINKS, ITEM, markInserted, variantsOf } from '../catalog/index.ts';
import { CATALOG_ID, setText, type Text } from '../demo/index.ts';
import { linksTo, offers, type Place, SET, SET_TO_CATALOG } from '../inventory/index.ts';
import { diceFor, storeRecord, warehouseRecord } from './stock.ts';

const WAREHOUSE = 'Warehouse';
const STORES = ['Portland', 'Denver'];
const SHOWN_EVERYWHERE = 'PK2028';

/** Display name and description, in English, German, French and Japanese. */
const TEXTS: Record<string, [Text, Text]> = {
  [WAREHOUSE]: [
    ['Central warehouse', 'Zentrallager', 'Entrepôt central', '中央倉庫'],
    [
      'Ships all online orders.',
      'Versendet alle Onlinebestellungen.',
      'Expédie toutes les commandes en ligne.',
      'オンライン注文をすべて発送します。',
    ],
  ],
  Portland: [
    ['Portland store', 'Filiale Portland', 'Magasin de Portland', 'ポートランド店'],
    ['The flagship store.', 'Das Stammhaus.', 'Le magasin phare.', '旗艦店です。'],
  ],
  Denver: [
    ['Denver store', 'Filiale Denver', 'Magasin de Denver', 'デンバー店'],
    [
      'A small store near the trails.',
      'Eine kleine Filiale nahe den Wanderwegen.',
      'Un petit magasin près des sentiers.',
      '登山道に近い小型店です。',
    ],
  ],
};

function buildSet(ctx: Context, name: string, [title, description]: [Text, Text]): Entity {
  const set = newEntity(ctx, SET, name);
  setText(ctx, set, 'DisplayName', title);
  setText(ctx, set, 'Description', description);
  return set;
}

async function demoItemIds({ store }: Context): Promise<string[]> {
  const [groups, items] = [new Set([CATALOG_ID]), new Set<string>()];
  for (const id of groups) {
    for (const { targetId } of await store.relationships.from(id, HIERARCHY_LINKS))
      (targetId.startsWith(entityIdOf(CATEGORY, '')) ? groups : items).add(targetId);
  }
  return [...items];
}

async function recordsFor(ctx: Context, itemId: string): Promise<Entity[]> {
  const item = await ctx.store.entities.find(itemId, 'latest');
  if (item?.Type !== ITEM || item.IsBundle) return [];
  const live = item.Published ? item : await ctx.store.entities.find(itemId, 'live');
  const stores = STORES.filter((name) => item.FriendlyId === SHOWN_EVERYWHERE || diceFor(name + itemId) < 120);
  const variantIds = variantsOf(item).map(({ Id }) => Id);
  return (variantIds.length > 0 ? variantIds : ['']).flatMap((variantId) => {
    const Published = offers(live, variantId);
    const at = (name: string): Place => ({ setId: entityIdOf(SET, name), itemId, variantId });
    const inStores = Published ? stores.map((name) => storeRecord(ctx, at(name))) : [];
    return [warehouseRecord(ctx, at(WAREHOUSE), Published), ...inStores].map((record) => ({ ...record, Published }));
  });
}

async function isDue({ store }: Context): Promise<boolean> {
  // History outlives its entity, so a warehouse that was removed does not come back.
  if ((await store.history.recent(entityIdOf(SET, WAREHOUSE), 1)).length > 0) return false;
  return (await store.entities.idsOfType(SET)).length === 0 && (await store.entities.heads(CATALOG_ID)).length > 0;
}

async function seed(ctx: Context): Promise<void> {
  for (const [name, texts] of Object.entries(TEXTS)) await createEntity(ctx, buildSet(ctx, name, texts));
  await ctx.store.relationships.add({
    type: SET_TO_CATALOG,
    sourceId: entityIdOf(SET, WAREHOUSE),
    targetId: CATALOG_ID,
  });
  const records: Entity[] = [];
  for (const itemId of await demoItemIds(ctx)) records.push(...(await recordsFor(ctx, itemId)));
  // Opening stock needs no history and no checks, and the write path would add seconds to the first start.
  await ctx.store.entities.insertNew(records);
  await runPipeline(ctx, markInserted, { entities: records });
  await ctx.store.relationships.insertNew(records.flatMap(linksTo));
}

/** A warehouse for the demo catalog, and two stores that carry a part of it. */
export const demoInventoryPlugin: Plugin = {
  name: 'demo-inventory',
  dependsOn: ['demo', 'catalog', 'inventory'],
  start: (outer) =>
    inTransaction(outer, async (ctx) => {
      if (await isDue(ctx)) await seed({ ...ctx, user: { ...ctx.user, name: 'merchandiser' } });
    }),
};
