import { ORIGINAL_TYPES } from '../../../protocol/values.ts';
import type { Audience, Entity, Holder } from '../../store/documents.ts';
import type { SearchText } from '../../store/search-store.ts';
import type { Context } from '../context.ts';
import type { Field } from '../fields/field.ts';
import type { JobKind } from '../jobs.ts';
import { sectionsOf } from '../sections/lookup.ts';
import { findStorage, isEmpty, type Section, storedName } from '../sections/section.ts';
import { type Subject, subjectsWithin } from '../subject.ts';
import { textsInAllLanguages } from './translations.ts';

/** More words by which search finds an entity, read from it or from its parts whenever it is saved. */
export interface SearchField {
  pages: readonly string[];
  text(ctx: Context, subject: Subject): string[];
}

const WORDLESS: string[] = [ORIGINAL_TYPES.boolean, ORIGINAL_TYPES.instant, ORIGINAL_TYPES.day];
const [REINDEX, ENTITIES_PER_TURN] = ['Reindex', 200];

function wordsOf(field: Field<unknown>, value: unknown): string[] {
  if (isEmpty(field, value)) return [];
  if (field.searchText) return field.searchText(value);
  if (WORDLESS.includes(field.originalType)) return [];
  return [value]
    .flat()
    .flatMap((entry) => (typeof entry === 'string' || typeof entry === 'number' ? String(entry) : []));
}

function sectionText(section: Section, holder: Holder): string[] {
  const { searchable = true } = section;
  const storage = searchable && findStorage(section, holder);
  if (!storage) return [];
  return Object.entries(section.fields).flatMap(([name, field]) => {
    if (field.hidden || (searchable !== true && !searchable.includes(name))) return [];
    const key = storedName(section, name);
    const values = field.translatable ? textsInAllLanguages(storage, key) : [storage[key]];
    return values.flatMap((value) => wordsOf(field, value));
  });
}

function subjectText(ctx: Context, subject: Subject): string[] {
  return [
    ...sectionsOf(ctx, subject).flatMap((section) => sectionText(section, subject.holder)),
    ...ctx.registry
      .all('searchFields')
      .flatMap((field) => (field.pages.includes(subject.page) ? field.text(ctx, subject) : [])),
  ];
}

function searchTextOf(ctx: Context, entity: Entity, audience: Audience): SearchText | undefined {
  const type = ctx.registry.entityType(entity.Type);
  const text = (audience === 'live' ? type.liveSearchText?.(entity) : undefined) ?? type.searchText?.(entity);
  if (!text) return undefined;
  const added = subjectsWithin(ctx, entity).flatMap((subject) => subjectText(ctx, subject));
  return { title: text.title, body: [...text.body, ...added] };
}

/** Makes these versions the ones that an audience finds. A type without `searchText` is left out. */
export function indexVersions(ctx: Context, audience: Audience, versions: Entity[]): Promise<void> {
  const entries = versions.flatMap((entity) => {
    const text = searchTextOf(ctx, entity, audience);
    return text ? { entity, text } : [];
  });
  return ctx.store.search.indexAll(audience, entries);
}

/** Has the entities whose documents hold a word, such as a component's type, indexed again in the background. */
export function reindexMentioning(ctx: Context, word: string, after = ''): Promise<void> {
  const [key, dueAt] = [`${REINDEX} ${word}`, ctx.now.toISOString()];
  return ctx.store.jobs.put({ key, kind: REINDEX, dueAt, payload: { word, after } });
}

export const reindexJob: JobKind = {
  name: REINDEX,
  async run(ctx, { word = '', after = '' }) {
    const found = await ctx.store.entities.mentioning(word, after, ENTITIES_PER_TURN);
    const latest = found.filter(({ Type }) => ctx.registry.all('entityTypes').some(({ name }) => name === Type));
    const live = await ctx.store.entities.findAll(
      latest.map(({ Id }) => Id),
      'live',
    );
    await indexVersions(ctx, 'latest', latest);
    await indexVersions(ctx, 'live', [...live.values()]);
    if (found.length === ENTITIES_PER_TURN) await reindexMentioning(ctx, word, found.at(-1)?.Id);
  },
};
