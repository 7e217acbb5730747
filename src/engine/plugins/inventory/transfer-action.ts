import {
  type Context,
  defineAction,
  displayNameOf,
  type Entity,
  integer,
  makePolicy,
  plain,
  refuseValue,
  required,
} from '../../core/index.ts';
import { friendlyIdOf, invoicePriceOf, MAX_QUANTITY, PANELS, placeOf, quantityOf } from './model.ts';
import { claimPlace, namesAt, onRecord, onStockRows, rowRecord } from './places.ts';
import { findRecord, saveRecord } from './records.ts';
import { countSets, pickedSet, setField } from './sets.ts';

const TARGET = 'TargetInventorySet';

/** The action's transaction holds the write lock, so both ends are read and written with nothing in between. */
async function move(ctx: Context, source: Entity, targetSet: Entity, quantity: number): Promise<void> {
  const [from, available] = [placeOf(source), quantityOf(source)];
  if (targetSet.Id === from.setId) throw refuseValue(TARGET, 'inventory.messages.SameInventorySet');
  if (quantity > available) throw refuseValue('Quantity', 'inventory.messages.NotEnoughStock', { available });
  const to = { ...from, setId: targetSet.Id };
  const stored = await findRecord(ctx, to);
  const target = stored ?? { ...(await claimPlace(ctx, to, TARGET)), InvoiceUnitPrice: invoicePriceOf(source) };
  const room = MAX_QUANTITY - quantityOf(target);
  if (quantity > room)
    throw refuseValue('Quantity', 'values.TooLarge', { label: ctx.t('properties.Quantity'), max: room });

  await saveRecord(
    ctx,
    source,
    { ...source, Quantity: available - quantity },
    {
      term: 'inventory.history.Sent',
      values: { quantity: String(quantity), set: displayNameOf(ctx, targetSet) },
    },
  );
  await saveRecord(
    ctx,
    stored,
    { ...target, Quantity: quantityOf(target) + quantity },
    {
      term: 'inventory.history.Received',
      values: { quantity: String(quantity), set: (await namesAt(ctx, from)).set },
    },
  );
}

/** It names a difference and not a result, so it needs no save counter: two at once both count. */
export const transferAction = defineAction({
  ...onRecord,
  name: 'TransferInventory',
  view: 'TransferInventory',
  offers: [...onStockRows(), { panel: PANELS.record }],
  async unavailable(ctx, subject) {
    if ((await countSets(ctx)) < 2) return { key: 'inventory.messages.NoOtherInventorySet' };
    return quantityOf(await rowRecord(ctx, subject)) > 0 ? undefined : { key: 'inventory.messages.NothingToTransfer' };
  },
  async form(ctx, subject) {
    const record = await rowRecord(ctx, subject);
    const { setId, itemId } = placeOf(record);
    const Text = ctx.t('inventory.Available', { available: quantityOf(record) });
    return {
      fields: {
        ProductId: plain({ readOnly: true, required: true }),
        TargetInventorySet: await setField(ctx, `properties.${TARGET}`, setId),
        Quantity: required(integer({ min: 1, policies: [makePolicy('HelpPolicy', { Text })] })),
      },
      values: { ProductId: friendlyIdOf(itemId) },
    };
  },
  async run(ctx, subject, { values: { TargetInventorySet, Quantity: quantity } }) {
    const set = await pickedSet(ctx, TARGET, TargetInventorySet);
    await move(ctx, await rowRecord(ctx, subject), set, quantity);
    return { message: ctx.t('inventory.Transferred', { quantity, set: displayNameOf(ctx, set) }) };
  },
});
