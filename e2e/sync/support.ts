import { mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, beforeEach } from 'vitest';
import { runHere } from '../../src/engine/core/index.ts';
import { temporaryDirectory } from '../support/engine.ts';
import { sharedScene } from '../support/scene.ts';

export const itemId = (id) => `Entity-SellableItem-${id}`;
export const jobOf = (engine) => engine.ctx.registry.all('backgroundJobs').find(({ name }) => name === 'Sync');

/** A run by hand, with its summary in words and its problems as `file:line:column:term`. */
export async function sync(engine, watch) {
  const { id, status, outcome } = await runHere(engine.ctx, jobOf(engine), undefined, watch);
  const inWords = (phrases = []) => phrases.map(({ key, values }) => engine.ctx.t(key, values));
  async function problems(kind) {
    const { items } = await engine.store.runNotes.page(id, kind, { skip: 0, top: 100 });
    if (inWords(items).join().includes('{{')) throw new Error(`A value is missing: ${inWords(items)}`);
    return items.map(({ file, line, column, key }) =>
      [file, line, column, key.split('.').at(-1)].filter(Boolean).join(':'),
    );
  }
  const [errors, warnings] = [await problems('error'), await problems('warning')];
  return { status, summary: inWords(outcome.summary), failure: inWords(outcome.failure), errors, warnings };
}

/** The catalog Garden, and a sync folder that is empty at the start of each test. */
export function syncScene(settings = {}) {
  const root = temporaryDirectory();
  const folder = join(root, 'changes');
  const options = { settings: { sync: { folder, schedule: false, settleSeconds: 0, ...settings } } };
  const scene = sharedScene(options);
  beforeEach(() => {
    rmSync(folder, { recursive: true, force: true });
    mkdirSync(folder);
  });
  afterAll(() => rmSync(root, { recursive: true }));
  const write = (name, ...lines) => writeFileSync(join(folder, name), lines.join('\n'));
  return Object.assign(scene, {
    ...{ root, folder, options, write },
    sync: (watch) => sync(scene.engine, watch),
    apply: (...file) => (write(...file), sync(scene.engine)),
    find: (id, which = 'latest') => scene.engine.store.entities.find(itemId(id), which),
  });
}
