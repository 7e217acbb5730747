import { type Entity, entityIdOf } from '../../../core/index.ts';
import { ITEM } from '../../catalog/index.ts';
import {
  amount,
  BadValue,
  codecs,
  COMPONENT_LEVEL,
  ENTITY_FIELDS,
  ENTITY_LEVEL,
  entityReference,
  inPlugin,
  type Level,
} from '../../transfer/index.ts';
import { friendlyIdOf, ORDER_KINDS, placeOf, RECORD, recordIdOf, SET } from '../model.ts';

const { allText, count, flag, instant } = codecs;

const orderComponents = ORDER_KINDS.map((kind): [string, codecs.FieldCodecs] => [
  `${kind}ableComponent`,
  {
    [`${kind}able`]: flag(false),
    [`${kind}AvailabilityDate`]: instant,
    [`${kind}edQuantity`]: count(0),
    [`${kind}Limit`]: count(0),
  },
]);

/** What Endcap understands of an inventory archive. Everything else in a record is carried along unread. */
export const INVENTORY_LEVEL: Level = {
  ...ENTITY_LEVEL,
  shapes: inPlugin('Inventory', ENTITY_FIELDS, {
    [SET]: allText('Description'),
    [RECORD]: {
      ...{ InventorySet: entityReference, SellableItem: entityReference, ...allText('VariationId') },
      ...{ Quantity: count(0), InvoiceUnitPrice: amount },
    },
  }),
  components: { ...COMPONENT_LEVEL, shapes: inPlugin('Inventory', allText('Id'), Object.fromEntries(orderComponents)) },
};

/** Stock is found by its id, so a record gets the id that its references spell. */
export function finishRecord(entity: Entity): Entity {
  if (entity.Type !== RECORD) return entity;
  const place = placeOf(entity);
  for (const [type, id] of [
    [SET, place.setId],
    [ITEM, place.itemId],
  ] as const) {
    if (!id.startsWith(entityIdOf(type, ''))) throw new BadValue('WrongReference', `${type}.EntityTarget`, id);
  }
  const Id = recordIdOf(place);
  return { Quantity: 0, ...entity, Id, FriendlyId: friendlyIdOf(Id) };
}
