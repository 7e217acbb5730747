import { expect, test } from 'vitest';
import { defineSection, integer, refuseValue } from '../../src/engine/core/index.ts';
import { action, notices, property } from '../support/api.ts';
import { skipsBulk } from '../support/databases.ts';
import { CATALOG, Scene, sharedScene, TOOLS } from '../support/scene.ts';
import { amount, NAME, readSheet, saveSheet, stockCategory, USD } from './support.ts';

const warranty = defineSection({
  ...{ name: 'Warranty', pages: ['SellableItem'], rank: 650, component: 'WarrantyComponent' },
  ...{ roles: ['Pricer'], action: 'EditWarranty', fields: { Years: integer({ max: 10 }) } },
  async check(ctx, { Years }, { entity }) {
    await ctx.store.entities.heads(entity.Id);
    if (Years === 7) throw refuseValue('Years', 'values.NotWhole', { label: 'Years' });
  },
});
const terms = {
  en: { views: { Warranty: 'Warranty' }, properties: { Years: 'Years' }, actions: { EditWarranty: { label: 'Edit' } } },
};
const scene = sharedScene({ plugins: [{ name: 'warranty', sections: [warranty], terms }] });

const outcomes = (results) => results.map(({ Outcome }) => Outcome);
const versions = async (id) => (await scene.engine.store.entities.heads(id)).length;
async function freshSheet(name, count) {
  const { id, items } = await stockCategory(scene.engine, name, count);
  return { id, items, ...(await readSheet(scene.editor, id)) };
}

test('a changed live item starts a draft, a failed row stops no other, and an untouched row makes no version', async () => {
  const { id, items, rows, columns } = await freshSheet('Mixed', 4);
  expect(columns.slice(0, 3)).toEqual([NAME, 'Id', USD]);
  const results = await saveSheet(scene.editor, [
    [rows[0], { [USD]: '3.129', [NAME]: 'Half written' }],
    [rows[1], { [USD]: '12.5' }],
    [rows[2], { [USD]: '5' }],
    [rows[3], { [USD]: '' }],
  ]);
  expect(outcomes(results)).toEqual(['failed', 'saved', 'unchanged', 'saved']);
  expect(results[0].Messages).toEqual([{ Column: USD, Text: expect.stringContaining('2') }]);
  expect(await Promise.all(items.map(versions))).toEqual([1, 2, 1, 2]);
  expect((await readSheet(scene.editor, id)).rows.map(amount)).toEqual(['5.00', '12.50', '5.00', undefined]);
});

test('a conflict gives the other value and the counter with which the row can be saved', async () => {
  const { id, rows } = await freshSheet('Clash', 1);
  await saveSheet(scene.admin, [[rows[0], { [NAME]: 'Theirs' }]]);
  const [result] = await saveSheet(scene.editor, [[rows[0], { [NAME]: 'Mine' }]]);
  expect(result).toMatchObject({ Outcome: 'conflict', Current: { [NAME]: 'Theirs' } });
  await saveSheet(scene.editor, [[{ ...rows[0], Version: result.Version }, { [NAME]: 'Mine' }]]);
  expect((await readSheet(scene.editor, id)).rows[0].Label).toBe('Mine');
});

test('a plugin’s field is a column with its own roles and checks', async () => {
  const { rows, view } = await freshSheet('Plugged', 1);
  expect(property(view, 'Warranty.Years').IsReadOnly).toBe(true);
  const save = async (api, years) => (await saveSheet(api, [[rows[0], { 'Warranty.Years': years }]]))[0];
  expect((await save(scene.editor, '2')).Messages[0].Text).toContain('Pricer');
  for (const years of ['11', '7']) expect((await save(scene.admin, years)).Messages[0].Column).toBe('Warranty.Years');
  expect((await save(scene.admin, '2')).Outcome).toBe('saved');
});

test('a doubtful value is saved with its section’s warning', async () => {
  const { rows } = await freshSheet('Doubted', 1);
  const [result] = await saveSheet(scene.editor, [[rows[0], { 'SellableItemPricing.PriceCardName': 'Later' }]]);
  expect(result).toMatchObject({ Outcome: 'saved', Messages: [{ Text: expect.stringContaining('Later') }] });
});

test('variants save together; with one added and one deleted meanwhile, the others keep their data', async () => {
  const item = await scene.liveItem('boot');
  for (const VariantId of ['one', 'two']) await scene.editor.run(item, 'AddSellableItemVariant', { VariantId });
  await scene.admin.publish(item);
  const before = (await readSheet(scene.editor, item)).rows;
  const results = await saveSheet(
    scene.editor,
    before.map((row, index) => [row, { [USD]: `${index + 1}` }]),
  );
  expect(results.map(({ Version }) => Number(Version))).toEqual(before.map(({ Version }) => Number(Version) + 1));

  await scene.editor.run(item, 'AddSellableItemVariant', { VariantId: 'three' });
  await scene.editor.run(item, 'DeleteSellableItemVariant', {}, { itemId: 'two' });
  const [, third] = (await readSheet(scene.editor, item)).rows;
  const changes = [
    [{ ...third, ItemId: 'two' }, { [USD]: '9' }],
    [third, { [USD]: '3' }],
  ];
  expect(outcomes(await saveSheet(scene.editor, changes))).toEqual(['failed', 'saved']);
  const { rows } = await readSheet(scene.editor, item);
  expect(rows.map((row) => `${row.ItemId} ${amount(row)}`)).toEqual(['one 1.00', 'three 3.00']);
});

test('submitting moves a draft one step, and never approves it, even for an administrator', async () => {
  const { id, rows } = await freshSheet('Sent', 1);
  const [first] = await saveSheet(scene.admin, [[rows[0], { [USD]: '6' }]], true);
  const [second] = await saveSheet(scene.admin, [[first, {}]], true);
  expect([first.IsSubmitted, second.IsSubmitted]).toEqual([true, false]);
  expect((await readSheet(scene.editor, id)).rows[0].Values.Status).toBe('Awaiting approval');
});

test('where the first step publishes, the draft is saved and stays a draft', async () => {
  const own = new Scene();
  const states = [{ name: 'Draft' }, { name: 'Approved', publishes: true }];
  const commands = [{ name: 'Approve', from: 'Draft', to: 'Approved', role: 'Merchandiser' }];
  await own.start({
    settings: { workflows: { definitions: [{ name: 'DefaultCommerceWorkflow', states, commands }] } },
  });
  try {
    const item = await own.item('rake');
    const [result] = await saveSheet(
      own.editor,
      [[(await readSheet(own.editor, TOOLS)).rows[0], { [USD]: '6' }]],
      true,
    );
    expect(result).toMatchObject({
      Outcome: 'saved',
      IsSubmitted: false,
      Messages: [{ Text: expect.stringContaining('live') }],
    });
    expect(await own.engine.store.entities.find(item, 'live')).toBeUndefined();
  } finally {
    await own.engine.stop();
  }
});

test('roles, the live environment and bad input are refused', async () => {
  const { id, items, rows } = await freshSheet('Closed', 1);
  const refused = [
    [scene.approver, rows[0], { [USD]: '1' }],
    ...[{ 'Details.ProductId': 'x' }, { Nonsense: 'x' }, { [NAME]: '' }, { 'Details@en.DisplayName': '' }].map(
      (values) => [scene.editor, rows[0], values],
    ),
    ...[id, 'Entity-SellableItem-gone'].map((EntityId) => [scene.editor, { ...rows[0], EntityId }, { [NAME]: 'x' }]),
  ];
  for (const [api, row, values] of refused) expect(outcomes(await saveSheet(api, [[row, values]]))).toEqual(['failed']);
  expect((await scene.shops.send('POST', '/api/SaveSheet', { Rows: [] })).status).toBe(403);
  expect((await scene.editor.send('POST', '/api/SaveSheet', { Rows: [{}] })).status).toBe(400);
  const stranger = await scene.engine.as('sam');
  for (const entityId of [id, '']) expect((await stranger.request(entityId, 'Sheet')).status).toBe(403);
  expect(await versions(items[0])).toBe(1);
});

test.skipIf(skipsBulk)('a long list is cut and says so, and a search reaches the rest', async () => {
  const { id } = await stockCategory(scene.engine, 'Long', 1001, { live: false });
  const { rows, view } = await readSheet(scene.editor, id);
  expect([rows.length, notices(view)]).toEqual([1000, [expect.stringContaining('first 1,000 rows')]]);
  expect(action(await scene.editor.search('Long-1001'), 'OpenSheet').EntityView).toContain('Term=Long-1001');
  for (const from of [id, ''])
    expect((await readSheet(scene.editor, from, { Term: 'long-1001' })).rows.map(({ Label }) => Label)).toEqual([
      'Long-1001',
    ]);
});

test('two languages are filled, and the blank third falls back and stores nothing', async () => {
  const item = await scene.item('hoe');
  const translated = (Language, OnlyMissing = 'false') =>
    readSheet(scene.editor, CATALOG, { Language, OnlyMissing, Term: 'hoe' }, 'TranslationSheet');
  const { rows, columns } = await translated('de-DE');
  expect(columns.slice(0, 2)).toEqual(['Details@en.DisplayName', 'Details@de-DE.DisplayName']);
  const values = {
    'Details@de-DE.DisplayName': 'Hacke',
    'Details@fr-FR.DisplayName': 'hoe',
    'Details@ja-JP.DisplayName': ' ',
  };
  const [saved] = await saveSheet(scene.editor, [[rows[0], values]]);
  const stored = async () => (await scene.engine.store.entities.find(item, 'latest')).Translations;
  expect(await stored()).toEqual({ DisplayName: { 'de-DE': 'Hacke', 'fr-FR': 'hoe' } });
  expect((await scene.editor.with({ Language: 'ja-JP' }).view(item)).DisplayName).toBe('hoe');
  expect((await translated('de-DE', 'true')).rows).toHaveLength(0);
  expect((await translated('ja-JP', 'true')).rows).toHaveLength(1);
  await saveSheet(scene.editor, [[saved, { 'Details@de-DE.DisplayName': '' }]]);
  expect(await stored()).toEqual({ DisplayName: { 'fr-FR': 'hoe' } });
});

test.each(['de-DE', 'fr-FR', 'ja-JP'])('both pages render in %s', async (Language) => {
  for (const viewName of ['Sheet', 'TranslationSheet'])
    expect(JSON.stringify(await scene.editor.with({ Language }).view(TOOLS, viewName))).not.toContain('{{');
});
