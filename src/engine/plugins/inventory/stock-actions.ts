import {
  type Action,
  choice,
  type Context,
  defineAction,
  deleteEntity,
  type Entity,
  findEntity,
  type HistoryEvent,
  type Outcome,
  pagePath,
  plain,
  reference,
  type Subject,
} from '../../core/index.ts';
import { ITEM, SCOPES, VARIANT, variantLabel, variantsOf } from '../catalog/index.ts';
import { PANELS, type Place, quantityOf, RECORD, ROLES, SET, splitVariant, withVariant } from './model.ts';
import { claimPlace, onRecord, onStockRows, rowPlace, rowRecord } from './places.ts';
import { findRecord, saveRecord } from './records.ts';
import { countSets, setField } from './sets.ts';
import { stockFields, type StockValues, stockValues, withStockValues } from './stock-form.ts';

export const ADD = 'AssociateSellableItemToInventorySet';
const EDIT = 'EditSellableItemInventory';
export const EDIT_OR_ADD = 'EditOrCreateSellableItemInventory';
const REMOVE = 'DisassociateSellableItemFromInventorySet';

async function add(ctx: Context, place: Place, field: string, values: StockValues): Promise<Outcome> {
  const record = withStockValues(ctx, await claimPlace(ctx, place, field), values);
  const event = { term: 'inventory.history.Added', values: { quantity: String(values.Quantity) } };
  const item = await findEntity(ctx, place.itemId);
  const missesVariants = !place.variantId && item !== undefined && variantsOf(item).length > 0;
  return {
    saved: await saveRecord(ctx, undefined, record, event),
    warnings: missesVariants ? [ctx.t('inventory.CountsForNoVariant')] : [],
  };
}

function editEvent(origin: Entity, { Quantity }: StockValues): HistoryEvent {
  const values = { from: String(quantityOf(origin)), to: String(Quantity) };
  return values.from === values.to ? { term: 'history.Edited' } : { term: 'inventory.history.Counted', values };
}

const adding = { terms: ADD, view: 'AssociateSellableItem', roles: ROLES, effect: 'immediate', icon: 'add' } as const;

function addToSet(name: string): Action {
  const SellableItem = reference({ scope: SCOPES.items, entityType: ITEM, variants: true, required: true });
  return defineAction({
    ...adding,
    name,
    pages: [SET],
    offers: name === ADD ? [{ panel: PANELS.ofSet }] : [],
    form: (ctx) => ({
      fields: { SellableItem, ...stockFields(ctx) },
      values: { SellableItem: '', ...stockValues(ctx) },
    }),
    run(ctx, { entity }, { values }) {
      const [itemId, variantId] = splitVariant(values.SellableItem);
      return add(ctx, { setId: entity.Id, itemId, variantId }, 'SellableItem', values);
    },
  });
}

const addToItem = defineAction({
  ...adding,
  name: ADD,
  pages: [ITEM, VARIANT],
  offers: [{ panel: PANELS.ofItem }],
  unavailable: async (ctx) => ((await countSets(ctx)) === 0 ? { key: 'inventory.messages.NoInventorySet' } : undefined),
  async form(ctx, { entity, part }) {
    const variants = variantsOf(entity).map((it) => ({
      Name: it.Id,
      DisplayName: `${variantLabel(ctx, it)} (${it.Id})`,
    }));
    const VariationId =
      part || variants.length === 0
        ? plain({ hidden: true, readOnly: true })
        : choice(variants, { required: true, label: 'types.Variant' });
    return {
      fields: { InventorySet: await setField(ctx, 'types.InventorySet'), VariationId, ...stockFields(ctx) },
      values: { VariationId: part?.Id, ...stockValues(ctx) },
    };
  },
  run: (ctx, { entity }, { values }) =>
    add(ctx, { setId: values.InventorySet, itemId: entity.Id, variantId: values.VariationId }, 'InventorySet', values),
});

function edit(name: string, recordOf: (ctx: Context, subject: Subject) => Promise<Entity | undefined>): Action {
  return defineAction({
    ...onRecord,
    name,
    view: 'EditInventory',
    icon: 'edit',
    offers:
      name === EDIT
        ? [...onStockRows(), { panel: PANELS.record }]
        : [{ panel: 'Search', pages: [SET], onRows: 'oneAtATime' }],
    changes: recordOf,
    async form(ctx, subject) {
      const [record, { itemId, variantId }] = [await recordOf(ctx, subject), rowPlace(subject)];
      return {
        fields: { SellableItem: plain({ hidden: true, readOnly: true }), ...stockFields(ctx, record) },
        values: { SellableItem: withVariant(itemId, variantId), ...stockValues(ctx, record) },
      };
    },
    async run(ctx, subject, { values, changed }) {
      const origin = await recordOf(ctx, subject);
      if (!origin) return add(ctx, rowPlace(subject), 'SellableItem', values);
      const record = withStockValues(ctx, origin, values);
      if (changed.length === 0) return { message: ctx.t('texts.NothingChanged') };
      return { saved: await saveRecord(ctx, origin, record, editEvent(origin, values)) };
    },
  });
}

function remove(name: string): Action {
  return defineAction({
    ...onRecord,
    name,
    terms: REMOVE,
    view: '',
    confirm: true,
    offers: name === REMOVE ? onStockRows({ onRows: true, emphasis: 'danger' }) : [],
    async run(ctx, subject) {
      await deleteEntity(ctx, await rowRecord(ctx, subject));
      return { redirect: subject.page === RECORD ? pagePath({ entityId: rowPlace(subject).setId }) : undefined };
    },
  });
}

export const addActions = [addToSet(ADD), addToSet('AssociateSellableItem'), addToItem];
export const editActions = [
  edit(EDIT, rowRecord),
  edit(EDIT_OR_ADD, (ctx, subject) => findRecord(ctx, rowPlace(subject))),
];
export const removeActions = [remove(REMOVE), remove('DisassociateSellableItem')];
