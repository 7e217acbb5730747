import {
  cell,
  type Context,
  defineTable,
  type Entity,
  entityLinkCell,
  type EntityView,
  findEntity,
  hasRole,
  integer,
  makePolicy,
  makeView,
  pageOf,
  pagePath,
  type Status,
  statusCell,
  textCell,
  type ViewProperty,
} from '../../core/index.ts';
import { ITEM, thumbnailCell, VARIANT, variantsOf } from '../catalog/index.ts';
import { needsNoStock } from './lookup.ts';
import {
  friendlyIdOf,
  ITEM_TO_RECORD,
  ORDER_KINDS,
  PANELS,
  type Place,
  placeOf,
  quantityOf,
  RECORD,
  ROLES,
  SET,
  SET_TO_RECORD,
  takesOrders,
  withVariant,
} from './model.ts';
import { namesAt, sellableName } from './places.ts';
import { recordsOfItem } from './records.ts';

export function availabilityOf(ctx: Context, record: Entity | undefined, isAlways = false): Status {
  const status = (term: string, Tone: Status['Tone']): Status => ({ Text: ctx.t(`inventory.status.${term}`), Tone });
  if (isAlways) return status('Always', 'positive');
  if (!record) return status('Absent', 'neutral');
  if (quantityOf(record) > 0) return status('InStock', 'positive');
  const kind = ORDER_KINDS.find((candidate) => takesOrders(record, candidate));
  return kind ? status(kind, 'warning') : status('SoldOut', 'critical');
}

function stockCells(ctx: Context, record: Entity | undefined, isAlways: boolean): ViewProperty[] {
  return [
    cell(ctx, 'Quantity', integer(), record && quantityOf(record)),
    statusCell(ctx, availabilityOf(ctx, record, isAlways)),
  ];
}

export function sellableCell(ctx: Context, name: string, item: Entity | undefined, place: Place): ViewProperty {
  const text = sellableName(ctx, item, place);
  const label = 'properties.SellableItem';
  if (!item) return textCell(ctx, name, text, { label });
  const variant = variantsOf(item).find(({ Id }) => Id === place.variantId);
  const Href = pagePath({ entityId: item.Id, ...(variant && { viewName: VARIANT, itemId: variant.Id }) });
  return textCell(ctx, name, text, { label, uiType: 'EntityLink', policies: [makePolicy('LinkPolicy', { Href })] });
}

/** A row on a set's page. A search also finds what has no record there. */
export async function sellableRow(
  ctx: Context,
  item: Entity | undefined,
  place: Place,
  record?: Entity,
): Promise<EntityView> {
  const variant = item && variantsOf(item).find(({ Id }) => Id === place.variantId);
  const [code, label] = [place.variantId || friendlyIdOf(place.itemId), 'inventory.Record'];
  return makeView(RECORD, {
    EntityId: place.setId,
    ItemId: withVariant(place.itemId, place.variantId),
    Properties: [
      await thumbnailCell(ctx, ...[variant, item].filter((holder) => holder !== undefined)),
      sellableCell(ctx, 'DisplayName', item, place),
      record ? entityLinkCell(ctx, 'Record', code, record.Id, { label }) : textCell(ctx, 'Record', code, { label }),
      textCell(ctx, 'ProductId', friendlyIdOf(place.itemId), { hidden: true }),
      textCell(ctx, 'VariationId', place.variantId, { hidden: true }),
      ...stockCells(ctx, record, needsNoStock(item, variant)),
    ],
  });
}

const ofSet = defineTable({
  name: PANELS.ofSet,
  pages: [SET],
  rank: 300,
  paginate: 'PaginateInventorySellableItemList',
  load: (ctx, { entity }, range) => ctx.store.relationships.targets(entity.Id, SET_TO_RECORD, ctx.audience, range),
  row: async (ctx, record) => sellableRow(ctx, await findEntity(ctx, placeOf(record).itemId), placeOf(record), record),
});

const ofItem = defineTable({
  name: PANELS.ofItem,
  pages: [ITEM, VARIANT],
  rank: 350,
  paginate: 'PaginateSellableItemInventorySets',
  async load(ctx, { entity, part }, range) {
    if (!hasRole(ctx.user, ROLES)) return undefined;
    if (part) return pageOf(await recordsOfItem(ctx, entity.Id, part.Id), range);
    return ctx.store.relationships.targets(entity.Id, ITEM_TO_RECORD, ctx.audience, range);
  },
  async row(ctx, record, { entity: item, part }) {
    const place = placeOf(record);
    const { setId, variantId } = place;
    const variant = variantsOf(item).find(({ Id }) => Id === variantId);
    return makeView(RECORD, {
      EntityId: item.Id,
      ItemId: withVariant(setId, variantId),
      Properties: [
        entityLinkCell(ctx, 'InventorySet', (await namesAt(ctx, place)).set, setId, { label: 'types.InventorySet' }),
        textCell(ctx, 'VariationId', variantId, { label: 'types.Variant', hidden: part !== undefined || !variantId }),
        ...stockCells(ctx, record, needsNoStock(item, variant)),
      ],
    });
  },
});

export const stockTables = [ofSet, ofItem];
