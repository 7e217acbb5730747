import {
  type Answers,
  applySection,
  ownSections,
  readTranslation,
  type Awaitable,
  type Context,
  ensureEntityPolicy,
  type Field,
  type Fields,
  labelTerm,
  languageLabel,
  mapFields,
  type Money,
  money,
  type Phrase,
  readSection,
  type Roles,
  type Section,
  type Subject,
  verifyValues,
  writeSection,
} from '../../core/index.ts';
import { appliesTo, requireFields, sectionsOn } from './column-sections.ts';
import { EDITORS, ITEM, LIST_PRICING_POLICY, listPriceIn, listPricesOf, VARIANT } from './model.ts';

/** Columns that are checked and written together. A column is named `<group>.<field>`. */
export interface Group {
  name: string;
  roles: Roles;
  fields: Fields;
  label(name: string, field: Field<unknown>): string;
  read(subject: Subject): Record<string, unknown>;
  /** False where this entity or part lacks the group, or one field of it. */
  appliesTo?(subject: Subject, field?: string): boolean;
  unavailable?(subject: Subject): Phrase | undefined;
  /** Changes the subject, and gives any warnings. A check reads the store through this context's transaction. */
  write(ctx: Context, subject: Subject, answers: Answers): Awaitable<string[]>;
}

export const PRICES = 'ListPrice';

export const columnName = (group: Group, field: string): string => `${group.name}.${field}`;

function sectionGroup(ctx: Context, section: Section): Group {
  return {
    name: section.name,
    roles: section.roles,
    fields: mapFields(section.fields, (field) => (field.fixed ? { readOnly: true } : {})),
    label: (name, field) => ctx.t(labelTerm(name, field)),
    read: ({ holder }) => readSection(ctx, section, holder),
    ...(section.appliesTo && { appliesTo: (subject, field) => appliesTo(ctx, section, subject, field) }),
    unavailable: (subject) => section.unavailable?.(ctx, subject),
    write(inner, subject, answers) {
      if (section.appliesTo) requireFields(inner, section, subject, answers);
      return applySection(inner, section, subject, answers);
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

export function editGroups(ctx: Context, page: string, subjects: Subject[] = []): Group[] {
  return [priceGroup(ctx), ...sectionsOn(ctx, page, subjects).map((section) => sectionGroup(ctx, section))];
}

/** The translatable fields in exactly one language: a text that only falls back is blank. */
export function languageGroups(ctx: Context, page: string, language: string, subjects: Subject[] = []): Group[] {
  const qualifier = languageLabel(ctx, language);
  return sectionsOn(ctx, page, subjects).map((section) => {
    const translatable = Object.entries(section.fields).filter(([, field]) => field.translatable);
    return {
      ...sectionGroup(ctx, section),
      name: `${section.name}@${language}`,
      fields: mapFields(Object.fromEntries(translatable), () => ({ required: false })),
      label: (name, field) => ctx.t('texts.Qualified', { label: ctx.t(labelTerm(name, field)), qualifier }),
      read: ({ holder }) =>
        Object.fromEntries(translatable.map(([name]) => [name, readTranslation(ctx, section, holder, name, language)])),
      async write(inner, subject, answers) {
        if (section.appliesTo) requireFields(inner, section, subject, answers);
        await verifyValues(inner, section.fields, answers);
        writeSection({ ...inner, language }, section, subject.holder, answers);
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
      if (value && group.appliesTo?.(subject, name) !== false) values[columnName(group, name)] = value;
    }
  }
  return values;
}

export type GroupsByPage = Record<string, Group[]>;

/**
 * Everything that a sheet or an import can write. The first language is written through its sections.
 * The sections that `subjects` define for themselves are among them.
 */
export function writableGroups(ctx: Context, subjects: Subject[] = []): GroupsByPage {
  const at = (page: string): Subject[] => subjects.filter((subject) => subject.page === page);
  const on = (page: string): Group[] => [
    ...editGroups(ctx, page, at(page)),
    ...ctx.shop.languages.slice(1).flatMap((language) => languageGroups(ctx, page, language, at(page))),
  ];
  return { [ITEM]: on(ITEM), [VARIANT]: on(VARIANT) };
}

/** The groups with the own sections of one entity or part, where it has any. */
export function groupsOf(ctx: Context, common: GroupsByPage, subject: Subject): Group[] {
  const groups = ownSections(ctx, subject).length > 0 ? writableGroups(ctx, [subject]) : common;
  return groups[subject.page] ?? [];
}
