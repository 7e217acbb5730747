import type { Roles } from '../access.ts';
import type { Context } from '../context.ts';
import type { Subject } from '../subject.ts';
import type { Section } from './section.ts';

/** Sections that an entity or part defines for itself. They are read from it, so any number of entities can have some. */
export interface SectionSource {
  pages: readonly string[];
  /** Everyone who may edit any of them. */
  roles: Roles;
  /** Each takes the place of a declared section of its name. The plugin draws their panels. */
  sections(ctx: Context, subject: Subject): Section[];
}

const declared = new WeakMap<Section[], Map<string, Section[]>>();

/** The sections that plugins declare for a page, whether or not they apply to a given entity. */
export function declaredSections({ registry }: Context, page: string): Section[] {
  const all = registry.all('sections');
  const byPage = declared.get(all) ?? new Map<string, Section[]>();
  const sections = byPage.get(page) ?? all.filter(({ pages }) => pages.includes(page));
  declared.set(all, byPage.set(page, sections));
  return sections;
}

export function ownSections(ctx: Context, subject: Subject): Section[] {
  return ctx.registry
    .all('sectionSources')
    .flatMap((source) => (source.pages.includes(subject.page) ? source.sections(ctx, subject) : []));
}

/** The sections that this entity or part has. */
export function sectionsOf(ctx: Context, subject: Subject): Section[] {
  const own = ownSections(ctx, subject);
  const applies = (section: Section): boolean =>
    (section.appliesTo?.(ctx, subject) ?? true) && !own.some(({ name }) => name === section.name);
  return [...declaredSections(ctx, subject.page).filter(applies), ...own];
}
