export interface ItemRef {
  catalog: string;
  productId: string;
  variantId: string;
}

/** Reads `<catalog>|<product id>|<variant id>`. Text without a bar is a product id. */
export function parseItemId(id: string): ItemRef {
  const [catalog = '', productId, variantId = ''] = id.split('|');
  return productId === undefined ? { catalog: '', productId: id, variantId } : { catalog, productId, variantId };
}

export const formatItemId = ({ catalog, productId, variantId }: ItemRef): string =>
  `${catalog}|${productId}|${variantId}`;

/** An empty catalog or variant in the target stands for every one. */
export function covers(target: ItemRef, item: ItemRef): boolean {
  return (
    target.productId === item.productId &&
    (!target.catalog || !item.catalog || target.catalog === item.catalog) &&
    (!target.variantId || target.variantId === item.variantId)
  );
}
