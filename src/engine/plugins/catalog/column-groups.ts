import {
  type Answers,
  type Awaitable,
  type Context,
  ensureEntityPolicy,
  ensureStorage,
  type Field,
  type Fields,
  findStorage,
  labelTerm,
  languageLabel,
  mapFields,
  type Money,
  money,
  type Phrase,
  readSection,
  type Roles,
  type Section,
  setTextIn,
  type Subject,
  textIn,
  writeSection,
} from '../../core/index.ts';
import { EDITORS, ITEM, LIST_PRICING_POLICY, listPriceIn, listPricesOf, VARIANT } from './model.ts';

/** Columns that are checked and written together. A column is named `<group>.<field>`. */
export interface Group {
  name: string;
  roles: Roles;
  fields: Fields;
  label(name: string, field: Field<unknown>): string;
  read(subject: Subject): Record<string, unknown>;
  unavailable?(subject: Subject): Phrase | undefined;
  /** Changes the subject, and gives any warnings. A check reads the store through this context's transaction. */
  write(ctx: Context, subject: Subject, answers: Answers): Awaitable<string[]>;
}

export const PRICES = 'ListPrice';

export const columnName = (group: Group, field: string): string => `${group.name}.${field}`;

const sectionsOn = (ctx: Context, page: string): Section[] =>
  ctx.registry
    .all('sections')
    .filter(({ pages }) => pages.includes(page))
    .sort((left, right) => left.rank - right.rank);

function sectionGroup(ctx: Context, section: Section): Group {
  return {
    name: section.name,
    roles: section.roles,
    fields: mapFields(section.fields, (field) => (field.fixed ? { readOnly: true } : {})),
    label: (name, field) => ctx.t(labelTerm(name, field)),
    read: ({ holder }) => readSection(ctx, section, holder),
    unavailable: (subject) => section.unavailable?.(ctx, subject),
    async write(inner, subject, answers) {
      await section.check?.(inner, answers.values, subject);
      writeSection(ctx, section, subject.holder, answers);
      return (await section.doubts?.(inner, answers, subject)) ?? [];
    },
  };
}

/** A blank cell removes the price. Prices in currencies that the shop does not have stay as they are. */
export function priceGroup(ctx: Context, currencies: string[] = ctx.shop.currencies): Group {
  const label = 'properties.ListPrice';
  return {
    name: PRICES,
    roles: EDITORS,
    fields: Object.fromEntries(currencies.map((currency) => [currency, money({ currency, min: 0, label })])),
    label: (currency) => ctx.t('texts.Qualified', { label: ctx.t(label), qualifier: currency }),
    read: ({ holder }) => Object.fromEntries(currencies.map((code) => [code, listPriceIn(holder, code)])),
    write(_, { holder }, { values, changed }) {
      for (const code of changed) {
        const prices = new Map(listPricesOf(holder).map((price) => [price.CurrencyCode, price]));
        if (values[code]) prices.set(code, values[code] as Money);
        else prices.delete(code);
        ensureEntityPolicy(holder, LIST_PRICING_POLICY).Prices = [...prices.values()];
      }
      return [];
    },
  };
}

export function editGroups(ctx: Context, page: string): Group[] {
  return [priceGroup(ctx), ...sectionsOn(ctx, page).map((section) => sectionGroup(ctx, section))];
}

/** The translatable fields in exactly one language: a text that only falls back is blank. */
export function languageGroups(ctx: Context, page: string, language: string): Group[] {
  const qualifier = languageLabel(ctx, language);
  return sectionsOn(ctx, page).map((section) => {
    const translatable = Object.entries(section.fields).filter(([, field]) => field.translatable);
    return {
      ...sectionGroup(ctx, section),
      name: `${section.name}@${language}`,
      fields: mapFields(Object.fromEntries(translatable), () => ({ required: false })),
      label: (name, field) => ctx.t('texts.Qualified', { label: ctx.t(labelTerm(name, field)), qualifier }),
      read: ({ holder }) =>
        Object.fromEntries(
          translatable.map(([name]) => [name, textIn(ctx, findStorage(section, holder), name, language)]),
        ),
      write(_, { holder }, { values, changed }) {
        for (const name of changed)
          setTextIn(ctx, ensureStorage(section, holder), name, language, String(values[name]));
        return [];
      },
    };
  });
}

/** Wire values by column name. */
export function readGroups(groups: Group[], subject: Subject): Record<string, string> {
  const values: Record<string, string> = {};
  for (const group of groups) {
    const stored = group.read(subject);
    for (const [name, field] of Object.entries(group.fields)) {
      const value = field.encode(stored[name] ?? field.empty);
      if (value) values[columnName(group, name)] = value;
    }
  }
  return values;
}

export type GroupsByPage = Record<string, Group[]>;

/** Everything that a sheet or an import can write. The first language is written through its sections. */
export function writableGroups(ctx: Context): GroupsByPage {
  const on = (page: string): Group[] => [
    ...editGroups(ctx, page),
    ...ctx.shop.languages.slice(1).flatMap((language) => languageGroups(ctx, page, language)),
  ];
  return { [ITEM]: on(ITEM), [VARIANT]: on(VARIANT) };
}
