import {
  addBlock,
  cell,
  type Context,
  defineParameterPanel,
  displayNameOf,
  type Entity,
  type EntityView,
  findEntity,
  findProperty,
  instant,
  listActions,
  makePolicy,
  makeView,
  mapFields,
  pagingProperties,
  plain,
  type Query,
  type Range,
  readAnswers,
  readRange,
  refuseValue,
  runPipeline,
  type SearchQuery,
  statusCell,
  Subject,
  submittedText,
  toProperties,
} from '../../core/index.ts';
import { extendedRow, ITEM, itemRow, READERS } from '../catalog/index.ts';
import { offerExport, selectProducts } from '../exports/index.ts';
import { criteriaOf } from './checks.ts';
import { MARKS, PRODUCTS_DASHBOARD } from './model.ts';
import { conditionOf, filterFields, type FilterValues } from './product-filters.ts';

const TABLE = 'Products';
const PAGINATE = 'PaginateProducts';
const FIRST_PAGE: Range = { skip: 0, top: 25 };

function sortKeys(ctx: Context): Map<string, NonNullable<SearchQuery['order']>['by']> {
  const marks = { ListPrice: { mark: MARKS.price(ctx.currency) }, DateUpdated: { mark: MARKS.changed } };
  return new Map(Object.entries({ DisplayName: 'name', ProductId: 'id', ...marks } as const));
}

function readOrder(ctx: Context, orderBy: string): SearchQuery['order'] {
  if (orderBy === '') return undefined;
  const [, field = '', direction] = /^(\w+)(?: (asc|desc))?$/.exec(orderBy) ?? [];
  const by = sortKeys(ctx).get(field);
  if (!by) throw refuseValue('OrderBy', 'messages.UnknownOrder', { name: orderBy.slice(0, 80) });
  return { by, direction: direction === 'desc' ? 'desc' : 'asc' };
}

async function productRow(ctx: Context, item: Entity, passers: Set<string>[]): Promise<EntityView> {
  const row = await extendedRow(ctx, { row: await itemRow(ctx, item), item });
  const met = passers.filter((ids) => ids.has(item.Id)).length;
  const Text = ctx.t('browse.ready.Score', { met, total: passers.length });
  const score = statusCell(ctx, { Text, Tone: met === passers.length ? 'positive' : 'warning' }, 'Readiness');
  row.Properties.push(score, cell(ctx, 'DateUpdated', instant(), item.DateUpdated));
  for (const { Name, Policies } of row.Properties)
    if (sortKeys(ctx).has(Name)) Policies.push(makePolicy('SortPolicy', { Field: Name }));
  return row;
}

/** The table carries the filters as hidden properties, so that turning a page or sorting keeps them. */
async function table(ctx: Context, values: FilterValues, range: Range, OrderBy: string): Promise<EntityView> {
  const { items, count, hasMore } = await ctx.store.search.find({
    ...{ term: values.Term ?? '', types: [ITEM], audience: ctx.audience, ...range },
    ...{ order: readOrder(ctx, OrderBy), where: await conditionOf(ctx, values), mayStopCounting: true },
  });
  const { checks } = await criteriaOf(ctx);
  const ids = items.map(({ Id }) => Id);
  const passers = await Promise.all(checks.map(({ passes }) => ctx.store.marks.passing(ids, ctx.audience, passes)));
  const carried = Object.fromEntries([...Object.keys(values), 'OrderBy'].map((name) => [name, plain()]));
  const hidden = mapFields(carried, () => ({ hidden: true }));
  const isFiltered = Object.values(values).some(Boolean);
  const view = makeView(TABLE, {
    DisplayName: ctx.t('browse.Found'),
    UiHint: 'Table',
    Action: PAGINATE,
    Properties: [...toProperties(ctx, hidden, { ...values, OrderBy }), ...pagingProperties(ctx, range, count, hasMore)],
    ChildViews: await Promise.all(items.map((item) => productRow(ctx, item, passers))),
    Policies: [makePolicy('PanelPolicy', { EmptyText: ctx.t(isFiltered ? 'browse.NoMatch' : 'browse.NoProducts') })],
  });
  const filters = Object.entries(values).map(([name, value = '']) => [name, value] as [string, string]);
  offerExport(ctx, view, { ...Object.fromEntries(filters), List: TABLE });
  // As with a row's action, the item id says what is meant: here, the list with these filters.
  const list = new URLSearchParams([...filters.filter(([, value]) => value), ['List', TABLE]]);
  const subject = new Subject(PRODUCTS_DASHBOARD, undefined, list.toString());
  const { actions: Actions } = await runPipeline(ctx, listActions, { subject, panel: TABLE, actions: [] });
  if (count > 0) view.Policies.push(makePolicy('ActionsPolicy', { Actions }));
  return view;
}

export const productList = defineParameterPanel({
  name: 'ProductList',
  pages: [PRODUCTS_DASHBOARD],
  rank: 100,
  action: 'FilterProducts',
  parameters: async (ctx) => ({ fields: await filterFields(ctx) }),
  results: async (ctx, _, values) => [await table(ctx, values as FilterValues, FIRST_PAGE, '')],
});

/** The address holds only the category's id, so the answer also gives its name. */
export const productFiltering: Query = {
  ...productList.query,
  async run(ctx, view) {
    const answer = await productList.query.run(ctx, view);
    const property = answer && findProperty(answer, 'Category');
    const category = property?.Value ? await findEntity(ctx, property.Value) : undefined;
    if (property && category) {
      const List = [{ Name: category.Id, DisplayName: displayNameOf(ctx, category), IsDefault: false }];
      property.Policies.push(makePolicy('AvailableSelectionsPolicy', { List, AllowMultiSelect: false }));
    }
    return answer;
  },
};

export const productPaging: Query = {
  name: PAGINATE,
  roles: READERS,
  async run(ctx, view) {
    const { values } = readAnswers(ctx, { fields: await filterFields(ctx) }, view);
    const range = readRange(submittedText(view, 'Skip'), submittedText(view, 'Top'));
    return table(ctx, values as FilterValues, range, submittedText(view, 'OrderBy').trim());
  },
};

export const productExport = addBlock(selectProducts, {
  name: 'Browse.Products',
  when: (_, { values }) => values.List === TABLE,
  async run(ctx, state) {
    const Properties = Object.entries(state.values).map(([Name, Value]) => ({ Name, Value }));
    const submitted = { ...makeView(TABLE), Properties, ChildViews: [], Policies: [] };
    const filters = readAnswers(ctx, { fields: await filterFields(ctx) }, submitted).values as FilterValues;
    const search = { term: filters.Term ?? '', types: [ITEM], audience: ctx.audience };
    const ids = await ctx.store.search.ids({ ...search, where: await conditionOf(ctx, filters) });
    state.selection = { title: ctx.t('exports.Products'), ids };
  },
});
