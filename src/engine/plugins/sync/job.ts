import { setTimeout as pause } from 'node:timers/promises';
import {
  ADMINISTRATOR,
  type BackgroundJob,
  type Context,
  defineBackgroundJob,
  Refusal,
  type Running,
} from '../../core/index.ts';
import { EDITORS } from '../catalog/index.ts';
import { formatOfName } from '../tabular/index.ts';
import { applyFile, report, type Sync } from './apply-file.ts';
import { groupsByPage } from './edits.ts';
import { type FolderFile, listFolder, readUnchanged, timeToSettle } from './folder.ts';
import { headerReader } from './headers.ts';
import { noteFolder, noteSighting, sightings, wasFolderBad } from './memory.ts';
import type { SyncSettings } from './settings.ts';

const WAITING_STEP = 200;

/** A file gives the same result whoever starts the run, and from whichever shop. */
function neutral(ctx: Context): Context {
  const [shop] = ctx.settings.shops;
  return {
    ...ctx,
    shop,
    language: shop.languages[0],
    policyKeys: new Set(),
    user: { ...ctx.user, roles: [ADMINISTRATOR] },
  };
}

/** What was reported once, a missing folder or an unreadable file, is no reason for another run. */
async function hasWork(ctx: Context, { folder, settleSeconds }: SyncSettings): Promise<boolean> {
  const files = await listFolder(folder).catch(() => undefined);
  const wasBad = await wasFolderBad(ctx, folder);
  if (!files) return !wasBad;
  const seen = await sightings(ctx);
  const next = files.find(({ name, stamp }) => seen.get(name)?.stamp !== stamp);
  return wasBad || (next !== undefined && timeToSettle(next, settleSeconds) === 0);
}

/** An unreadable file is tried in every run, since the cause may lie outside it, such as a currency that is not set up. */
async function filesToApply(ctx: Context, folder: string): Promise<FolderFile[]> {
  const files = await listFolder(folder).catch(async (error: unknown) => {
    await noteFolder(ctx, folder, true);
    throw error;
  });
  await noteFolder(ctx, folder, false);
  const seen = await sightings(ctx);
  return files.filter(({ name, stamp }) => seen.get(name)?.stamp !== stamp || seen.get(name)?.isUnreadable);
}

/** False if the file is still being written. */
async function tryFile(ctx: Context, sync: Sync, file: FolderFile, settleSeconds: number): Promise<boolean> {
  const { name, stamp } = file;
  for (let left = timeToSettle(file, settleSeconds); left > 0; left -= WAITING_STEP) {
    await sync.running.advance(0, 0, 'sync.phases.waiting');
    await pause(Math.min(left, WAITING_STEP));
  }
  try {
    const bytes = await readUnchanged(file);
    if (!bytes) return false;
    await applyFile(ctx, sync, file, bytes);
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    const isUnreadable = formatOfName(name) !== undefined;
    const problems = error.problems.map(({ key, values }) => ({ key, values, file: name }));
    await report(ctx, sync.running, isUnreadable ? 'error' : 'warning', problems);
    sync.running.outcome.summary?.push({ key: 'sync.NotApplied', values: { file: name } });
    await noteSighting(ctx, name, { stamp, isUnreadable });
  }
  return true;
}

async function run(ctx: Context, running: Running, { folder, publish, settleSeconds }: SyncSettings): Promise<void> {
  const files = await filesToApply(ctx, folder);
  running.outcome.summary = files.length > 0 ? [] : [{ key: 'sync.NothingNew' }];
  const sync = { running, publish, groups: groupsByPage(ctx), readHeader: headerReader(ctx) };
  for (const file of files) {
    if (await tryFile(ctx, sync, file, settleSeconds)) continue;
    // Later files may build on this one.
    running.outcome.summary.push({ key: 'sync.StillGrowing', values: { file: file.name } });
    return;
  }
}

export function syncJob(settings: SyncSettings): BackgroundJob<undefined> {
  return defineBackgroundJob<undefined, unknown>({
    name: 'Sync',
    roles: EDITORS,
    queue: 'catalog',
    schedule: settings.schedule,
    isStartedByHand: true,
    hasWork: (ctx) => hasWork(ctx, settings),
    run: (ctx, running) => run(neutral(ctx), running, settings),
  });
}
