import { LosslessNumber } from 'lossless-json';
import {
  type Context,
  decodeBoolean,
  displayNameOf,
  type Entity,
  entityIdOf,
  findEntity,
  type Money,
  readCount,
  refuse,
  requireRole,
  type Route,
  stringifyExactJson,
} from '../../core/index.ts';
import { CATALOG, catalogNamesOf, ITEM, priceOf, type Pricing, READERS, variantsOf } from '../catalog/index.ts';
import { PRICERS } from './model.ts';

const KEY = /^\((['"]?)([^,]+),([^,]+?)(?:,([^,]*?))?\1\)$/;
const MAX_QUANTITY = 1_000_000;

const typed = (name: string): { '@odata.type': string } => ({ '@odata.type': `#Sitecore.Commerce.${name}` });
const exact = (price: Money | undefined): object | null =>
  price ? { CurrencyCode: price.CurrencyCode, Amount: new LosslessNumber(price.Amount) } : null;

function priceFields({ listPrice, sellPrice }: Pricing): object {
  const policy = { ...typed('Plugin.Pricing.PurchaseOptionMoneyPolicy'), SellPrice: exact(sellPrice) };
  return { ListPrice: exact(listPrice), Policies: sellPrice ? [policy] : [] };
}

function messagesComponent(ctx: Context, { reasons }: Pricing): object {
  const Messages = reasons.map(({ audit, phrase, isWarning }) => ({
    Code: isWarning ? 'Warning' : 'Pricing',
    Text: audit,
    Reason: ctx.t(phrase.key, phrase.values),
  }));
  return { ...typed('Core.MessagesComponent'), Messages };
}

async function visible(ctx: Context, type: string, name: string): Promise<Entity> {
  const id = entityIdOf(type, name);
  const entity = await findEntity(ctx, id);
  if (!entity)
    throw refuse('notFound', ctx.audience === 'live' ? 'live.EntityNotFound' : 'messages.EntityNotFound', { id });
  return entity;
}

/** `GET /api/SellableItems('Catalog,ProductId,VariantId')`: the item and its variants, with their prices. */
export const priceRoute: Route = {
  method: 'GET',
  path: '/api/SellableItems*',
  roles: [...READERS, ...PRICERS],
  async handle(ctx, { params, query }) {
    const [, , catalogName, productId, variantId] = KEY.exec(params['*'] ?? '') ?? [];
    if (!catalogName || !productId) throw refuse('malformed', 'pricing.BadItemKey');
    const quantity = readCount('quantity', query.quantity ?? '', 1, 1, MAX_QUANTITY);
    const withDrafts = decodeBoolean(query.withDrafts ?? 'false');
    if (withDrafts === undefined) throw refuse('malformed', 'values.NotABoolean', { label: 'withDrafts' });
    if (withDrafts) requireRole(ctx, PRICERS);

    const [catalog, item] = [await visible(ctx, CATALOG, catalogName), await visible(ctx, ITEM, productId)];
    const DisplayName = displayNameOf(ctx, item);
    if (!(await catalogNamesOf(ctx, item.Id)).includes(catalogName))
      throw refuse('notFound', 'messages.NotThere', { child: DisplayName, parent: displayNameOf(ctx, catalog) });
    const variants = variantsOf(item).filter(({ Id }) => !variantId || Id === variantId);
    if (variantId && variants.length === 0)
      throw refuse('notFound', 'messages.PartNotFound', { id: variantId, name: DisplayName });

    const question = { catalogName, item, currency: ctx.currency, date: ctx.effectiveDate, quantity, withDrafts };
    const ChildComponents = [];
    for (const variant of variants) {
      const pricing = await priceOf(ctx, { ...question, variant });
      ChildComponents.push({
        ...{ ...typed('Plugin.Catalog.ItemVariationComponent'), Id: variant.Id, ...priceFields(pricing) },
        ChildComponents: [messagesComponent(ctx, pricing)],
      });
    }
    const pricing = await priceOf(ctx, question);
    const answer = {
      ...{ ...typed('Plugin.Catalog.SellableItem'), Id: item.Id, ProductId: productId, Name: item.Name, DisplayName },
      ...{ EntityVersion: item.EntityVersion, ...priceFields(pricing) },
      Components: [
        messagesComponent(ctx, pricing),
        { ...typed('Plugin.Catalog.ItemVariationsComponent'), ChildComponents },
      ],
    };
    // Serialised here, so that an amount keeps every digit.
    return { bytes: Buffer.from(stringifyExactJson(answer)), contentType: 'application/json; charset=utf-8' };
  },
};
