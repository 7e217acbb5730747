import { type Context, displayNameOf, type Entity, isOpen, type Phrase, type Run } from '../../../core/index.ts';
import type { ImportInput } from '../model.ts';
import { SPREADSHEET } from './import-job.ts';
import { countPages, journalOf, type JournalPage, linksOf } from './journal.ts';
import { IMPORT_JOB, type ImportResult, linkKey } from './model.ts';

/** A page view checks a journal of this length. A longer one is checked by the undoing itself. */
const PAGES_CHECKED_AT_ONCE = 3;
const MOST_NAMED = 5;

export const UNDONE = 'undone';

interface Obstacle {
  cause: 'Published' | 'Touched';
  name: string;
}

/** Why a page cannot be undone. What it created may have no link but `ownLinks`: another would be lost with it. */
export async function obstaclesIn(ctx: Context, page: JournalPage, ownLinks: ReadonlySet<string>): Promise<Obstacle[]> {
  const { entities, relationships } = ctx.store;
  const latest = await entities.findAll(
    page.saves.map(({ id }) => id),
    'latest',
  );
  const createdIds = page.saves.filter(({ before }) => !before).map(({ id }) => id);
  const links = [
    ...(await relationships.ofAll('source', createdIds)),
    ...(await relationships.ofAll('target', createdIds)),
  ];
  const relinked = new Set(
    links.filter((link) => !ownLinks.has(linkKey(link))).flatMap(({ sourceId, targetId }) => [sourceId, targetId]),
  );
  const nameOf = (entity: Entity): string =>
    entity.DisplayName ? `${displayNameOf(ctx, entity)} (${entity.FriendlyId})` : entity.FriendlyId;
  return page.saves.flatMap(({ id, version, before }): Obstacle[] => {
    const entity = latest.get(id);
    // What was deleted since needs no undoing.
    if (!entity) return [];
    const { Published, EntityVersion, DateUpdated, Type } = entity;
    if (Published && ctx.registry.entityType(Type).versioned) return [{ cause: 'Published', name: nameOf(entity) }];
    const isTouched = EntityVersion !== version || DateUpdated !== page.savedAt || (!before && relinked.has(id));
    return isTouched ? [{ cause: 'Touched', name: nameOf(entity) }] : [];
  });
}

export function refusalOf(obstacles: Obstacle[]): Phrase | undefined {
  const cause = obstacles.some((it) => it.cause === 'Published') ? 'Published' : 'Touched';
  const names = obstacles.filter((it) => it.cause === cause).map(({ name }) => name);
  const shown = names.slice(0, MOST_NAMED).join(', ') + (names.length > MOST_NAMED ? ', …' : '');
  return names.length > 0
    ? { key: `importing.undo.${cause}`, values: { total: names.length, names: shown } }
    : undefined;
}

/** Reads the whole journal, without the write lock. */
export async function checkJournal(
  ctx: Context,
  runId: string,
  advance?: (done: number) => Promise<void>,
): Promise<Phrase | undefined> {
  const ownLinks = new Set<string>();
  const obstacles: Obstacle[] = [];
  let done = 0;
  // Backwards, since links are made with their ends or after them.
  for await (const page of journalOf(ctx, runId)) {
    for (const link of linksOf(page)) ownLinks.add(linkKey(link));
    obstacles.push(...(await obstaclesIn(ctx, page, ownLinks)));
    await advance?.(++done);
  }
  return refusalOf(obstacles);
}

export async function whyNothingToUndo(ctx: Context, run: Run): Promise<Phrase | undefined> {
  if (run.job !== IMPORT_JOB) return { key: 'importing.undo.NoImport', values: { id: run.id } };
  const { request, outcome } = run as Run<ImportInput, ImportResult>;
  if (request.input.dryRun) return { key: 'importing.undo.DryRun' };
  if (isOpen(run)) return { key: 'importing.undo.StillRunning' };
  if (outcome.result && outcome.result.kind !== SPREADSHEET) return { key: 'importing.undo.Archive' };
  if ((await countPages(ctx, run.id)) > 0) return undefined;
  const isUndone = (await ctx.store.runNotes.page(run.id, UNDONE, { skip: 0, top: 0 })).count > 0;
  return { key: `importing.undo.${isUndone ? 'AlreadyUndone' : 'NothingChanged'}` };
}

/** Quick enough for a page. Undoing a large import may still be refused. */
export async function whyNotUndoable(ctx: Context, run: Run): Promise<Phrase | undefined> {
  const obstacle = await whyNothingToUndo(ctx, run);
  if (obstacle) return obstacle;
  if ((await countPages(ctx, run.id)) <= PAGES_CHECKED_AT_ONCE) return checkJournal(ctx, run.id);
  return (run.outcome.result as ImportResult | undefined)?.published ? { key: 'importing.undo.WentLive' } : undefined;
}
