import {
  type Context,
  decodeMoney,
  integer,
  money,
  type Money,
  multiLine,
  parseDecimal,
  text,
} from '../../core/index.ts';
import { PRICES } from '../catalog/index.ts';
import type { SourceCall, SourceNode } from '../providers/index.ts';
import type { Product } from '../spreadsheets/index.ts';
import type { Folder, Offer } from './assortment.ts';

export const FIELDS = {
  ProductId: text(),
  Brand: text(),
  ListPrice: money(),
  Variants: integer({ label: 'views.SellableItemVariants' }),
  Description: multiLine(),
};

export type SheetNode = SourceNode<typeof FIELDS>;

export function folderNode({ id, path, parent, folders, all }: Folder): SheetNode {
  const title = path.at(-1) ?? '';
  return { kind: 'folder', id, title, parentId: parent?.id, count: all.size, hasFolders: folders.length > 0 };
}

export function priceOf(key: string, text: string): Money | undefined {
  if (!key.startsWith(`${PRICES}.`)) return undefined;
  const Amount = parseDecimal(text);
  return Amount === undefined ? decodeMoney(text) : { CurrencyCode: key.slice(PRICES.length + 1), Amount };
}

/** As in the catalog's own rows: the first in the request's currency, else whatever price there is. */
function shownPrice(ctx: Context, product: Product): Money | undefined {
  const prices = [product, ...product.variants].flatMap(({ values }) =>
    Object.entries(values).flatMap(([key, value]) => priceOf(key, value.text) ?? []),
  );
  return prices.find(({ CurrencyCode }) => CurrencyCode === ctx.currency) ?? prices[0];
}

export function offerNode({ ctx, language }: SourceCall, { id, product, folders }: Offer): SheetNode {
  const { values, variants } = product;
  const detail = (field: string): string | undefined => {
    const inAnyLanguage = Object.keys(values).find((key) => key.startsWith('Details@') && key.endsWith(`.${field}`));
    const keys = [`Details@${language}.${field}`, `Details.${field}`, inAnyLanguage ?? ''];
    return keys.map((key) => values[key]?.text).find(Boolean);
  };
  return {
    ...{ kind: 'entry', id, parentId: folders[0]?.id, productId: product.id },
    title: detail('DisplayName') ?? detail('Name') ?? product.id,
    values: {
      ...{ ProductId: product.id, Brand: detail('Brand'), Description: detail('Description') },
      ...{ ListPrice: shownPrice(ctx, product), Variants: variants.length || undefined },
    },
  };
}
