import { rowIds, value } from '../support/api.ts';

export const STOCK = 'InventorySetSellableItems';
export const ITEM_STOCK = 'SellableItemInventorySets';
export const ADD = 'AssociateSellableItemToInventorySet';
export const EDIT = 'EditSellableItemInventory';

/** The steps that inventory tests repeat, on a scene. */
export function stockroom(scene) {
  return {
    set: (Name) => scene.create('', 'AddInventorySet', { Name, DisplayName: Name }),
    add: (set, SellableItem, quantity, rest = {}) =>
      scene.editor.run(set, ADD, { SellableItem, Quantity: String(quantity), ...rest }),
    async item(id, ...variantIds) {
      const item = await scene.item(id);
      for (const VariantId of variantIds) await scene.editor.run(item, 'AddSellableItemVariant', { VariantId });
      await scene.admin.publish(item);
      return item;
    },
    /** Quantities by row id. */
    async stock(id, api = scene.editor) {
      const table = await api.view(id, id.includes('InventorySet') ? STOCK : ITEM_STOCK);
      return Object.fromEntries(
        rowIds(table).map((row, index) => [row, Number(value(table.ChildViews[index], 'Quantity'))]),
      );
    },
  };
}
