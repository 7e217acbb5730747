import { boolean, decimal, defineSection, multiLine, tags, text } from '../../core/index.ts';
import { CATALOG, CATEGORY, COMPONENTS, EDITORS, ITEM, VARIANT } from './model.ts';

export const WORDS = { matches: /^[\p{L}\p{M}\p{N}_ ]+$/u, term: 'messages.AlphanumericOnly_NameValidationError' };
// An id becomes a segment of a URL, where dots alone would mean "the folder above".
const ID = { matches: /^(?!\.+$)[\p{L}\p{M}\p{N}_ .-]+$/u, term: 'values.NotAnId' };

export const idField = text({ required: true, fixed: true, maxLength: 128, pattern: ID, help: 'help.Id' });
export const nameField = (maxLength: number): typeof idField =>
  text({ required: true, fixed: true, maxLength, pattern: WORDS, help: 'help.Name' });

/** What is left of any text under the rule for names. It may be empty. */
export function nameFrom(title: string, maxLength: number): string {
  const words = title.replace(/[^\p{L}\p{M}\p{N}_ ]+/gu, '_').slice(0, maxLength);
  return words.replace(/\p{Cs}$/u, '').trim();
}

const DisplayName = text({ required: true, translatable: true });
const Description = multiLine({ translatable: true });

// The entity types say which of the catalog's own fields search finds, and which rank first.
const own = { roles: EDITORS, searchable: false };
const details = { ...own, name: 'Details', rank: 100 };

export const catalogDetails = defineSection({
  ...details,
  pages: [CATALOG],
  action: 'EditCatalog',
  fields: { Name: nameField(128), DisplayName },
});

export const categoryDetails = defineSection({
  ...details,
  pages: [CATEGORY],
  action: 'EditCategory',
  fields: { Name: nameField(50), DisplayName, Description },
});

export const itemDetails = defineSection({
  ...details,
  pages: [ITEM],
  action: 'EditSellableItem',
  fields: {
    ProductId: idField,
    Name: text({ required: true }),
    DisplayName,
    Description,
    Brand: text({ translatable: true }),
    Manufacturer: text(),
    TypeOfGood: text(),
    Tags: tags(),
  },
});

export const variantDetails = defineSection({
  ...details,
  pages: [VARIANT],
  action: 'EditSellableItemVariant',
  fields: {
    Id: { ...idField, label: 'properties.VariantId' },
    Name: text({ required: true }),
    DisplayName,
    Description,
    Tags: tags(),
  },
});

export const displayProperties = defineSection({
  name: 'DisplayProperties',
  pages: [ITEM, VARIANT],
  rank: 600,
  component: COMPONENTS.display,
  ...own,
  action: 'EditSellableItemDisplayProperties',
  fields: {
    Color: text({ translatable: true }),
    Size: text({ translatable: true }),
    Style: text({ translatable: true }),
    DisambiguatingDescription: multiLine({ translatable: true }),
    DisplayOnSite: boolean({ initially: true }),
    DisplayInProductList: boolean({ initially: true }),
  },
});

const digits = (count: number): typeof idField =>
  text({ pattern: { matches: new RegExp(`^\\d{${count}}$`), term: `values.Digits${count}` } });

/** From the right, digits count once and three times in turn, and add up to a multiple of ten. */
const hasGtinCheckDigit = (gtin: string): boolean =>
  Array.from(gtin)
    .reverse()
    .reduce((sum, digit, index) => sum + Number(digit) * (index % 2 ? 3 : 1), 0) %
    10 ===
  0;

export const identifiers = defineSection({
  name: 'Identifiers',
  pages: [ITEM, VARIANT],
  rank: 700,
  component: 'IdentifiersComponent',
  ...own,
  action: 'EditSellableItemIds',
  actionView: 'Details',
  fields: {
    ...{ SKU: text(), gtin13: digits(13), gtin12: digits(12), gtin8: digits(8), ISBN: text(), ISSN: text() },
    ...{ mbm: text(), LEICode: text(), TaxID: text(), CustomId: text() },
  },
  doubts: (ctx, { values, changed }) =>
    changed
      .filter((name) => name.startsWith('gtin') && !hasGtinCheckDigit(values[name]))
      .map((name) => ctx.t('texts.WrongCheckDigit', { label: ctx.t(`properties.${name}`) })),
});

const specifications = defineSection({
  name: 'ItemSpecifications',
  pages: [ITEM, VARIANT],
  rank: 710,
  component: 'ItemSpecificationsComponent',
  ...own,
  action: 'EditSellableItemSpecifications',
  actionView: 'Details',
  fields: {
    Weight: decimal({ min: 0 }),
    WeightUnitOfMeasure: text({ maxLength: 20 }),
    Length: decimal({ min: 0 }),
    Width: decimal({ min: 0 }),
    Height: decimal({ min: 0 }),
    DimensionsUnitOfMeasure: text({ maxLength: 20 }),
    SizeOnDisk: decimal({ min: 0 }),
    SizeOnDiskUnitOfMeasure: text({ maxLength: 20 }),
    AreaServed: text(),
  },
});

const itemDefinitions = defineSection({
  name: 'ItemDefinitions',
  pages: [CATALOG],
  rank: 700,
  component: 'ItemDefinitionsComponent',
  ...own,
  action: 'EditItemDefinitions',
  fields: { Definitions: tags() },
});

export const sections = [
  catalogDetails,
  categoryDetails,
  itemDetails,
  variantDetails,
  displayProperties,
  identifiers,
  specifications,
  itemDefinitions,
];
