import { once } from 'node:events';
import { request } from 'node:http';
import { json } from 'node:stream/consumers';
import { beforeAll, expect, test } from 'vitest';
import { fill, problems, value } from '../support/api.ts';
import { contentOf } from '../support/databases.ts';
import { CATALOG, sharedScene, TOOLS } from '../support/scene.ts';

const scene = sharedScene();
let item, form;

beforeAll(async () => {
  item = await scene.liveItem('target');
  form = fill(await scene.editor.form(item, 'EditSellableItem'), { Brand: 'Changed' });
});

/** Every row of the database. */
const stored = () => contentOf(scene.engine.database);

async function expectRefusal(send, status, problem) {
  const before = await stored();
  const answer = await send();
  expect([answer.status, problems(answer.body)]).toEqual([status, [problem]]);
  expect(answer.body.Messages[0].Text).not.toContain('{{');
  expect(await stored()).toEqual(before);
}

const post = (body, headers = {}) => scene.editor.with(headers).send('POST', '/api/DoAction()', body);
const nested = (depth) => `${'{"ChildViews":['.repeat(depth)}${']}'.repeat(depth)}`;
const lastStep = (Action, EntityId, ItemId, answers) => ({
  ...{ Name: 'Details', Action, EntityId, ItemId },
  Properties: Object.entries(answers).map(([Name, Value]) => ({ Name, Value })),
});

test.each([
  ['a stale Version', () => fill(form, { Version: '1' }), 'OptimisticConcurrencyFailure'],
  ['no Version', () => ({ ...form, Properties: form.Properties.slice(1) }), 'OptimisticConcurrencyFailure'],
  [
    'a read-only value, marked editable',
    () => {
      const { Properties } = fill(form, { ProductId: 'other' });
      return { ...form, Properties: Properties.map((property) => ({ ...property, IsReadOnly: false })) };
    },
    'ProductId: ReadOnlyValue',
  ],
  ['a control character', () => fill(form, { Name: 'a\0b' }), 'Name: InvalidOrMissingPropertyValue'],
  ['an unknown action', () => ({ ...form, Action: 'Explode' }), 'UnknownAction'],
  ['another type’s action', () => ({ ...form, Action: 'EditCatalog' }), 'ActionDoesNotApply'],
  ['an unknown entity', () => ({ ...form, EntityId: 'Entity-SellableItem-none' }), 'EntityNotFound'],
  ['an unknown version', () => ({ ...form, EntityVersion: 9 }), 'VersionNotFound'],
  ['an unknown variant', () => ({ ...form, Action: 'EditSellableItemIds', ItemId: 'none' }), 'PartNotFound'],
  [
    'an earlier answer that was never offered',
    () => lastStep('LocalizeProperty', item, '', { Version: value(form, 'Version'), LocalizableProperty: 'ProductId' }),
    'LocalizableProperty: InvalidOrMissingPropertyValue',
  ],
  [
    'an earlier answer that leads elsewhere',
    () => lastStep('DeleteCategory', CATALOG, TOOLS, { DeleteOption: 'Disassociate' }),
    'WrongStep',
  ],
  [
    'a skipped step',
    () => lastStep('LocalizeProperty', item, '', { Version: value(form, 'Version') }),
    'LocalizableProperty: InvalidOrMissingPropertyValue',
  ],
])('a view with %s', (_, view, problem) => expectRefusal(() => post({ entityView: view() }), 200, problem));

test.each([
  [{ ShopName: 'Nowhere' }, 400, 'UnknownShop'],
  [{ Environment: 'Nowhere' }, 400, 'UnknownEnvironment'],
  [{ Currency: 'dollars' }, 400, 'UnknownCurrency'],
  [{ 'Content-Type': 'text/plain' }, 400, 'BodyNotAnObject'],
  [{ 'Content-Type': 'application/xml' }, 415, 'BodyNotAnObject'],
])('the header %j', (headers, status, problem) => expectRefusal(() => post(form, headers), status, problem));

test.each([
  ['cut-off JSON', '{"entityView": {', 400, 'MalformedJson'],
  ['nothing', '', 400, 'MalformedJson'],
  ['a prototype', '{"__proto__": {"Action": "AddCatalog"}}', 400, 'MalformedJson'],
  ['a list', '[]', 400, 'BodyNotAnObject'],
  ['no view', '{"entityView": null}', 400, 'BodyNotAnObject'],
  ['no action', '{}', 400, 'NoAction'],
  ['a wrong shape', '{"Action": "AddCatalog", "Properties": {}}', 400, 'MalformedBody'],
  ['a float, whose digits may be lost', '{"Properties": [{"Name": "a", "Value": 0.1}]}', 400, 'MalformedBody'],
  ['views 50,000 deep', nested(50_000), 400, 'NestedTooDeeply'],
])('a body of %s', (_, body, status, problem) => expectRefusal(() => post(body), status, problem));

test('a body of 5 MB, before it is sent', () => {
  const headers = { ...scene.editor.headers, 'Content-Type': 'application/json', 'Content-Length': 5 * 2 ** 20 };
  const announce = async () => {
    const pending = request(`${scene.engine.url}/api/DoAction()`, { method: 'POST', headers });
    pending.flushHeaders();
    const [response] = await once(pending, 'response');
    return { status: response.statusCode, body: await json(response) };
  };
  return expectRefusal(announce, 413, 'BodyTooLarge');
});

test.each([
  ['an unknown dashboard', ['', 'Nowhere'], 404, 'UnknownView'],
  ['an unknown view', [CATALOG, 'Nowhere'], 404, 'UnknownView'],
  ['no view', [CATALOG, ''], 404, 'UnknownView'],
  ['an unknown entity', ['Entity-Catalog-None'], 404, 'EntityNotFound'],
  ['an unknown form', [CATALOG, 'Details', { forAction: 'Explode' }], 404, 'UnknownAction'],
  ['a version that is no number', [CATALOG, 'Master', { version: 'latest' }], 400, 'BadVersionHeader'],
])('a read of %s', (_, read, status, problem) => expectRefusal(() => scene.editor.request(...read), status, problem));

test.each([
  ['/api/Nothing()', 404, 'UnknownRoute'],
  ['/api/%zz', 400, 'BadRequest'],
])('the path %s', (path, status, problem) => expectRefusal(() => scene.editor.send('GET', path), status, problem));

test('a sound form is stored, without the properties that it never had', async () => {
  const before = await stored();
  const id = await scene.item('control');
  const own = fill(await scene.editor.form(id, form.Action), { Brand: 'Changed' });
  await post({ ...own, Properties: [...own.Properties, { Name: 'Published', Value: 'true' }] });

  expect(await scene.engine.store.entities.find(id, 'latest')).toMatchObject({ Brand: 'Changed', Published: false });
  expect(await stored()).not.toEqual(before);
});
