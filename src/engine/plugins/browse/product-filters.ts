import {
  type Choice,
  choice,
  type Condition,
  type Context,
  decimal,
  type Field,
  type Fields,
  findEntity,
  makePolicy,
  reference,
  refuseValue,
  text,
} from '../../core/index.ts';
import { CATALOG, CATEGORY, HIERARCHY_LINKS, type ListFilter, SCOPES } from '../catalog/index.ts';
import { criteriaOf, passesAll } from './checks.ts';
import { sortableAmount } from './marks.ts';
import { MARKS, STATES, TREE_LINKS } from './model.ts';

const MAX_BRAND_CHOICES = 500;

export type FilterValues = Record<string, string | undefined>;

function oneOrAll(ctx: Context, choices: Choice[], label: string): Field<string> {
  const { policies = [], ...field } = choice(choices, { label });
  return { ...field, policies: [...policies, makePolicy('HelpPolicy', { Placeholder: ctx.t('browse.filters.All') })] };
}

async function choiceFilters(ctx: Context): Promise<ListFilter[]> {
  const { checks, filters } = await criteriaOf(ctx);
  const states = Object.fromEntries(STATES.map((state) => [state, { mark: MARKS.state(state) }]));
  const state = { name: 'State', label: 'browse.filters.State', terms: 'browse.states', choices: states };
  const failing = Object.fromEntries(checks.map(({ name, passes }) => [name, { not: passes }]));
  const choices = { Ready: passesAll(checks), NotReady: { not: passesAll(checks) }, ...failing };
  return [
    ...(ctx.audience === 'latest' ? [state] : []),
    ...filters,
    { name: 'Readiness', label: 'views.ReadyToSell', terms: 'readiness', choices },
  ];
}

/** With too many brands for a list, the brand is typed. */
async function brandField(ctx: Context): Promise<Field<string>> {
  const label = 'properties.Brand';
  const brands = await ctx.store.marks.values(MARKS.brand, ctx.audience, MAX_BRAND_CHOICES + 1);
  if (brands.length > MAX_BRAND_CHOICES) return text({ label });
  const choices = brands.sort(new Intl.Collator(ctx.locale).compare).map((Name) => ({ Name, DisplayName: Name }));
  // Taken as it is: brands may differ in case only, and a saved address may name one that is gone.
  return { ...oneOrAll(ctx, choices, label), decode: (submitted) => submitted };
}

export async function filterFields(ctx: Context): Promise<Fields> {
  const chosen = (await choiceFilters(ctx)).map(({ name, label, terms, choices }) => {
    const list = Object.keys(choices).map((Name) => ({ Name, DisplayName: ctx.t(`${terms}.${Name}`) }));
    return [name, oneOrAll(ctx, list, label)] as const;
  });
  return {
    Term: text(),
    Category: reference({ scope: SCOPES.parents, label: 'types.Category' }),
    PriceFrom: decimal({ min: 0, label: 'browse.filters.PriceFrom' }),
    PriceTo: decimal({ min: 0, label: 'browse.filters.PriceTo' }),
    Brand: await brandField(ctx),
    ...Object.fromEntries(chosen),
  };
}

export async function conditionOf(ctx: Context, values: FilterValues): Promise<Condition> {
  const { Category, Brand, PriceFrom, PriceTo } = values;
  const all = (await choiceFilters(ctx)).flatMap(({ name, choices }) => choices[values[name] ?? ''] ?? []);
  if (Category) {
    if (![CATALOG, CATEGORY].includes((await findEntity(ctx, Category))?.Type ?? ''))
      throw refuseValue('Category', 'browse.UnknownCategory');
    all.push({ below: Category, links: HIERARCHY_LINKS, branches: TREE_LINKS.branches });
  }
  if (Brand) all.push({ mark: MARKS.brand, from: Brand, to: Brand });
  if (PriceFrom || PriceTo) {
    const [from, to] = [PriceFrom, PriceTo].map((amount) => (amount ? sortableAmount(amount) : undefined));
    all.push({ mark: MARKS.price(ctx.currency), from, to });
  }
  return { all };
}
