import { describe, expect, onTestFinished, test } from 'vitest';
import { Terms } from '../../src/engine/core/terms.ts';
import { child, choices, fill, notices, policy, problems, value, values } from '../support/api.ts';
import { startEngine } from '../support/engine.ts';
import { CATALOG, Scene, sharedScene } from '../support/scene.ts';

const PROMOTE = 'PromoteToNextState';
const scene = sharedScene({ settings: { workflows: { assignments: { Catalog: 'DualApprovalWorkflow' } } } });
const status = async (id) => policy(await scene.editor.view(id), 'PagePolicy').Status.Text;
const commands = async (api, id) => choices(await api.form(id, PROMOTE), 'Command');

describe('items, on the default workflow', () => {
  test('are submitted, rejected with a comment, and approved', async () => {
    const id = await scene.item('trowel');
    expect(await commands(scene.editor, id)).toEqual(['AwaitingApproval']);
    await scene.editor.promote(id, 'AwaitingApproval');
    expect(value(await scene.approver.form(id, PROMOTE), 'CurrentState')).toBe('Awaiting approval');
    expect(await commands(scene.approver, id)).toEqual(['Approved', 'Draft']);

    await scene.approver.promote(id, 'Draft', 'Add {{user}} $t(views.Details) $&');
    expect(notices(await scene.editor.view(id))).toEqual([
      'abe sent this version back: Add {{user}} $t(views.Details) $&',
    ]);

    await scene.editor.promote(id, 'AwaitingApproval');
    await scene.approver.promote(id, 'Approved');
    expect(await status(id)).toBe('Live');
    const history = (await scene.editor.view(id, 'History')).ChildViews;
    expect(history.map((entry) => `${value(entry, 'User')}: ${entry.DisplayName}`)).toEqual([
      'abe: Approved',
      'mia: Submitted for approval',
      'abe: Rejected',
      'mia: Submitted for approval',
      'mia: Created',
    ]);
  });

  test('cannot skip a state, or be approved by a merchandiser', async () => {
    const id = await scene.item('shortcut');
    expect((await scene.admin.attempt(id, PROMOTE, { Command: 'Approved' })).ResponseCode).toBe('Error');
    await scene.editor.promote(id, 'AwaitingApproval');
    const approval = fill(await scene.approver.form(id, PROMOTE), { Command: 'Approved' });
    expect(problems(await scene.editor.submit(approval))).toEqual(['RoleNeeded']);
    expect(await status(id)).toBe('Awaiting approval');
  });

  test('start their review again when edited, so that nothing unseen is approved', async () => {
    const id = await scene.item('moving');
    await scene.editor.promote(id, 'AwaitingApproval');
    const approval = fill(await scene.approver.form(id, PROMOTE), { Command: 'Approved' });
    expect(notices(await scene.editor.form(id, 'EditSellableItem'))).toEqual([expect.stringContaining('again')]);

    await scene.editor.run(id, 'EditSellableItem', { Brand: 'Unseen' });
    expect(await status(id)).toBe('Draft');
    await scene.editor.promote(id, 'AwaitingApproval');
    expect(problems(await scene.approver.submit(approval))).toEqual(['OptimisticConcurrencyFailure']);
  });

  test('show the approver what differs from the live version', async () => {
    const id = await scene.liveItem('compared', { Brand: 'Old' });
    await scene.editor.run(id, 'EditSellableItem', { Brand: 'New' });
    await scene.editor.run(id, 'AddSellableItemListPrice', { Currency: 'JPY', ListPrice: '900' });
    const diff = child(await scene.editor.form(id, PROMOTE), 'Changes');

    expect(diff.DisplayName).toBe('2 changes from the live version');
    expect(diff.ChildViews.map((change) => [change.DisplayName, values(change)])).toEqual([
      ['Brand', { Before: 'Old', After: 'New' }],
      ['List price · JPY', { Before: '', After: '{"CurrencyCode":"JPY","Amount":900}' }],
    ]);
  });
});

describe('catalogs, on the dual-approval workflow', () => {
  test('go live only after two other people agree', async () => {
    await scene.editor.promote(CATALOG, 'AwaitingApproval');
    await scene.approver.promote(CATALOG, 'AwaitingConfirmation');
    expect((await scene.shops.request(CATALOG)).status).toBe(404);
    expect(await commands(scene.approver, CATALOG)).toEqual(['Draft']);
    await expect(scene.approver.promote(CATALOG, 'Confirmed')).rejects.toThrow('second person');

    await scene.admin.promote(CATALOG, 'Confirmed');
    expect((await scene.shops.request(CATALOG)).status).toBe(200);
  });

  test('cannot be approved by whoever edited them, even an administrator, even in a copy', async () => {
    const id = await scene.catalog('Own');
    await scene.admin.run(id, 'EditCatalog', { DisplayName: 'Mine' });
    await scene.editor.run(id, 'AddEntityVersion');
    await scene.editor.promote(id, 'AwaitingApproval');
    await expect(scene.admin.promote(id, 'AwaitingConfirmation')).rejects.toThrow('second person');
  });

  test('can be rejected at the last step, and approved by the same person next time', async () => {
    const id = await scene.catalog('Twice');
    await scene.editor.promote(id, 'AwaitingApproval');
    await scene.approver.promote(id, 'AwaitingConfirmation');
    await scene.admin.promote(id, 'Draft');
    await scene.editor.promote(id, 'AwaitingApproval');
    await scene.approver.promote(id, 'AwaitingConfirmation');
    expect(await status(id)).toBe('Awaiting confirmation');
  });
});

describe('configuration', () => {
  const states = [{ name: 'Open' }, { name: 'SignedOff', publishes: true }];
  const sign = { name: 'SignOff', from: 'Open', to: 'SignedOff', role: 'Legal' };
  const defining = (...commands) => ({ definitions: [{ name: 'Quick', states, commands }] });

  test('a workflow with its own states and role needs no terms', async () => {
    const own = new Scene();
    await own.start({ settings: { workflows: { ...defining(sign), assignments: { Catalog: 'Quick' } } } });
    onTestFinished(() => own.engine.stop());
    await expect(own.approver.promote(CATALOG, 'SignedOff')).rejects.toThrow('the role Legal');

    await (await own.engine.as('lee', 'Approver', 'Legal')).promote(CATALOG, 'SignedOff');
    expect((await own.shops.request(CATALOG)).status).toBe(200);
    expect((await own.editor.view(CATALOG, 'History')).ChildViews[0].DisplayName).toBe('Moved to Signed off');
  });

  test.each([
    ['names the state “Nowhere”', defining({ ...sign, to: 'Nowhere' })],
    ['starts at “SignedOff”', defining(sign, { ...sign, from: 'SignedOff', to: 'Open' })],
    ['more than one command', defining(sign, { ...sign, name: 'Twin' })],
    ['“Quick”: its commands must lead', defining()],
    ['commands.0.role” is missing', defining({ ...sign, role: undefined })],
    ['no setting “workflows.assignment”', { assignment: {} }],
    ['the workflow “Missing”', { assignments: { Catalog: 'Missing' } }],
    ['assigned to “Catalogue”', { assignments: { Catalogue: 'DualApprovalWorkflow' } }],
  ])('start-up stops and says: %s', async (cause, workflows) => {
    const refusal = await startEngine({ settings: { workflows }, data: scene.engine.data }).catch((error) => error);
    expect(refusal.messages(new Terms().translator('en'))[0].Text).toContain(cause);
  });
});

test('a role that only a workflow names can read what it reviews, and edit nothing', async () => {
  const review = {
    name: 'LegalReview',
    states: [{ name: 'Draft' }, { name: 'Cleared', publishes: true }],
    commands: [{ name: 'Clear', from: 'Draft', to: 'Cleared', role: 'Legal' }],
  };
  const engine = await startEngine({
    settings: { workflows: { definitions: [review], assignments: { Catalog: 'LegalReview' } } },
  });
  try {
    const [editor, legal] = [await engine.as('editor', 'Merchandiser'), await engine.as('counsel', 'Legal')];
    await editor.run('', 'AddCatalog', { Name: 'Wine', DisplayName: 'Wine' });
    expect((await legal.request('Entity-Catalog-Wine', 'Details', { forAction: 'EditCatalog' })).status).toBe(403);
    expect((await legal.view('', 'Drafts')).ChildViews).toHaveLength(1);
    expect((await legal.promote('Entity-Catalog-Wine', 'Cleared')).Messages[0].Text).toBe('Version 1 is now live.');
  } finally {
    await engine.stop();
  }
});
