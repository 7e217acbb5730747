import { expect, test } from 'vitest';
import { runNextJob } from '../../src/engine/core/jobs.ts';
import { child, column, policy, problems, value } from '../support/api.ts';
import { sharedScene, TOOLS } from '../support/scene.ts';
import { changesIn, decide, decideCommand, historyOf, inboxOf, statusOf } from './support.ts';

const scene = sharedScene({ settings: { workflows: { assignments: { Category: 'DualApprovalWorkflow' } } } });

async function submitted(name, Brand = 'New') {
  const id = await scene.liveItem(name, { Brand: 'Old' });
  await scene.editor.run(id, 'EditSellableItem', { Brand });
  await scene.editor.promote(id, 'AwaitingApproval', 'Please');
  return id;
}

const navigationOf = async (api) => (await api.send('GET', '/api/GetNavigationView()')).body.ChildViews;
const countOf = async (api) => policy((await navigationOf(api))[0], 'CountPolicy').Count;

test('the inbox is first for approvers, with a count, and closed to everyone else', async () => {
  const { approver, editor } = scene;
  const before = await countOf(approver);
  const id = await submitted('counted');
  expect(await countOf(approver)).toBe(before + 1);
  const queue = await inboxOf(approver, { Term: 'COUNTED mia' });
  expect(column(queue, 'Comment')).toEqual(['Please']);
  expect(changesIn(child(queue, 'Changes'))).toEqual([['Brand', 'Old', 'New']]);

  expect((await navigationOf(editor))[0].Name).toBe('MerchandisingDashboard');
  expect((await editor.request('', 'ApprovalsDashboard')).status).toBe(403);
  expect(problems(await decideCommand(editor, queue, 'approve'))).toEqual(['RoleNeeded']);
  const inShops = approver.with({ Environment: 'Shops' });
  expect((await inboxOf(inShops)).ChildViews).toEqual([]);
  expect(problems(await decideCommand(inShops, queue, 'approve'))).toEqual(['LiveOnlyEnvironment']);

  await scene.admin.run(TOOLS, 'DeleteSellableItem', {}, { itemId: id });
  expect(await countOf(approver)).toBe(before);
});

test('in bulk, a row that changed after it was shown is refused and the others go live', async () => {
  const { approver, editor, shops } = scene;
  const ids = [await submitted('bulk-a'), await submitted('bulk-b'), await submitted('bulk-c')];
  const queue = await inboxOf(approver, { Term: 'bulk-' });
  for (const id of ids.slice(0, 2)) await editor.run(id, 'EditSellableItem', { Brand: 'Unseen' });
  await editor.promote(ids[0], 'AwaitingApproval');

  expect(await decide(approver, queue, 'approve')).toEqual([
    expect.stringContaining('changed after it was shown'),
    expect.stringContaining('no longer waits'),
    '',
  ]);
  const brands = ids.map(async (id) => value(await shops.view(id, 'Details'), 'Brand'));
  expect(await Promise.all(brands)).toEqual(['Old', 'Old', 'New']);
});

test('the second-person rule decides whose inbox a version is in', async () => {
  const { admin, approver } = scene;
  const second = await scene.engine.as('bea', 'Approver');
  const waiting = (api) => inboxOf(api, { Kind: 'Category' });
  await admin.promote(TOOLS, 'AwaitingApproval');
  expect((await waiting(admin)).ChildViews).toEqual([]);
  expect(await decide(admin, await waiting(approver), 'approve')).toEqual([expect.stringContaining('second person')]);
  expect(await decide(approver, await waiting(approver), 'approve')).toEqual(['']);
  expect((await waiting(approver)).ChildViews).toEqual([]);
  expect(await decide(second, await waiting(second), 'approve')).toEqual(['']);
  expect(await statusOf(admin, TOOLS)).toBe('Live');
});

test('a rejection needs a reason, which its author sees until it is submitted again', async () => {
  const { approver, editor, admin } = scene;
  const id = await submitted('refused');
  const queue = await inboxOf(approver, { Term: 'refused' });
  expect(problems(await decideCommand(approver, queue, 'reject', ' '))).toEqual(['Comment: NeedsReason']);
  await decide(approver, queue, 'reject', 'Wrong brand');

  const sentBack = async (api) => child(await api.view('', 'MerchandisingDashboard'), 'SentBack');
  expect(column(await sentBack(editor), 'Comment')).toEqual(['Wrong brand']);
  expect(await sentBack(admin)).toBeUndefined();
  expect(column(await editor.search('refused'), 'Status')).toEqual(['Rejected']);
  await editor.run(id, 'EditSellableItem', { Brand: 'Right' });
  expect(column(await sentBack(editor), 'User')).toEqual(['abe']);
  await editor.promote(id, 'AwaitingApproval');
  expect(await sentBack(editor)).toBeUndefined();
});

test('snapshots wait for a pricing manager, and two of one card are decided together', async () => {
  const [pricer, manager] = [await scene.engine.as('pia', 'Pricer'), await scene.engine.as('max', 'Pricer Manager')];
  const book = (await manager.run('', 'AddPriceBook', { Name: 'Book' })).Models[0].EntityId;
  const card = (await pricer.run(book, 'AddPriceCard', { Name: 'Card' })).Models[0].EntityId;
  for (const year of [2998, 2999]) await pricer.run(card, 'AddPriceSnapshot', { BeginDate: `${year}-01-01T00:00:00Z` });
  for (const { ItemId: itemId } of (await pricer.view(card, 'PriceCardSnapshots')).ChildViews) {
    await pricer.run(card, 'AddPriceTier', { Currency: 'USD', Quantity: '1', Price: '5' }, { itemId });
    await pricer.run(card, 'RequestSnapshotApproval', {}, { itemId });
  }
  expect((await inboxOf(scene.approver, { Term: 'card' })).ChildViews).toEqual([]);
  const queue = await inboxOf(manager);
  expect(column(queue, 'User')).toEqual(['pia', 'pia']);
  expect(child(queue, 'PriceChanges').ChildViews).toHaveLength(1);
  expect(await decide(manager, queue, 'reject', 'Too low')).toEqual(['', '']);
  expect(column(child(await pricer.view('', 'PricingDashboard'), 'SentBack'), 'Comment')).toEqual([
    'Too low',
    'Too low',
  ]);
  expect((await historyOf(pricer, card))[0]).toMatch(/^Rejected/);
});

test('what was submitted before the list existed is added to it by a job', async () => {
  const { store, ctx } = scene.engine;
  const id = await submitted('older');
  await store.reviews.replace(id, []);
  await store.jobs.put({ key: 'index', kind: 'IndexReviews', dueAt: '2999-01-01T00:00:00.000Z', payload: {} });
  await runNextJob({ ...ctx, now: new Date('2999-01-02') });
  expect(column(await inboxOf(scene.approver, { Term: 'older' }), 'User')).toEqual(['mia']);
});

test.each(['de-DE', 'fr-FR', 'ja-JP'])('the inbox renders in %s', async (Language) => {
  await submitted(`in-${Language}`);
  const queue = await inboxOf(scene.approver.with({ Language }));
  expect(queue.DisplayName).not.toBe('Waiting for you');
  expect(JSON.stringify(queue)).not.toContain('{{');
});
