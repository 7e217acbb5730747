import {
  approvalStatus,
  boolean,
  cell,
  choice,
  type Choice,
  type Context,
  defineParameterPanel,
  displayNameOf,
  entityIdOf,
  type EntityView,
  findEntity,
  hasRole,
  instant,
  integer,
  makePolicy,
  makeView,
  money,
  notice,
  statusCell,
  textCell,
  type ViewProperty,
} from '../../core/index.ts';
import { CATALOG, catalogNamesOf, ITEM, type PriceReason, VARIANT } from '../catalog/index.ts';
import { bookNameFor } from './books.ts';
import type { CardPricing } from './calculation/candidates.ts';
import { priceAndChanges } from './calculation/coming-prices.ts';
import { isApproved, PRICERS } from './model.ts';
import { snapshotPath } from './rows.ts';

const maySeeDrafts = (ctx: Context): boolean => ctx.audience === 'latest' && hasRole(ctx.user, PRICERS);

/** Those with a price book come first. */
async function catalogChoices(ctx: Context, itemId: string): Promise<Choice[]> {
  const [priced, others]: [Choice[], Choice[]] = [[], []];
  for (const Name of await catalogNamesOf(ctx, itemId)) {
    const catalog = await findEntity(ctx, entityIdOf(CATALOG, Name));
    if (catalog)
      ((await bookNameFor(ctx, Name)) ? priced : others).push({ Name, DisplayName: displayNameOf(ctx, catalog) });
  }
  return [...priced, ...others];
}

function sourceCells(ctx: Context, { chosen }: CardPricing): ViewProperty[] {
  if (!chosen) return [];
  const { card, snapshot } = chosen;
  const link = { uiType: 'ItemLink', policies: [makePolicy('LinkPolicy', { Href: snapshotPath(card, snapshot) })] };
  const options = { label: 'types.PriceCard', ...(hasRole(ctx.user, PRICERS) && link) };
  return [
    textCell(ctx, 'PriceCard', displayNameOf(ctx, card), options),
    ...(isApproved(snapshot) ? [] : [statusCell(ctx, approvalStatus(ctx, snapshot))]),
  ];
}

function resultView(ctx: Context, pricing: CardPricing): EntityView {
  const words = ({ phrase }: PriceReason): string => ctx.t(phrase.key, phrase.values);
  const why = pricing.reasons.filter(({ isWarning }) => !isWarning).map(words);
  return makeView('CalculatedPrice', {
    DisplayName: ctx.t('pricing.fields.SellPrice'),
    Properties: [
      cell(ctx, 'SellPrice', money({ label: 'pricing.fields.SellPrice' }), pricing.sellPrice),
      cell(ctx, 'ListPrice', money({ hidden: true }), pricing.listPrice),
      ...sourceCells(ctx, pricing),
      textCell(ctx, 'Why', why.join('\n'), { label: 'pricing.fields.Why', uiType: 'MultiLine' }),
    ],
    Policies: [
      makePolicy('PanelPolicy', { HidesTitle: true }),
      ...pricing.reasons.filter(({ isWarning }) => isWarning).map((reason) => notice(words(reason), 'Warning')),
    ],
  });
}

function comingView(ctx: Context, changes: CardPricing[]): EntityView {
  const ChildViews = changes.map((change) =>
    makeView('ComingPrice', {
      DisplayName: change.sellPrice ? ctx.formats.money(change.sellPrice) : ctx.t('pricing.NoPrice'),
      Properties: [
        cell(ctx, 'BeginDate', instant({ label: 'pricing.fields.BeginDate' }), change.date.toISOString()),
        cell(ctx, 'SellPrice', money({ hidden: true }), change.sellPrice),
        ...sourceCells(ctx, change),
      ],
    }),
  );
  return makeView('ComingPrices', { DisplayName: ctx.t('views.ComingPrices'), UiHint: 'Timeline', ChildViews });
}

export const sellPricePanel = defineParameterPanel({
  name: 'SellPrice',
  action: 'CalculateSellPrice',
  pages: [ITEM, VARIANT],
  rank: 220,
  async parameters(ctx, { entity }) {
    const catalogs = await catalogChoices(ctx, entity.Id);
    const currencies = [...new Set([...ctx.shop.currencies, ctx.currency])].map((Name) => ({
      Name,
      DisplayName: Name,
    }));
    return {
      fields: {
        Date: instant({ label: 'pricing.fields.Date' }),
        Currency: choice(currencies, { required: true }),
        Quantity: integer({ min: 1 }),
        Catalog: choice(catalogs, { hidden: catalogs.length < 2, required: catalogs.length > 0 }),
        WithDrafts: boolean({ label: 'pricing.fields.WithDrafts', hidden: !maySeeDrafts(ctx) }),
      },
      values: {
        // Empty stands for now, so that it does not go stale on an open page.
        Date: ctx.effectiveDate === ctx.now ? '' : ctx.effectiveDate.toISOString(),
        Currency: ctx.currency,
        Quantity: 1,
        Catalog: catalogs[0]?.Name,
      },
    };
  },
  async results(ctx, { entity: item, part: variant }, values) {
    const [pricing, ...changes] = await priceAndChanges(ctx, {
      ...{ item, variant, catalogName: values.Catalog, currency: values.Currency, quantity: values.Quantity ?? 1 },
      date: values.Date ? new Date(values.Date) : ctx.effectiveDate,
      withDrafts: values.WithDrafts && maySeeDrafts(ctx),
    });
    return [resultView(ctx, pricing), ...(changes.length > 0 ? [comingView(ctx, changes)] : [])];
  },
});
