import { expect, onTestFinished, test, vi } from 'vitest';
import { runNextJob } from '../../src/engine/core/jobs.ts';
import { action, child, column, fill, notices, problems, rowIds, translations, value } from '../support/api.ts';
import { sharedScene, TOOLS } from '../support/scene.ts';
import { changesIn, historyOf, inboxOf, statusOf } from './support.ts';

const failing = {
  name: 'Failing',
  async run(ctx) {
    await ctx.store.entities.remove(TOOLS);
    throw new Error('On purpose');
  },
};
const scene = sharedScene({ plugins: [{ name: 'failing', jobs: [failing] }] });

const GoLiveAt = '2999-01-01T09:00:00.000Z';
const runJobAt = (time) => runNextJob({ ...scene.engine.ctx, now: new Date(time) });
const approveFor = (id, time) =>
  scene.approver.attempt(id, 'PromoteToNextState', { Command: 'Approved', GoLiveAt: time });

async function scheduled(name) {
  const id = await scene.item(name);
  await scene.editor.promote(id, 'AwaitingApproval');
  expect(problems(await approveFor(id, GoLiveAt))).toEqual([]);
  return id;
}

test('any two versions are compared, and a whole variant is one line', async () => {
  const { editor, admin } = scene;
  const id = await scene.liveItem('compared');
  await editor.run(id, 'AddSellableItemVariant', { VariantId: 'red', DisplayName: 'Red one' });
  await editor.run(id, 'AddSellableItemListPrice', { Currency: 'USD', ListPrice: '5' }, { itemId: 'red' });
  await admin.publish(id);
  await editor.run(id, 'EditSellableItemListPrice', { ListPrice: '6' }, { itemId: 'red|USD' });
  await editor.submit({ ...(await editor.form(id, 'AddSellableItemImage')), ItemId: await scene.image('a') });
  await editor.run(id, 'LocalizeProperty', [{ LocalizableProperty: 'DisplayName' }, translations({ 'de-DE': 'Rot' })], {
    viewName: 'Details',
  });

  const page = await editor.view(id, 'CompareVersions');
  expect([value(page, 'From'), value(page, 'To')]).toEqual(['2', '3']);
  expect(changesIn(child(page, 'Changes')).map(([name]) => name)).toEqual(
    expect.arrayContaining(['red · List price · USD', 'Images', expect.stringContaining('Display name · German')]),
  );
  const between = async (From, To) =>
    changesIn(child((await editor.submit(fill(page, { From, To }))).Models[0], 'Changes'));
  expect(await between('1', '2')).toEqual([['Variant · added', '', 'red · Red one · $5.00']]);
  expect(await between('2', '1')).toEqual([['Variant · deleted', 'red · Red one · $5.00', '']]);
  expect(problems(await editor.submit(fill(page, { From: '9' })))).toEqual(['From: InvalidOrMissingPropertyValue']);
  expect(child(await editor.view(id), 'CompareVersions')).toBeUndefined();
  for (const name of ['CompareVersions', 'FullHistory']) expect((await scene.shops.request(id, name)).status).toBe(404);
});

test('an old version is restored as a draft, and the history pages back to the start', async () => {
  const { editor, admin } = scene;
  const id = await scene.liveItem('restored', { Brand: 'First' });
  for (const Brand of ['Second', 'Third', 'Fourth']) {
    await editor.run(id, 'EditSellableItem', { Brand });
    await admin.publish(id);
  }
  const summary = await editor.view(id, 'Summary', { version: 1 });
  expect(action(summary, 'AddEntityVersion').DisplayName).toBe('Restore as new draft');
  await editor.run(id, 'AddEntityVersion', {}, { version: 1 });
  expect([value(await editor.view(id, 'Details'), 'Brand'), await statusOf(editor, id)]).toEqual(['First', 'Draft']);

  expect(action(await editor.view(id, 'History'), 'FullHistory').UiHint).toBe('RelatedList');
  const history = await editor.view(id, 'FullHistory');
  expect([value(history, 'Count'), column(history, 'Event')[0]]).toEqual(['13', 'Restored from version 1']);
  expect(column(await editor.turnPage(history, 10, 10), 'Event')).toEqual([
    'Approved',
    'Submitted for approval',
    'Created',
  ]);
});

test('unpublishing hides an item from Shops, changes no version, and ends with the next approval', async () => {
  const { editor, approver, admin, shops, engine } = scene;
  if ((await statusOf(editor, TOOLS)) !== 'Live') await admin.publish(TOOLS);
  const id = await scene.liveItem('withdrawn');
  await editor.run(id, 'EditSellableItem', { Brand: 'Second' });
  await admin.publish(id);
  const seen = async () => [
    (await shops.request(id)).status === 200,
    rowIds(await shops.search('withdrawn')).includes(id),
    rowIds(await shops.view(TOOLS, 'SellableItems')).includes(id),
  ];
  const published = await engine.store.entities.find(id, 2);
  expect(problems(await editor.submit(await approver.form(id, 'Unpublish')))).toEqual(['RoleNeeded']);
  await approver.run(id, 'Unpublish', { Comment: 'Recalled' });
  await editor.run(id, 'EditSellableItem', { Brand: 'Third' });

  expect(await seen()).toEqual([false, false, false]);
  expect(await engine.store.entities.find(id, 2)).toEqual(published);
  const statuses = await Promise.all([1, 2, 3].map((version) => statusOf(editor, id, version)));
  expect(statuses).toEqual(['Replaced', 'Unpublished', 'Draft']);
  await admin.publish(id);
  expect(await seen()).toEqual([true, true, true]);
});

test('a scheduled version goes live at its time, once', async () => {
  const id = await scheduled('timed');
  expect(await statusOf(scene.editor, id)).toBe('Scheduled');
  expect((await inboxOf(scene.approver, { Term: 'timed' })).ChildViews).toEqual([]);
  expect(await runJobAt('2999-01-01T08:59:59Z')).toBe(false);
  expect((await scene.shops.request(id)).status).toBe(404);

  await Promise.all([runJobAt(GoLiveAt), runJobAt(GoLiveAt)]);
  expect(await statusOf(scene.shops, id)).toBe('Live');
  expect((await historyOf(scene.editor, id)).slice(0, 2)).toEqual([
    'Went live as scheduled',
    expect.stringMatching(/^Approved to go live on Jan 1, 2999/),
  ]);
});

test('a schedule is cancelled by an approver, voided by an edit, and never in the past', async () => {
  const { editor, approver } = scene;
  const [cancelled, edited] = [await scheduled('cancelled'), await scheduled('edited')];
  await approver.run(cancelled, 'CancelSchedule');
  expect(notices(await editor.form(edited, 'EditSellableItem')).join()).toContain('Saving cancels that');
  await editor.run(edited, 'EditSellableItem', { Brand: 'Unseen' });

  expect(await runJobAt(GoLiveAt)).toBe(false);
  expect([await statusOf(editor, cancelled), await statusOf(editor, edited)]).toEqual(['Awaiting approval', 'Draft']);
  expect((await inboxOf(approver, { Term: 'cancelled' })).ChildViews).toHaveLength(1);
  expect(problems(await approveFor(cancelled, '2001-01-01T00:00:00Z'))).toEqual(['GoLiveAt: NotInFuture']);
});

test('a scheduled version that a later one overtook stays out of the shops', async () => {
  const id = await scheduled('overtaken');
  await scene.editor.run(id, 'AddEntityVersion');
  await scene.admin.publish(id);
  await runJobAt(GoLiveAt);
  expect([await statusOf(scene.editor, id, 1), await statusOf(scene.editor, id, 2)]).toEqual(['Superseded', 'Live']);
});

test('a job that fails stores nothing, and is tried again later', async () => {
  const log = vi.spyOn(console, 'error').mockImplementation(() => undefined);
  onTestFinished(() => log.mockRestore());
  await scene.engine.store.jobs.put({ key: 'failing', kind: 'Failing', dueAt: GoLiveAt, payload: {} });
  const tries = [await runJobAt(GoLiveAt), await runJobAt(GoLiveAt), await runJobAt('2999-01-01T09:01:00Z')];
  expect(tries).toEqual([true, false, true]);
  expect((await scene.editor.request(TOOLS)).status).toBe(200);
});
