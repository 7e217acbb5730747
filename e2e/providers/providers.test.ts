import fc from 'fast-check';
import { afterEach, describe, expect, test, vi } from 'vitest';
import { defineProvider, parseRecordId } from '../../src/engine/plugins/providers/index.ts';
import { action, child, choices, column, fill, notices, policy, problems, rowIds, value } from '../support/api.ts';
import { CATALOG, sharedScene, TOOLS } from '../support/scene.ts';
import { askTree, idIn, level, offered, readOnly, searchBox, searchIn, titles, withEverything } from './support.ts';

const ODD = '../a|b/%2F?#\n \ud800 日本';
const entry = (id, title, parentId, more) => ({ kind: 'entry', id, title, parentId, ...more });
const folder = (id, parentId) => ({ kind: 'folder', id, title: id, parentId });
const nodes = [
  ...[{ ...folder(ODD), title: 'Odd' }, folder('inner', ODD), folder('wide')],
  ...Array.from({ length: 250 }, (_, index) => folder(`shelf ${index}`, 'wide')),
  ...Array.from({ length: 12 }, (_, index) => entry(`rake ${index}`, `rake ${index}`, ODD)),
  entry('hoe', 'Hoe', 'inner', { de: 'Hacke', values: { Brand: 'Acme', Quantity: 3 } }),
];
const full = { ...withEverything('full', nodes), mount: TOOLS };
const plain = { ...readOnly('plain', [entry('a', 'A')]), isLive: true, mount: 'Entity-Category-Garden-Later' };
const flaky = { ...withEverything('flaky', [folder('f'), entry('e', 'rake afar')]), mount: TOOLS, timeout: 50 };
const priced = { ...withEverything('priced', [entry('p', 'rake price')]), roles: ['Pricer'], editors: ['Pricer'] };

const scene = sharedScene({
  plugins: [{ name: 'sources', dependsOn: ['providers'], blocks: [full, plain, flaky, priced].map(defineProvider) }],
});
const page = (name, id, api = scene.editor) => api.view(idIn(name, id), 'Source');
afterEach(() => vi.restoreAllMocks());

test('any id survives an address', () => {
  const anyText = fc.array(fc.nat(0xffff)).map((units) => String.fromCharCode(...units));
  fc.assert(
    fc.property(anyText, (id) => /^[\w.-]+$/.test(idIn('a', id)) && parseRecordId(idIn('a', id)).id === id),
    { seed: 7 },
  );
});

test('a source is a paged branch after its mount’s categories, and a row on its page', async () => {
  const { editor } = scene;
  expect(policy((await level(editor, CATALOG)).ChildViews[0], 'TreeNodePolicy').HasChildren).toBe(true);
  const spades = await scene.category('Spades', TOOLS);
  expect(rowIds(await level(editor, TOOLS))).toEqual([spades, idIn('full'), idIn('flaky')]);
  expect(titles(await level(editor, TOOLS, { Top: '2', Reveal: idIn('flaky') }))).toEqual(['flaky']);
  expect(titles(await level(editor, idIn('full', ODD)))).toEqual(['inner']);
  const shelves = await level(editor, idIn('full', 'wide'), { Reveal: idIn('full', 'shelf 210') });
  expect([value(shelves, 'Skip'), value(shelves, 'Count'), shelves.ChildViews.length]).toEqual(['200', '250', 50]);
  expect(column(child(await editor.view(TOOLS), 'Sources'), 'Title')).toEqual(['full', 'flaky']);

  const entries = child(await page('full', ODD), 'SourceEntries');
  expect(column(await editor.turnPage(entries, 10, 10), 'Title')).toEqual(['rake 10', 'rake 11']);
  const crumbs = policy(await page('full', 'hoe'), 'PagePolicy').Breadcrumbs.map(({ DisplayName }) => DisplayName);
  expect(crumbs).toEqual(['Merchandising', 'Garden', 'Tools', 'full', 'Odd', 'inner']);
  expect((await editor.request(idIn('full', 'nothing'), 'Source')).status).toBe(404);
});

test('a source whose mount is missing or deleted is at the root, and says so', async () => {
  const { editor } = scene;
  expect(rowIds(await level(editor, ''))).toEqual([CATALOG, idIn('plain')]);
  const later = await scene.category('Later');
  expect([rowIds(await level(editor, '')), rowIds(await level(editor, later))]).toEqual([[CATALOG], [idIn('plain')]]);
  await editor.run(CATALOG, 'DeleteCategory', {}, { itemId: later });
  expect(rowIds(await level(editor, ''))).toContain(idIn('plain'));
  expect(notices(await page('plain'))[0]).toContain('top of the tree');
});

test('hits follow the catalog’s own across pages, but not into pickers', async () => {
  const { editor } = scene;
  await scene.item('rake');
  const [first, second] = [await searchBox(editor, 'rake'), await searchBox(editor, 'rake', { Skip: '10' })];
  expect(value(first, 'Count')).toBe('14');
  expect(column(first, 'DisplayName').slice(0, 2)).toEqual(['rake', 'rake 0']);
  expect(column(second, 'DisplayName')).toEqual(['rake 9', 'rake 10', 'rake 11', 'rake afar']);
  expect((await editor.search('rake')).ChildViews).toHaveLength(1);
  expect(column((await searchIn(editor, 'full', 'Hoe')).Models[0], 'Brand')).toEqual(['Acme']);
});

test('content is in the nearest language that the source has', async () => {
  const inLanguage = (Language) => page('full', 'hoe', scene.editor.with({ Language, 'Endcap-Locale': 'en' }));
  const [german, french] = [await inLanguage('de-DE'), await inLanguage('fr-FR')];
  expect([german.DisplayName, notices(german), french.DisplayName]).toEqual(['Hacke', [], 'Hoe']);
  expect(notices(french)[0]).toContain('English');
});

test('what a source does not declare is neither offered nor accepted', async () => {
  const [top, own] = [await page('plain'), await page('plain', 'a')];
  expect([top, own, ...top.ChildViews].flatMap(offered)).toEqual([]);
  expect(child(top, 'SourceSearch')).toBeUndefined();
  expect(problems(await searchIn(scene.editor, 'plain', 'A'))).toEqual(['ActionDoesNotApply']);
  for (const Action of ['AddSourceEntry', 'EditInSource', 'MoveInSource', 'DeleteFromSource', 'CopyIntoCatalog']) {
    const EntityId = idIn('plain', Action === 'AddSourceEntry' ? '' : 'a');
    expect(problems(await scene.editor.submit({ Name: '', Action, EntityId }))).toEqual(['ActionDoesNotApply']);
  }
});

test('entries and folders are created, edited, moved and deleted', async () => {
  const { editor } = scene;
  const [box, saw] = [idIn('full', 'new Box'), idIn('full', 'new Saw')];
  await editor.run(idIn('full'), 'AddSourceFolder', { Title: 'Box' });
  const refused = await editor.attempt(box, 'AddSourceEntry', { Quantity: '-1' });
  expect(problems(refused).map((problem) => problem.split(':')[0])).toEqual(['Title', 'Quantity']);
  await editor.run(box, 'AddSourceEntry', { Title: 'Saw', Brand: 'Acme' });
  expect(offered(await editor.view(saw, 'Source'))).toEqual(['EditInSource', 'MoveInSource', 'DeleteFromSource']);
  await editor.run(box, 'EditInSourceRow', { Quantity: '2' }, { itemId: saw });
  await editor.run(saw, 'MoveInSource', { Destination: idIn('full', ODD) });
  expect(nodes.at(-1)).toMatchObject({ title: 'Saw', parentId: ODD, values: { Brand: 'Acme', Quantity: 2 } });

  const move = await editor.form(idIn('full', ODD), 'MoveInSource');
  expect(choices(move, 'Destination')).toContain(box);
  const intoItself = await editor.submit(fill(move, { Destination: idIn('full', 'inner') }));
  expect(problems(intoItself)).toEqual(['Destination: NoDestination']);
  await editor.run(saw, 'DeleteFromSource');
  await editor.run(idIn('full'), 'DeleteFromSourceRow', {}, { itemId: box });
  expect(nodes.at(-1).id).toBe('hoe');
});

test('of two edits of one form only the first is saved, and one without a version is not', async () => {
  const { editor } = scene;
  const form = await editor.form(idIn('full', 'rake 0'), 'EditInSource');
  const bare = { ...form, Properties: [{ Name: 'Brand', Value: 'None' }] };
  expect(problems(await editor.submit(bare))).toEqual(['OptimisticConcurrencyFailure']);
  const commands = await Promise.all(['One', 'Two'].map((Brand) => editor.submit(fill(form, { Brand }))));
  expect(commands.flatMap(problems)).toEqual(['OptimisticConcurrencyFailure']);
});

test('no call of a provider holds up other writes', async () => {
  const { editor } = scene;
  const form = fill(await editor.form(idIn('full', 'rake 1'), 'EditInSource'), { Brand: 'Slow' });
  let writes = 0;
  for (const method of ['get', 'edit']) {
    const original = full[method];
    vi.spyOn(full, method).mockImplementation(async (...call) => {
      await scene.item(`meanwhile${writes++}`);
      return original(...call);
    });
  }
  expect(problems(await editor.submit(form))).toEqual([]);
  expect(writes).toBeGreaterThan(1);
});

test('roles and the live-only environment hold', async () => {
  const { editor, approver, shops } = scene;
  expect(action(await page('full', 'hoe', approver), 'EditInSource').IsEnabled).toBe(false);
  const form = fill(await editor.form(idIn('full', 'hoe'), 'EditInSource'), { Brand: 'No' });
  expect(problems(await approver.submit(form))).toEqual(['RoleNeeded']);
  expect(problems(await shops.submit(form))).toEqual(['UnknownSource']);
  expect(rowIds(await level(shops, ''))).toEqual([idIn('plain')]);
  expect(problems(await askTree(editor, idIn('priced')))).toEqual(['RoleNeeded']);
  expect(problems(await searchIn(editor, 'priced', 'rake'))).toEqual(['RoleNeeded']);
  const row = { Name: '', Action: 'DeleteFromSourceRow', EntityId: idIn('full'), ItemId: idIn('priced', 'p') };
  expect(problems(await editor.submit(row))).toEqual(['RoleNeeded']);
  await (await scene.engine.as('pia', 'Pricer')).run(idIn('priced', 'p'), 'EditInSource', { Brand: 'Hers' });
});

test.each(['de-DE', 'fr-FR', 'ja-JP'])('pages and forms render in %s', async (Language) => {
  const api = scene.editor.with({ Language });
  const forms = ['AddSourceEntry', 'AddSourceFolder', 'EditInSource', 'MoveInSource', 'DeleteFromSource'];
  const views = [page('full', ODD, api), ...forms.map((name) => api.form(idIn('full', ODD), name))];
  expect(JSON.stringify(await Promise.all(views))).not.toContain('{{');
});

describe.each([
  ['throws', () => Promise.reject(new Error('password=secret'))],
  ['hangs', () => new Promise(() => undefined)],
  ['returns nonsense', () => ({ items: [{ id: 5 }], count: 'many' })],
])('a provider that %s', (_, failure) => {
  const breakDown = (...methods) => {
    vi.spyOn(console, 'error').mockImplementation(() => undefined);
    for (const method of methods) vi.spyOn(flaky, method).mockImplementation(failure);
  };

  test('takes down only its own branch, and comes back by itself', async () => {
    const { editor } = scene;
    breakDown('children', 'get', 'search');
    const notes = (await level(editor, TOOLS)).ChildViews.map((node) => policy(node, 'TreeNodePolicy').Note);
    expect(notes.slice(-2)).toEqual(['outside', 'unavailable']);
    expect(column(child(await editor.view(TOOLS), 'Sources'), 'Status')).toEqual(['Available', 'Unavailable']);
    const hits = await searchBox(editor, 'rake');
    expect(hits.ChildViews).toHaveLength(10);
    for (const view of [hits, await page('flaky'), await page('flaky', 'e')]) {
      expect(notices(view)[0]).toContain('“flaky” is unavailable');
      expect(JSON.stringify(view)).not.toContain('secret');
    }
    vi.restoreAllMocks();
    expect(column(child(await page('flaky'), 'SourceEntries'), 'Title')).toEqual(['rake afar']);
  });

  test('leaves a write unconfirmed', async () => {
    breakDown('create');
    expect(problems(await scene.editor.attempt(idIn('flaky'), 'AddSourceEntry', { Title: 'X' }))).toEqual([
      'Unconfirmed',
    ]);
  });
});
