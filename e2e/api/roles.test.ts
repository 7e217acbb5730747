import { beforeAll, expect, test } from 'vitest';
import { action, Api, policy, problems, rowIds } from '../support/api.ts';
import { CATALOG, sharedScene, TOOLS } from '../support/scene.ts';

const scene = sharedScene();
let pricer;
beforeAll(async () => (pricer = await scene.engine.as('pat', 'Pricer')));

const READS = [
  ['GetEntityView', { viewName: 'MerchandisingDashboard' }],
  ['GetEntityView', { viewName: 'Catalogs' }],
  ['GetEntityView', { viewName: 'Master', entityId: CATALOG }],
  ['GetEntityView', { viewName: 'History', entityId: CATALOG }],
  ['FindEntityVersions', { entityId: CATALOG }],
  ['Search', { scope: 'CatalogItemsScope' }],
  ['DoAction', { Action: 'PaginateCatalogList' }],
  ['DoAction', { Action: 'PaginateDrafts' }],
  ['DoAction', { Action: 'PaginateCategoryList', EntityId: CATALOG }],
];

test.each(READS)('%s %j needs a sign-in and a catalog role', async (operation, body) => {
  const callers = [new Api(scene.engine.url), pricer, scene.approver];
  const answers = await Promise.all(callers.map((api) => api.send('POST', `/api/${operation}()`, body)));
  expect(answers.map((answer) => answer.status)).toEqual([401, 403, 200]);
});

test.each(['/api/GetNavigationView()', '/api/GetEnvironmentsView()', '/api/GetLanguagesView()', '/media/any'])(
  '%s needs a sign-in',
  async (path) => {
    const { status, headers } = await new Api(scene.engine.url, { Authorization: 'Bearer made-up' }).send('GET', path);
    expect([status, headers.get('WWW-Authenticate')]).toEqual([401, 'Bearer']);
  },
);

test('every action refuses its form and its submission without its role, whatever the Roles header says', async () => {
  const item = await scene.item('x');
  const ids = { MerchandisingDashboard: '', Catalog: CATALOG, Category: TOOLS, SellableItem: item, Variant: item };
  const actions = scene.engine.ctx.registry.all('actions').filter(({ pages }) => pages[0] in ids);
  expect(actions.length).toBeGreaterThan(30);

  for (const { name, pages, roles } of actions) {
    const EntityId = ids[pages[0]];
    const api = (roles.includes('Approver') ? pricer : scene.approver).with({ Roles: 'Commerce Administrator' });
    expect((await api.request(EntityId, '', { forAction: name })).status, name).toBe(403);
    expect(problems(await api.submit({ Action: name, EntityId })), name).toEqual(['RoleNeeded']);
  }
});

test('navigation leaves out what is closed, and a closed button names the role', async () => {
  expect(rowIds((await pricer.send('GET', '/api/GetNavigationView()')).body)).not.toContain('MerchandisingDashboard');
  const button = action(await scene.approver.view(CATALOG, 'Details'), 'EditCatalog');
  expect(button.IsEnabled).toBe(false);
  expect(policy(button, 'ActionPolicy').DisabledReason).toBe('This needs the role Merchandiser.');
});
