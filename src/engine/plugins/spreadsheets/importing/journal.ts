import type { Context, Entity, Relationship, RunNote } from '../../../core/index.ts';
import type { Write } from './model.ts';

const KIND = 'undo';

/** What one of an import's transactions has stored. It is written in that transaction, and removed by its undoing. */
export interface JournalPage {
  position: number;
  /** The `DateUpdated` of all that it saved. */
  savedAt: string;
  /** `before` is the version that an update started from: its number if it is published and so still there. */
  saves: { id: string; version: number; before?: Entity | number }[];
  links: [type: string, sourceId: string, targetId: string][];
}

export function journalNote(
  ctx: Context,
  position: number,
  writes: Write[],
  links: Relationship[],
): RunNote<JournalPage> {
  const saves = writes.map(({ entity, origin }) => ({
    id: entity.Id,
    version: entity.EntityVersion,
    before: origin && origin.EntityVersion < entity.EntityVersion ? origin.EntityVersion : origin,
  }));
  const pairs = links.map(({ type, sourceId, targetId }): JournalPage['links'][number] => [type, sourceId, targetId]);
  return { kind: KIND, position, content: { position, savedAt: ctx.now.toISOString(), saves, links: pairs } };
}

export const linksOf = ({ links }: JournalPage): Relationship[] =>
  links.map(([type, sourceId, targetId]) => ({ type, sourceId, targetId }));

export async function countPages(ctx: Context, runId: string): Promise<number> {
  return (await ctx.store.runNotes.page(runId, KIND, { skip: 0, top: 0 })).count;
}

/** The last written comes first. */
export async function* journalOf(ctx: Context, runId: string): AsyncGenerator<JournalPage> {
  for (let skip = (await countPages(ctx, runId)) - 1; skip >= 0; skip--)
    yield* (await ctx.store.runNotes.page<JournalPage>(runId, KIND, { skip, top: 1 })).items;
}

export const removePage = (ctx: Context, runId: string, { position }: JournalPage): Promise<void> =>
  ctx.store.runNotes.remove(runId, KIND, position);
