import { expect, test } from 'vitest';
import { Sessions } from '../../src/engine/http/sessions.ts';
import { Api, child, column, fill, policy, problems, rowIds, value } from '../support/api.ts';
import { sharedScene } from '../support/scene.ts';

const scene = sharedScene();
const roles = (...names) => ({ Roles: JSON.stringify(names) });
const onUser = (name, action, values = {}) => scene.admin.attempt('', action, values, { itemId: name });
const status = async (api, view = 'MerchandisingDashboard') => (await api.request('', view)).status;

async function signIn(username, password) {
  const request = { grant_type: 'password', username, password };
  const { body } = await new Api(scene.engine.url).send('POST', '/connect/token', request);
  return new Api(scene.engine.url, { Authorization: `Bearer ${body.access_token}` });
}

test('only administrators see or change anything', async () => {
  const views = ['UsersDashboard', 'UserSearch', 'Roles', 'WorkflowsDashboard', 'Workflow-DualApprovalWorkflow'];
  for (const view of views) expect(await status(scene.editor, view)).toBe(403);
  const page = await scene.admin.view('', 'UsersDashboard');
  const forms = ['AddUser', 'EditUserRoles', 'SetUserPassword', 'RemoveUser'].map((name) =>
    scene.admin.form('', name, { itemId: 'mia' }),
  );
  for (const view of [child(page, 'UserSearch'), child(page, 'Users'), ...(await Promise.all(forms))])
    expect(problems(await scene.editor.submit(view))).toEqual(['RoleNeeded']);
});

test('an added user signs in, and a new password ends their sessions', async () => {
  const added = await scene.admin.run('', 'AddUser', {
    UserName: 'Noa',
    Password: ' first secret ',
    ...roles('merchandiser'),
  });
  expect(JSON.stringify([added, await scene.admin.view('', 'UsersDashboard')])).not.toMatch(/secret|scrypt/);
  const noa = await signIn('noa', ' first secret ');
  expect(await status(noa)).toBe(200);

  const before = await scene.engine.store.accounts.find('noa');
  expect(problems(await onUser('noa', 'SetUserPassword', { Password: 'second secret' }))).toEqual([]);
  expect([await status(noa), await status(await signIn('noa', 'second secret'))]).toEqual([401, 200]);
  // A sign-in that had checked the old password just before.
  await expect(new Sessions(scene.engine.store, false).open(before, 'bearer')).rejects.toThrow('WrongPassword');
});

test.each([
  [{ Password: 'short' }, 'Password: BadPassword'],
  [{ UserName: 'two words' }, 'UserName: BadUserName'],
  [{ UserName: 'MIA' }, 'UserName: UserExists'],
  [roles('Wizard'), 'Roles: UnknownRole'],
])('%j is refused at its field', async (values, problem) => {
  const command = await scene.admin.attempt('', 'AddUser', { UserName: 'new', Password: 'long enough', ...values });
  expect(problems(command)).toEqual([problem]);
});

test('roles hold from the next request, a stale form is refused, and removal ends sessions for good', async () => {
  const kim = await scene.engine.as('kim', 'Pricer');
  const form = await scene.admin.form('', 'EditUserRoles', { itemId: 'kim' });
  expect(await status(kim)).toBe(403);
  await scene.admin.submit(fill(form, roles('Merchandiser')));
  expect(problems(await scene.admin.submit(fill(form, roles())))).toEqual(['OptimisticConcurrencyFailure']);
  expect(await status(kim)).toBe(200);
  expect(problems(await onUser('kim', 'RemoveUser'))).toEqual([]);
  await scene.engine.as('kim', 'Merchandiser');
  expect(await status(kim)).toBe(401);
});

test('the last administrator stays, also when two demote each other at once', async () => {
  expect(problems(await onUser('ada', 'EditUserRoles', roles()))).toEqual(['Roles: LastAdministrator']);
  await expect(onUser('ada', 'RemoveUser')).rejects.toThrow('last administrator');
  const bea = await scene.engine.as('bea', 'Commerce Administrator');
  const forms = await Promise.all(['bea', 'ada'].map((itemId) => bea.form('', 'EditUserRoles', { itemId })));
  await Promise.all([scene.admin, bea].map((api, index) => api.submit(fill(forms[index], roles()))));
  const { accounts } = scene.engine.store;
  expect((await accounts.list({ role: 'Commerce Administrator' }, { skip: 0, top: 5 })).count).toBe(1);
  await accounts.setRoles({ name: 'ada' }, ['Commerce Administrator']);
});

test('users are searched and paged, and each role names its holders', async () => {
  for (let n = 10; n < 22; n++) await scene.engine.as(`Ü_${n}`, 'Promotioner');
  const page = await scene.admin.view('', 'UsersDashboard');
  const find = async (filter) =>
    child((await scene.admin.submit(fill(child(page, 'UserSearch'), filter))).Models[0], 'Users');
  const found = await find({ Term: 'ü_' });
  expect([value(found, 'Count'), rowIds(await scene.admin.turnPage(found, 10, 10))]).toEqual(['12', ['Ü_20', 'Ü_21']]);
  expect([rowIds(await find({ Term: '%' })), rowIds(await find({ Role: 'Approver' }))]).toEqual([[], ['abe']]);
  const row = (role) => child(page, 'Roles').ChildViews.find(({ ItemId }) => ItemId === role);
  expect(value(row('Promotioner'), 'Holders')).toMatch(/^Ü_10, .*Ü_14, and 7 more$/);
  expect(value(row('Approver'), 'Allows')).toContain('In “Standard approval”: Approve and Reject.');
});

test('each workflow and each fixed approval is a diagram', async () => {
  const page = await scene.admin.view('', 'WorkflowsDashboard');
  expect(column(page, 'UsedBy')).toEqual(['Catalog, Category, and Item', 'Not in use', 'Price snapshot', 'Promotion']);
  const [, dual, prices] = page.ChildViews.map((view) => policy(view, 'DiagramPolicy'));
  expect(dual.Arrows.filter(({ Mark }) => Mark).map(({ DisplayName }) => DisplayName)).toEqual(['Approve', 'Confirm']);
  expect(prices.Text.Lines).toContain('“Retract” leads from “Approved” to “Draft”, and needs the role Pricer Manager.');
});

test.each(['de-DE', 'fr-FR', 'ja-JP'])('the screens have their words in %s', async (Language) => {
  const api = scene.admin.with({ Language });
  const views = [api.view('', 'WorkflowsDashboard'), api.view('', 'UsersDashboard'), api.form('', 'AddUser')];
  expect(JSON.stringify(await Promise.all(views))).not.toMatch(/\{\{|needs the role/);
});
