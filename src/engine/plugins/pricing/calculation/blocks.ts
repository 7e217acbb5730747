import { addBlock, type Block, type BlockChange } from '../../../core/index.ts';
import { listPriceIn, priceItem, variantsOf } from '../../catalog/index.ts';
import { quantityKey, tierFor } from '../model.ts';
import type { PricingSettings } from '../settings.ts';
import type { CardPricing } from './candidates.ts';
import { cardBlocks } from './card-blocks.ts';
import { auditPrice, explain, headFor } from './reasons.ts';

const RECONCILE = 'Catalog.Reconcile';

const explainListPrice: Block<CardPricing> = {
  name: 'Pricing.ExplainListPrice',
  run(ctx, pricing) {
    const { listPrice, variant, currency } = pricing;
    if (!listPrice) return;
    const step = { facts: { Price: auditPrice(listPrice) }, values: { price: ctx.formats.money(listPrice) } };
    if (!variant) explain(pricing, { ...step, head: 'ListPrice<=PricingPolicy', term: 'ListPrice' });
    else if (listPriceIn(variant, currency))
      explain(pricing, { ...step, head: 'Variation.ListPrice<=Variation.PricePolicy', term: 'ListPrice' });
    else explain(pricing, { ...step, head: 'Variation.ListPrice<=SellableItem.ListPrice', term: 'ItemListPrice' });
  },
};

const listPriceInDepth: Block<CardPricing> = {
  name: 'Pricing.ListPriceInDepth',
  when: (_, { listPrice }) => !listPrice,
  run(ctx, pricing) {
    const source = variantsOf(pricing.item).find((variant) => listPriceIn(variant, pricing.currency));
    const price = source && listPriceIn(source, pricing.currency);
    if (!price) return;
    pricing.listPrice = price;
    explain(pricing, {
      head: 'ListPrice<=Variation.PricePolicy',
      facts: { Price: auditPrice(price), Source: source.Id },
      term: 'ListPriceInDepth',
      values: { price: ctx.formats.money(price), variant: source.Id },
    });
  },
};

const explainReconcile: Block<CardPricing> = {
  name: 'Pricing.ExplainReconcile',
  when: (_, { listPrice, sellPrice }) => !listPrice || !sellPrice,
  run(_, pricing) {
    const { listPrice, sellPrice, currency } = pricing;
    const price = listPrice ?? sellPrice;
    const head = sellPrice ? headFor(pricing, 'ListPrice', 'SellPrice') : headFor(pricing, 'SellPrice', 'ListPrice');
    if (!price) explain(pricing, { head, facts: { Currency: currency }, term: 'NoPrice', values: { currency } });
    else
      explain(pricing, { head, facts: { Price: auditPrice(price) }, term: sellPrice ? 'ListsAtSell' : 'SellsAtList' });
  },
};

/** Only a cart asks for another quantity than 1. */
const explainCartLine: Block<CardPricing> = {
  name: 'Pricing.ExplainCartLine',
  when: (_, { quantity }) => quantity !== 1,
  run(ctx, pricing) {
    const { sellPrice, chosen, variant, currency, quantity } = pricing;
    if (!sellPrice) return;
    const own = variant ? 'SellableItem.Variation.SellPrice' : 'SellableItem.SellPrice';
    const isFromCard = chosen && tierFor(chosen.snapshot, currency, quantity);
    explain(pricing, {
      head: `CartItem.SellPrice<=${isFromCard ? 'PriceCard.ActiveSnapshot' : own}`,
      facts: { Price: auditPrice(sellPrice), Qty: quantityKey(String(quantity)) },
      term: 'CartLine',
      values: { price: ctx.formats.money(sellPrice), quantity },
    });
  },
};

export function calculationBlocks({ CalculateItemListPriceInDepth: inDepth }: PricingSettings): BlockChange[] {
  const blocks = [explainListPrice, ...(inDepth ? [listPriceInDepth] : []), ...cardBlocks, explainReconcile];
  return [
    ...blocks.map((block) => addBlock(priceItem, block, { before: RECONCILE })),
    addBlock(priceItem, explainCartLine, { after: RECONCILE }),
  ];
}
