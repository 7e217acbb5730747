import { setTimeout as pause } from 'node:timers/promises';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { defineAction, defineBackgroundJob, defineUpload, refuse } from '../../src/engine/core/index.ts';
import { child, column, notices, policy, problems, rowIds, value, values } from '../support/api.ts';
import { startEngine } from '../support/engine.ts';
import { download, ended, offered, runIn, statusOf, upload } from './support.ts';

const roles = ['Pricer'];
const byHand = (name, run, rest = {}) => defineBackgroundJob({ name, roles, isStartedByHand: true, run, ...rest });
const rates = defineUpload({ name: 'UploadRates', roles, extensions: ['.txt'], maxBytes: 64 });

const plugin = {
  name: 'rates',
  routes: [rates.route],
  backgroundJobs: [
    byHand('Check', async (ctx, running) => {
      const errors = Array.from({ length: 12 }, (_, index) => ({ key: 'rates.Bad', line: 13 - index, column: 'Rate' }));
      await running.report(ctx, 'error', errors);
      await running.report(ctx, 'warning', [{ key: 'rates.Bad', file: 'old.txt' }]);
      await running.attach(ctx, { name: 'größe.txt', contentType: 'text/plain', bytes: Buffer.from('left over') });
      running.outcome.summary = [{ key: 'rates.Checked' }];
    }),
    byHand('Endless', async (_, running) => {
      for (;;) await pause(5).then(() => running.advance(1, 4, 'rates.Counting'));
    }),
    byHand('Broken', () => Promise.reject(refuse('failed', 'rates.Bad'))),
    byHand('Yearly', () => Promise.resolve(), { isStartedByHand: false, schedule: '0 0 1 1 *', hasWork: () => false }),
  ],
  actions: [
    defineAction({
      ...{ name: 'LoadRates', view: 'LoadRates', pages: ['JobsDashboard'], roles, effect: 'create' },
      form: () => ({ fields: { File: rates.field({ required: true, label: 'runs.File' }) } }),
      run: (_, __, { values: { File } }) => ({ message: `${File.Name} ${File.Size}` }),
    }),
  ],
  terms: {
    en: {
      jobs: Object.fromEntries(['Check', 'Endless', 'Broken', 'Yearly'].map((name) => [name, { label: name }])),
      actions: { LoadRates: { label: 'Load rates' } },
      rates: { Bad: 'No rate.', Checked: 'All checked.', Counting: 'Counting' },
    },
  },
};

let engine, pia, paul, mia, nobody, checked;
const start = async (itemId) => runIn(await pia.run('', 'RunJobNow', {}, { itemId }));

beforeAll(async () => {
  engine = await startEngine({ plugins: [plugin] });
  [pia, paul] = [await engine.as('pia', 'Pricer'), await engine.as('paul', 'Pricer')];
  [mia, nobody] = [await engine.as('mia', 'Merchandiser'), await engine.as('ned')];
  checked = await ended(pia, await start('Check'));
});
afterAll(() => engine.stop());

test('the dashboard lists jobs with their next and last run, and the runs', async () => {
  const page = await paul.view('', 'JobsDashboard');
  const jobs = child(page, 'Jobs');
  const row = (name) => jobs.ChildViews.find(({ ItemId }) => ItemId === name);
  expect(values(row('Check'))).toMatchObject({ NextRun: 'When you start it', Status: 'Finished with errors' });
  expect(values(row('Yearly'))).toMatchObject({ NextRun: expect.stringMatching(/^Jan 1, /), LastRun: 'Not yet' });
  expect(policy(row('Yearly'), 'RowPolicy').HiddenActions).toEqual(['RunJobNow']);
  expect(values(child(page, 'Runs').ChildViews.at(-1))).toMatchObject({ Title: 'Check', User: 'pia' });
  expect(policy(page, 'RefreshPolicy')).toBeUndefined();
});

test('a run’s page has its summary, and its problems by line in pages', async () => {
  expect(value(child(checked, 'RunOutcome'), 'Summary')).toBe('All checked.');
  const errors = child(checked, 'RunErrors');
  expect(values(errors.ChildViews[0])).toMatchObject({ Line: '2', Column: 'Rate', Problem: 'No rate.' });
  expect(column(await pia.turnPage(errors, 10, 10), 'Line')).toEqual(['12', '13']);
  expect(column(child(checked, 'RunWarnings'), 'File')).toEqual(['old.txt']);
  expect(offered(checked)).toEqual({});
});

test('a run shows its progress, is not started twice, and can be cancelled by a colleague', async () => {
  const id = await start('Endless');
  const progress = async () => value(await pia.view(id, 'RunOutcome'), 'Progress');
  await expect.poll(progress, { timeout: 20_000 }).toBe('1/4');
  expect(await start('Endless')).toBe(id);
  expect(policy(await pia.view('', 'JobsDashboard'), 'RefreshPolicy')).toBeDefined();
  expect((await mia.request(id, '', { forAction: 'CancelRun' })).status).toBe(403);
  await paul.run(id, 'CancelRun');
  expect(statusOf(await ended(pia, id))).toBe('Cancelled');
  expect(problems(await paul.submit({ EntityId: id, Action: 'CancelRun' }))).toEqual(['ActionDoesNotApply']);
});

test('a failed run says why', async () => {
  const page = await ended(pia, await start('Broken'));
  expect([statusOf(page), notices(child(page, 'RunOutcome'))]).toEqual(['Failed', ['No rate.']]);
});

test('runs are closed to those without their job’s role', async () => {
  expect(rowIds(await mia.view('', 'Runs').catch(() => ({ ChildViews: [] })))).toEqual([]);
  expect((await mia.request(checked.EntityId, 'Run')).status).toBe(403);
  expect(problems(await mia.submit(child(checked, 'RunErrors')))).toEqual(['RoleNeeded']);
  expect(problems(await mia.submit({ Action: 'RunJobNow', ItemId: 'Check' }))).toEqual(['RoleNeeded']);
  expect(problems(await pia.submit({ Action: 'RunJobNow', ItemId: 'Yearly' }))).toEqual(['NotStartedByHand']);
  expect((await pia.request('Run-unknown', 'Run')).status).toBe(404);
  expect((await nobody.request('', 'JobsDashboard')).status).toBe(403);
  expect(rowIds((await nobody.send('GET', '/api/GetNavigationView()')).body)).toEqual([]);
});

describe('files', () => {
  test('a run’s file is for those who may see the run', async () => {
    const file = value(child(checked, 'RunOutcome'), 'File');
    const response = await download(paul, file);
    expect([await response.text(), response.headers.get('Content-Disposition')]).toEqual([
      'left over',
      expect.stringContaining('attachment'),
    ]);
    expect((await download(mia, file)).status).toBe(404);
  });

  test('an upload is its owner’s alone, and its name and size are the engine’s', async () => {
    const { body } = await upload(pia, 'UploadRates', 'C:\\rates\\May.TXT', 'EUR 1');
    const File = JSON.stringify({ ...body, Name: 'other', Size: 1 });
    expect((await pia.run('', 'LoadRates', { File })).Messages[0].Text).toBe('May.TXT 5');
    expect(problems(await paul.attempt('', 'LoadRates', { File }))).toEqual(['File: UploadAgain']);
    expect(problems(await pia.attempt('', 'LoadRates', { File: 'May.txt' }))).toEqual(['File: NotAFile']);
    const link = JSON.stringify({ Path: `/api/files/${body.Id}` });
    expect([(await download(pia, link)).status, (await download(paul, link)).status]).toEqual([200, 404]);
  });

  test.each([
    ['rates.exe', 'x', 'WrongKind'],
    ['rates.txt', '', 'Empty'],
    ['rates.txt', 'x'.repeat(65), 'BodyTooLarge'],
  ])('%s with %j is refused as %s', async (name, content, problem) => {
    expect(problems((await upload(pia, 'UploadRates', name, content)).body)).toEqual([problem]);
  });

  test('uploading needs the role, and an environment that can be changed', async () => {
    for (const api of [mia, pia.with({ Environment: 'Shops' })])
      expect((await upload(api, 'UploadRates', 'rates.txt', 'x')).status).toBe(403);
  });
});

test('a run can be cancelled from a live-only environment', async () => {
  const id = await start('Endless');
  await pia.with({ Environment: 'Shops' }).run(id, 'CancelRun');
  expect(statusOf(await ended(pia, id))).toBe('Cancelled');
});
