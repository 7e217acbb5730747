import type { Entity } from '../../store/documents.ts';
import type { HistoryEvent } from '../../store/history-store.ts';
import type { Context } from '../context.ts';
import type { Field } from '../fields/field.ts';
import { sectionsOf } from '../sections/lookup.ts';
import { sectionFacts } from '../sections/section-facts.ts';
import { type Subject, subjectsWithin } from '../subject.ts';

/** One thing that is true of an entity or a part. Comparing two versions' facts gives their differences. */
export interface Fact {
  /** The same in every version, and unique within its entity or part. */
  key: string;
  /** The term that names it. */
  label: string;
  /** What tells it from others with that label: a language, a currency. */
  qualifier?: string;
  field: Field<unknown>;
  value: unknown;
}

export interface FactSource {
  pages: readonly string[];
  facts(ctx: Context, subject: Subject): Fact[];
}

export interface Change extends Omit<Fact, 'value'> {
  /** The id of the part that changed; '' for the entity itself. */
  partId: string;
  before: unknown;
  after: unknown;
}

function factsOf(ctx: Context, subject: Subject): Fact[] {
  const facts: Fact[] = [];
  for (const section of sectionsOf(ctx, subject)) facts.push(...sectionFacts(ctx, section, subject.holder));
  for (const source of ctx.registry.all('facts'))
    if (source.pages.includes(subject.page)) facts.push(...source.facts(ctx, subject));
  return facts;
}

export function changesBetween(ctx: Context, before: Entity | undefined, after: Entity): Change[] {
  const pairs = new Map<string, { fact: Fact; partId: string; before?: unknown; after?: unknown }>();
  for (const [side, entity] of [
    ['after', after],
    ['before', before],
  ] as const) {
    for (const subject of entity ? subjectsWithin(ctx, entity) : []) {
      const partId = subject.itemId;
      for (const fact of factsOf(ctx, subject)) {
        const id = `${partId}\0${fact.key}`;
        const pair = pairs.get(id) ?? { fact, partId, before: undefined, after: undefined };
        pair.fact = fact;
        pair[side] = fact.value;
        pairs.set(id, pair);
      }
    }
  }
  const changes: Change[] = [];
  for (const pair of pairs.values()) {
    const { key, label, qualifier, field } = pair.fact;
    const [was, is] = [pair.before ?? field.empty, pair.after ?? field.empty];
    if (was !== is && field.encode(was) !== field.encode(is))
      changes.push({ key, label, qualifier, field, partId: pair.partId, before: was, after: is });
  }
  return changes;
}

/** An edit in a line of history: the part that came or went, or else what changed and where. */
export function editEvent(ctx: Context, before: Entity, after: Entity): HistoryEvent {
  const [earlier, later] = [subjectsWithin(ctx, before), subjectsWithin(ctx, after)];
  const onlyIn = (these: Subject[], others: Subject[]): Subject[] =>
    these.filter(({ itemId }) => !others.some((other) => other.itemId === itemId));
  const changes = changesBetween(ctx, before, after);
  const [part = '', ...otherParts] = new Set(changes.map((change) => change.partId));
  const fields = [...new Set(changes.map((change) => change.label))];
  if (changes.length === 0) return { term: 'history.Edited' };
  if (!part || otherParts.length > 0) return { term: 'history.Changed', labels: { fields } };

  const [added, removed] = [onlyIn(later, earlier)[0], onlyIn(earlier, later)[0]];
  const moved = added ?? removed;
  if (!moved) return { term: 'history.PartChanged', values: { part }, labels: { fields } };
  return {
    term: added ? 'history.PartAdded' : 'history.PartRemoved',
    values: { part },
    labels: { kind: [`types.${moved.page}`] },
  };
}
