import { type Context, inTransaction, Refusal, type Running, type RunProblem } from '../../core/index.ts';
import { type ChangeFile, type ChangeRow, hashOf, readChangeFile } from './change-file.ts';
import { applyRow, type Rules } from './changes.ts';
import type { FolderFile } from './folder.ts';
import type { HeaderReader } from './headers.ts';
import { appliedRows, beginContent, noteProgress, noteSighting, progressOf } from './memory.ts';

/** Few enough that nobody waits long for the write lock. */
const ROWS_PER_TRANSACTION = 25;

export interface Sync extends Rules {
  running: Running;
  readHeader: HeaderReader;
}

type Tally = Record<'applied' | 'unchanged' | 'earlier' | 'failed', number>;

/** In the order that they were met, so that those of one file stay together. */
export function report(
  ctx: Context,
  running: Running,
  kind: 'error' | 'warning',
  problems: RunProblem[],
): Promise<void> {
  return running.note(
    ctx,
    problems.map((content) => ({ kind, position: 0, content })),
  );
}

async function tryRow(ctx: Context, sync: Sync, name: string, file: ChangeFile, row: ChangeRow): Promise<keyof Tally> {
  const place = { file: name, line: row.line };
  try {
    const { isChanged, warnings } = await applyRow(ctx, row.cells, sync);
    await report(
      ctx,
      sync.running,
      'warning',
      warnings.map((warning) => ({ ...warning, ...place })),
    );
    return isChanged ? 'applied' : 'unchanged';
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    const problems = error.problems.map(({ key, values, property = '' }) => {
      return { key, values, ...place, column: file.headers.get(property) || property.replace(/^.*\./, '') };
    });
    await report(ctx, sync.running, 'error', problems);
    return 'failed';
  }
}

async function applyRows(outer: Context, sync: Sync, name: string, hash: string, file: ChangeFile): Promise<void> {
  const { running } = sync;
  const earlier = await appliedRows(outer, hash);
  const tally: Tally = { applied: 0, unchanged: 0, earlier: 0, failed: 0 };
  const summary = { key: 'sync.Tally', values: { file: name, ...tally } };
  running.outcome.summary?.push(summary);
  for (let done = 0; done < file.rows.length;) {
    await running.advance(done, file.rows.length, 'sync.phases.applying');
    done = await inTransaction({ ...outer, now: new Date() }, async (ctx) => {
      // Read under the write lock, so that no row is applied twice even beside a run that was given up for dead.
      const progress = await progressOf(ctx, hash);
      if (!progress) throw new Error(`${name} has not been begun`);
      const keys: string[] = [];
      for (const row of file.rows.slice(progress.done, progress.done + ROWS_PER_TRANSACTION)) {
        const result = earlier.has(row.key) ? 'earlier' : await tryRow(ctx, sync, name, file, row);
        tally[result]++;
        progress.done++;
        if (result === 'failed') progress.failed++;
        else keys.push(row.key);
      }
      await noteProgress(ctx, hash, progress, keys);
      return progress.done;
    });
    Object.assign(summary.values, tally);
  }
}

/** Applies what is left to do of a file. Refuses one that cannot be read, before any of its rows. */
export async function applyFile(ctx: Context, sync: Sync, source: FolderFile, bytes: Uint8Array): Promise<void> {
  const [{ running }, { name, stamp }, hash] = [sync, source, hashOf(bytes)];
  const progress = await progressOf(ctx, hash);
  if (progress && progress.done === progress.total) {
    running.outcome.summary?.push({ key: 'sync.AppliedBefore', values: { file: name, first: progress.name } });
  } else {
    const advance = (done: number, total: number): Promise<void> => running.advance(done, total, 'sync.phases.reading');
    const file = await readChangeFile({ name, bytes }, sync.readHeader, advance);
    await inTransaction(ctx, async (inner) => {
      if (!(await progressOf(inner, hash))) await beginContent(inner, source, hash, file);
    });
    if (file.otherSheets.length > 0)
      await report(ctx, running, 'warning', [
        { key: 'sync.OtherSheets', values: { names: file.otherSheets }, file: name },
      ]);
    const line = progress?.done && file.rows[progress.done]?.line;
    if (line) running.outcome.summary?.push({ key: 'sync.Resumed', values: { file: name, line } });
    await applyRows(ctx, sync, name, hash, file);
  }
  await noteSighting(ctx, name, { stamp, hash });
}
