import {
  type Context,
  declaredSections,
  listOf,
  sameName,
  type Section,
  sectionsOf,
  type SectionSource,
  type Subject,
} from '../../core/index.ts';
import { ITEM, VARIANT } from '../catalog/index.ts';
import type { FieldDefinition, SectionDefinition, TemplateDefinition } from './definition.ts';
import { fieldOf } from './field-kinds.ts';
import { type Host, whyClosed } from './hosts.ts';
import { itemDefinitionsOf } from './item-definitions.ts';
import { COMPONENTS, sectionName } from './model.ts';
import { definitionsOf, keyOf } from './stored.ts';

export interface ComposedSection extends Section {
  definition: SectionDefinition;
}

const RANK = 160;

const isComposed = (section: Section): section is ComposedSection => section.component === COMPONENTS.values;

function sectionOf(definition: SectionDefinition, { page, roles }: Host): ComposedSection {
  const { Fields } = definition;
  const namesOf = (fields: FieldDefinition[]): string[] => fields.map(({ Name }) => Name);
  return {
    ...{ definition, name: sectionName(definition.Name), pages: [page], rank: RANK, roles },
    ...{ component: COMPONENTS.values, action: 'EditView', hasOwnScreens: true, unavailable: whyClosed },
    fields: Object.fromEntries(Fields.map((field) => [field.Name, fieldOf(field)])),
    storedAs: Object.fromEntries(Fields.map((field) => [field.Name, keyOf(definition, field)])),
    searchable: namesOf(Fields.filter(({ Searchable }) => Searchable !== false)),
    storefront: namesOf(Fields.filter(({ InStorefront }) => InStorefront)),
  };
}

function isLinked({ LinkedEntities, Tags, ItemDefinitions }: TemplateDefinition, { page, holder }: Subject): boolean {
  if (LinkedEntities.includes(page)) return true;
  if (listOf<string>(holder, 'Tags').some((own) => Tags.some((tag) => sameName(tag, own)))) return true;
  return (
    page === ITEM && ItemDefinitions.some((link) => itemDefinitionsOf(holder).get(link.Catalog) === link.Definition)
  );
}

function canReach({ LinkedEntities, Tags, ItemDefinitions }: TemplateDefinition, { page, hasTags }: Host): boolean {
  // A template without links is there to be copied to single products, whose files then need its columns.
  if (LinkedEntities.length + Tags.length + ItemDefinitions.length === 0) return page === ITEM || page === VARIANT;
  return LinkedEntities.includes(page) || (hasTags && Tags.length > 0) || (page === ITEM && ItemDefinitions.length > 0);
}

/** One for each kind of page that the template can reach, since each has its own editors. */
export function templateSections(template: TemplateDefinition, hosts: Host[]): Section[] {
  return hosts
    .filter((host) => canReach(template, host))
    .flatMap((host) =>
      template.Sections.map((definition): Section => ({
        ...sectionOf(definition, host),
        appliesTo: (_, subject) => isLinked(template, subject),
      })),
    );
}

/** The section of this name that a linked template gives the entity or variant. */
export function linkedDefinition(ctx: Context, subject: Subject, name: string): SectionDefinition | undefined {
  return declaredSections(ctx, subject.page)
    .filter(isComposed)
    .find((section) => section.definition.Name === name && section.appliesTo?.(ctx, subject))?.definition;
}

/** A linked template takes over an entity's own section of its name. The entity keeps the fields that only it has. */
function withLinked(own: SectionDefinition, linked: SectionDefinition | undefined): SectionDefinition {
  if (!linked) return own;
  const extra = own.Fields.filter((field) => !linked.Fields.some(({ Name }) => sameName(Name, field.Name)));
  return { ...linked, Fields: [...linked.Fields, ...extra] };
}

export function ownSectionSource(host: Host): SectionSource {
  return {
    pages: [host.page],
    roles: host.roles,
    sections: (ctx, subject) =>
      definitionsOf(subject.holder).map((own) =>
        sectionOf(withLinked(own, linkedDefinition(ctx, subject, own.Name)), host),
      ),
  };
}

export const composedSectionsOf = (ctx: Context, subject: Subject): ComposedSection[] =>
  sectionsOf(ctx, subject).filter(isComposed);

/** A section's `ItemId` has the form of an image's: the variant's id, if any, comes before the bar. */
export const itemIdOf = ({ part }: Subject, { Name }: SectionDefinition): string =>
  `${part?.Id ?? ''}|${sectionName(Name)}`;

export const isNamedBy = ({ itemId }: Subject, { Name }: SectionDefinition): boolean =>
  itemId.endsWith(`|${sectionName(Name)}`);
