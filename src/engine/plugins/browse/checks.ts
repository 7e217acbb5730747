import {
  type Condition,
  type Context,
  displayNameOf,
  type Entity,
  languageName,
  pagePath,
  runPipeline,
} from '../../core/index.ts';
import {
  CATALOG,
  CATEGORY,
  type Criteria,
  ITEM,
  linkType,
  listCriteria,
  listPriceIn,
  PRICED_ELSEWHERE,
  type ReadinessCheck,
  variantsOf,
} from '../catalog/index.ts';
import { MARKS, TREE_LINKS } from './model.ts';

export const IN_CATEGORY = [linkType(CATEGORY, ITEM)];

const listed = (ctx: Context, words: string[]): string => new Intl.ListFormat(ctx.locale).format(words);

/** The nearest category or catalog above an item that is not live. */
async function notLiveAbove({ store }: Context, item: Entity): Promise<Entity | undefined> {
  const above = new Set((await store.relationships.to(item.Id, IN_CATEGORY)).map(({ sourceId }) => sourceId));
  for (const id of above) {
    if (!(await store.entities.find(id, 'live'))) return store.entities.find(id, 'latest');
    for (const { sourceId } of await store.relationships.to(id, TREE_LINKS.branches)) above.add(sourceId);
  }
  return undefined;
}

const category: ReadinessCheck = {
  name: 'Category',
  rank: 100,
  passes: { hasLiveSource: IN_CATEGORY, sourceType: CATEGORY, branches: TREE_LINKS.branches, root: CATALOG },
  async text(ctx, item, hasPassed) {
    const { t, store } = ctx;
    if (hasPassed) return t('browse.ready.Category');
    const closed = ctx.audience === 'latest' && (await notLiveAbove(ctx, item));
    if (closed) return t('browse.ready.NamedNotLive', { name: displayNameOf(ctx, closed) });
    const links = await store.relationships.to(item.Id, IN_CATEGORY);
    return t(links.length > 0 ? 'browse.ready.CategoryNotLive' : 'browse.ready.NoCategory');
  },
  async fix(ctx, item) {
    const closed = ctx.audience === 'latest' && (await notLiveAbove(ctx, item));
    return closed
      ? { href: pagePath({ entityId: closed.Id }) }
      : { panel: 'ParentCategories', action: 'AssociateCategoryToSellableItem' };
  },
};

const price = (currency: string): ReadinessCheck => ({
  name: 'Price',
  rank: 200,
  passes: { any: [{ mark: MARKS.price(currency) }, { mark: PRICED_ELSEWHERE }] },
  text(ctx, item, hasPassed) {
    if (!hasPassed) return ctx.t('browse.ready.NoPrice', { currency });
    const holders = [item, ...variantsOf(item)];
    const priced = ctx.shop.currencies.filter((code) => holders.some((holder) => listPriceIn(holder, code)));
    return priced.includes(currency)
      ? ctx.t('browse.ready.Price', { currencies: listed(ctx, priced) })
      : ctx.t('browse.ready.PriceCard');
  },
  fix: () => ({ panel: 'SellableItemListPricing', action: 'AddSellableItemListPrice' }),
});

const image: ReadinessCheck = {
  name: 'Image',
  rank: 400,
  passes: { mark: MARKS.image },
  text: ({ t }, _, hasPassed) => t(hasPassed ? 'browse.ready.Image' : 'browse.ready.NoImage'),
  fix: () => ({ panel: 'Images', action: 'AddSellableItemImage' }),
};

const translations = (languages: string[]): ReadinessCheck => ({
  name: 'Translations',
  rank: 500,
  passes: { all: languages.map((language) => ({ mark: MARKS.language(language) })) },
  text(ctx, { Translations }, hasPassed) {
    if (hasPassed) return ctx.t('browse.ready.Translated');
    const lacking = (field: string): string[] => languages.filter((language) => !Translations?.[field]?.[language]);
    const field = lacking('DisplayName').length > 0 ? 'DisplayName' : 'Description';
    const names = lacking(field).map((language) => languageName(language, ctx.locale, ctx.shop.languages));
    return ctx.t(`browse.ready.No${field}`, { languages: listed(ctx, names) });
  },
  fix: () => ({ panel: 'Details', action: 'LocalizeProperty' }),
});

/** The catalog's own checks, and all that plugins add. */
export async function criteriaOf(ctx: Context): Promise<Criteria> {
  const [, ...languages] = ctx.shop.languages;
  const own = [
    category,
    price(ctx.shop.currencies[0]),
    image,
    ...(languages.length > 0 ? [translations(languages)] : []),
  ];
  const { checks, filters } = await runPipeline(ctx, listCriteria, { checks: own, filters: [] });
  return { checks: checks.toSorted((left, right) => left.rank - right.rank), filters };
}

export const passesAll = (checks: ReadinessCheck[]): Condition => ({ all: checks.map(({ passes }) => passes) });
