import { expect, test } from 'vitest';
import {
  cancelRun,
  defineBackgroundJob,
  inTransaction,
  refuse,
  runHere,
  startRun,
} from '../../src/engine/core/index.ts';
import { startEngine } from '../support/engine.ts';
import { sharedScene } from '../support/scene.ts';

const work = new Map();
const job = defineBackgroundJob({
  name: 'Probe',
  roles: ['Merchandiser'],
  run: (ctx, running, key) => work.get(key)(ctx, running),
});
const plugins = [{ name: 'probe', backgroundJobs: [job] }];
const scene = sharedScene({ plugins });

const statusOf = (id) => expect.poll(async () => (await scene.engine.store.runs.find(id)).status, { timeout: 60_000 });
const start = (id, run) => (work.set(id, run), startRun(scene.engine.ctx, job, id, { id }));
const forever = async (_, running) => {
  running.outcome.result = 'partly';
  for (;;) await running.advance(1, 2);
};

test('runs of one queue wait for each other across engines, and a cancelled one keeps its outcome', async () => {
  const other = await startEngine({ data: scene.engine.data, plugins });
  let calls = 0;
  await start('a', forever);
  await statusOf('a').toBe('running');
  await start('b', async ({ store }, running) => {
    calls++;
    running.outcome.result = (await store.runs.find('a')).status;
  });
  await expect.poll(async () => (await other.store.runs.find('a')).progress.done, { timeout: 60_000 }).toBe(1);
  await cancelRun(other.ctx, 'a');
  await statusOf('b').toBe('done');
  await other.stop();

  const { runs } = scene.engine.store;
  expect((await runs.find('a')).outcome.result).toBe('partly');
  expect([(await runs.find('b')).outcome.result, calls]).toEqual(['cancelled', 1]);
});

test('a refusal fails the run, and notes are rolled back with their transaction', async () => {
  work.set('c', async (ctx, running) => {
    await running.report(ctx, 'error', [{ key: 'kept', line: 2 }]);
    await inTransaction(ctx, async (inner) => {
      await running.report(inner, 'error', [{ key: 'lost', line: 1 }]);
      throw refuse('failed', 'messages.NoAction');
    });
  });
  const run = await runHere(scene.engine.ctx, job, 'c');
  expect(run).toMatchObject({ status: 'failed', outcome: { failure: [{ key: 'messages.NoAction' }] } });
  const notes = await scene.engine.store.runNotes.page(run.id, 'error', { skip: 0, top: 10 });
  expect(notes.items).toEqual([{ key: 'kept', line: 2 }]);
});

test('a run whose process fell silent is marked as interrupted', async () => {
  await inTransaction(scene.engine.ctx, async (ctx) => {
    await startRun(ctx, job, 'd', { id: 'd' });
    await ctx.store.runs.begin('d', new Date(0), new Date(1));
  });
  await statusOf('d').toBe('interrupted');
});

test('pages are read while a transaction is open, and show none of its writes', async () => {
  await inTransaction(scene.engine.ctx, async (ctx) => {
    await startRun(ctx, job, 'e', { id: 'e' });
    expect(await scene.engine.store.runs.find('e')).toBeUndefined();
    expect((await scene.editor.search('garden')).ChildViews).not.toEqual([]);
    await cancelRun(ctx, 'e');
  });
  await statusOf('e').toBe('cancelled');
});
