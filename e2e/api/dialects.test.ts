import { describe, expect, test } from 'vitest';
import { Api, fill, problems, rowIds, value } from '../support/api.ts';
import { CATALOG, sharedScene } from '../support/scene.ts';

const scene = sharedScene();

describe.each([
  { dialect: '10.x', method: 'POST', path: '/api/DoAction()', wrap: (entityView) => ({ entityView }) },
  { dialect: '10.x DoUxAction', method: 'POST', path: '/api/DoUxAction()', wrap: (entityView) => ({ entityView }) },
  { dialect: '9.x', method: 'PUT', path: '/api/DoUxAction()', wrap: (view) => view },
  { dialect: '9.x DoAction', method: 'PUT', path: '/Api/DoAction()', wrap: (view) => view },
])('$dialect', ({ dialect, method, path, wrap }) => {
  test('reads a form and runs it', async () => {
    const request = { entityId: CATALOG, viewName: 'Details', forAction: 'EditCatalog' };
    const { body: form } = await scene.editor.send(method, '/api/GetEntityView()', request);
    const { body } = await scene.editor.send(method, path, wrap(fill(form, { DisplayName: dialect })));

    expect(body).toMatchObject({
      '@odata.type': '#Sitecore.Commerce.EntityViews.Commands.DoActionCommand',
      ResponseCode: 'Ok',
      Models: [
        {
          '@odata.type': '#Sitecore.Commerce.Core.PersistedEntityModel',
          Name: 'Sitecore.Commerce.Plugin.Catalog.Catalog',
          EntityId: CATALOG,
          EntityFriendlyId: 'Garden',
          Version: Number(value(form, 'Version')) + 1,
          EntityVersion: 1,
        },
      ],
    });
    expect((await scene.editor.view(CATALOG)).DisplayName).toBe(dialect);
  });
});

test.each([
  ['GetNavigationView', ['MerchandisingDashboard']],
  ['GetEnvironmentsView', ['Authoring', 'Shops']],
  ['GetLanguagesView', ['en', 'de-DE', 'fr-FR', 'ja-JP']],
])('%s lists its entries, with the headers of a stock client', async (operation, entries) => {
  const headers = { Environment: 'GlobalEnvironment', ShopName: 'storefront', Language: 'en-US', ShopperId: 'x' };
  const { body } = await scene.editor.with(headers).send('GET', `/api/${operation}()`);
  expect(rowIds(body)).toEqual(expect.arrayContaining(entries));
});

test('a script may send only some properties, in any letter case, with plain JSON values', async () => {
  const id = await scene.item('sparse', { Brand: 'Kept' });
  const Properties = [
    { Name: 'version', Value: 1 },
    { Name: 'manufacturer', Value: 'Forge' },
    { Name: 'Tags', Value: "['a','b']" },
  ];
  expect(problems(await scene.editor.submit({ Action: 'editsellableitem', EntityId: id, Properties }))).toEqual([]);

  const details = await scene.editor.view(id, 'details');
  expect([value(details, 'Brand'), value(details, 'Manufacturer')]).toEqual(['Kept', 'Forge']);
  expect(JSON.parse(value(details, 'Tags'))).toEqual(['a', 'b']);
});

test('FindEntityVersions gives one entity per version', async () => {
  const entityId = await scene.liveItem('versions');
  await scene.editor.run(entityId, 'AddEntityVersion');
  const { body } = await scene.editor.send('POST', '/api/FindEntityVersions()', { typeName: 'ignored', entityId });
  expect(body.value).toMatchObject([
    { Id: entityId, EntityVersion: 1, Published: true },
    { Id: entityId, EntityVersion: 2, Published: false },
  ]);
});

test('readiness and the shell’s configuration need no sign-in', async () => {
  const stranger = new Api(scene.engine.url);
  expect((await stranger.send('GET', '/healthz')).body).toEqual({ status: 'ok' });
  expect((await stranger.send('GET', '/assets/config.json')).body).toMatchObject({
    EnvironmentName: 'Authoring',
    ShopName: 'Storefront',
    Language: 'en',
    Currency: 'USD',
  });
});
