import { appendFileSync, chmodSync, mkdirSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, onTestFinished, test, vi } from 'vitest';
import { createConsole } from '../../src/cli/console.ts';
import { jobCommand } from '../../src/cli/job-command.ts';
import { startEngine } from '../support/engine.ts';
import { itemId, jobOf, sync, syncScene } from './support.ts';

const scene = syncScene();
const HEADER = 'Change,Item,Catalog,Name,Brand,Price USD';
const adding = (id) => `add item,${id},Garden,${id}`;
const brand = (id, name) => `update item,${id},,,${name}`;
const edit = (id, Brand) => scene.editor.run(itemId(id), 'EditSellableItem', { Brand });
const events = async (id) => (await scene.engine.store.history.recent(itemId(id), 20)).length;
const hasWork = (engine = scene.engine) => jobOf(engine).hasWork(engine.ctx);

async function secondEngine(changes) {
  const engine = await startEngine({
    data: scene.engine.data,
    settings: { sync: { ...scene.options.settings.sync, ...changes } },
  });
  onTestFinished(() => engine.stop());
  return engine;
}

test('a file applied twice has no further effect, under any name, however it is saved', async () => {
  const lines = [HEADER, adding('a'), brand('a', 'File'), adding('gone'), 'delete item,gone'];
  await scene.apply('first.csv', ...lines);
  await edit('a', 'Person');
  expect(await hasWork()).toBe(false);
  expect((await scene.sync()).summary).toEqual(['The folder has no new or changed file.']);
  scene.write('other.csv', `\uFEFF${lines.join('\r\n').replaceAll(',', ';')}`);
  expect(await scene.apply('copy.csv', ...lines)).toMatchObject({
    errors: [],
    summary: [expect.stringContaining('already applied as first.csv'), expect.stringContaining('applied earlier: 4')],
  });
  expect([(await scene.find('a')).Brand, await events('gone')]).toEqual(['Person', 2]);
});

test.each([
  ['b', 'b.csv'],
  ['c', 'c-mended.csv'],
])('a mended file changes only what is new (%s as %s)', async (id, name) => {
  const good = [HEADER, adding(id), brand(id, 'File')];
  expect((await scene.apply(`${id}.csv`, ...good, `update item,${id},,,,cheap`)).errors).toHaveLength(1);
  await edit(id, 'Person');
  expect(await scene.apply(name, ...good, `update item,${id},,,,5`)).toMatchObject({
    errors: [],
    summary: [`${name}: rows applied: 1; with nothing to change: 0; applied earlier: 2; with errors: 0.`],
  });
  expect((await scene.find(id)).Brand).toBe('Person');
});

test('a row counts again in an unrelated file, and where a file repeats it', async () => {
  await scene.apply('d1.csv', HEADER, adding('d'), brand('d', 'X'), brand('d', 'Y'), brand('d', 'X'));
  expect((await scene.find('d')).Brand).toBe('X');
  await scene.apply('d2.csv', HEADER, brand('d', 'Y'));
  expect((await scene.find('d')).Brand).toBe('Y');
});

test('a stopped run goes on where it stopped, and two engines never apply a row twice', async () => {
  const ids = Array.from({ length: 30 }, (_, index) => `e${index}`);
  scene.write('long.csv', HEADER, ...ids.map(adding));
  const stopping = new AbortController();
  const onProgress = ({ phase, done }) => phase === 'sync.phases.applying' && done > 0 && stopping.abort();
  expect((await scene.sync({ signal: stopping.signal, onProgress })).status).toBe('interrupted');
  expect([await events('e24'), await events('e25'), await hasWork()]).toEqual([1, 0, true]);

  const other = await secondEngine();
  const runs = await Promise.all([scene.sync(), sync(other)]);
  expect(runs.flatMap(({ errors }) => errors)).toEqual([]);
  expect(runs.flatMap(({ summary }) => summary).sort()).toEqual([
    'The folder has no new or changed file.',
    'long.csv goes on at line 27, where an earlier run stopped.',
    expect.stringContaining('rows applied: 5;'),
  ]);
});

test('unreadable files stop no other, unfinished ones are left, and a read-only folder stays as it is', async () => {
  for (const name of ['.f.csv', '~$f.xlsx', 'f.csv.tmp', 'f.tmp.csv', 'f.pdf'])
    scene.write(name, HEADER, adding('never'));
  scene.write('f1.xlsx', 'PK\x03\x04 cut short');
  scene.write('f2.csv', 'Change,Item,Brnad', 'delete item,a');
  scene.write('f3.csv', 'Item,Name', 'a,b');
  scene.write('f4.csv', HEADER, adding('f'));
  mkdirSync(join(scene.folder, 'archive.csv'));
  const before = readdirSync(scene.folder);
  chmodSync(scene.folder, 0o555);
  const { errors, warnings } = await scene.sync().finally(() => chmodSync(scene.folder, 0o755));
  expect(errors).toEqual(['f1.xlsx:Damaged', 'f2.csv:UnknownColumns', 'f3.csv:NoChangeColumn']);
  expect(warnings).toEqual(['f.pdf:OtherFormat']);
  expect([await events('f'), await events('never'), await hasWork()]).toEqual([1, 0, false]);
  expect(readdirSync(scene.folder)).toEqual(before);
});

test('a growing file waits, with those after it', async () => {
  scene.write('g1.csv', HEADER, adding('g1'));
  scene.write('g2.csv', HEADER, 'add item,g2,Garden,Ha');
  scene.write('g3.csv', HEADER, brand('g2', 'Later'));
  expect(await hasWork(await secondEngine({ settleSeconds: 600 }))).toBe(false);
  const grow = vi.fn().mockImplementationOnce(() => appendFileSync(join(scene.folder, 'g2.csv'), 'mmer'));
  expect((await scene.sync({ onProgress: grow })).summary.at(-1)).toContain('g2.csv is still being written');
  expect((await scene.sync()).errors).toEqual([]);
  expect(await scene.find('g2')).toMatchObject({ Name: 'Hammer', Brand: 'Later' });
});

test('a merchandiser starts a run from the jobs screen, and reads its errors there', async () => {
  scene.write('j.csv', HEADER, adding('j'), 'delete item,nothing');
  await scene.editor.run('', 'RunJobNow', {}, { itemId: 'Sync' });
  const [{ id }] = (await scene.engine.store.runs.list(['Sync'], { skip: 0, top: 1 })).items;
  await expect.poll(async () => (await scene.engine.store.runs.find(id)).status, { timeout: 60_000 }).toBe('done');
  const page = await scene.editor.with({ Language: 'de-DE' }).view(`Run-${id}`, 'Run');
  expect(JSON.stringify(page)).toContain('Es gibt keinen Artikel mit der ID „nothing“.');
  expect((await scene.find('j')).CreatedBy).toBe('mia');
});

test('a missing folder fails one run', async () => {
  rmSync(scene.folder, { recursive: true });
  expect(await hasWork()).toBe(true);
  expect(await scene.sync()).toMatchObject({ status: 'failed', failure: [expect.stringContaining('does not exist')] });
  expect(await hasWork()).toBe(false);
});

test('a schedule applies a new file once, also on two engines', async () => {
  const runs = async () => (await scene.engine.store.runs.list(['Sync'], { skip: 0, top: 100 })).items;
  const before = (await runs()).length;
  scene.write('h.csv', HEADER, adding('h'));
  for (let count = 0; count < 2; count++) await secondEngine({ schedule: '* * * * * *' });
  await expect
    .poll(async () => (await runs()).slice(0, -before || undefined), { timeout: 60_000 })
    .toMatchObject([{ status: 'done' }]);
  expect([await events('h'), await hasWork()]).toEqual([1, false]);
});

test.each(['every day', '0 0 30 2 *', ''])('the schedule “%s” stops start-up', async (schedule) => {
  await expect(secondEngine({ schedule })).rejects.toThrow('sync.BadSchedule');
});

test('endcap job run prints the result, and fails if a row did', async () => {
  const config = join(scene.root, 'config.json');
  const printed = [];
  for (const stream of ['log', 'error']) vi.spyOn(console, stream).mockImplementation((text) => printed.push(text));
  onTestFinished(() => (vi.restoreAllMocks(), void (process.exitCode = undefined)));
  function endcap(settings) {
    writeFileSync(config, JSON.stringify(settings));
    const words = ['run', 'sync', ...scene.engine.flags, '--config', config];
    return jobCommand(createConsole({})).parseAsync(words, { from: 'user' });
  }
  scene.write('i.csv', HEADER, adding('i'), 'delete item,nothing');
  await endcap(scene.options.settings);
  expect([process.exitCode, ...printed]).toEqual([
    1,
    'Error: i.csv, line 3, column “Item”: There is no item with the id “nothing”.',
    'i.csv: rows applied: 1; with nothing to change: 0; applied earlier: 0; with errors: 1.',
  ]);
  await expect(endcap({})).rejects.toThrow('jobCommand.NoJobs');
});
