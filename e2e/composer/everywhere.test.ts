import { beforeAll, expect, test } from 'vitest';
import { defineSection, text } from '../../src/engine/core/index.ts';
import { runNextJob } from '../../src/engine/core/jobs.ts';
import { catalogSelection, exportProducts } from '../../src/engine/plugins/exports/index.ts';
import { exportArchive } from '../../src/engine/plugins/transfer/index.ts';
import { changesIn, decide, inboxOf } from '../approvals/support.ts';
import { readSheet, saveSheet } from '../sheet/support.ts';
import { importer } from '../spreadsheets/import-support.ts';
import { child, rowIds, values } from '../support/api.ts';
import { CATALOG, TOOLS } from '../support/scene.ts';
import { sync, syncScene } from '../sync/support.ts';
import { freshEngine } from '../transfer/archives.ts';
import { sectionOf, taggedTemplate } from './support.ts';

const scene = syncScene();
scene.options.plugins = [
  {
    name: 'origin',
    terms: {
      en: { views: { Origin: 'Origin' }, properties: { Town: 'Town' }, actions: { EditOrigin: { label: 'Edit' } } },
    },
    sections: [defineSection({ name: 'Origin', pages: ['SellableItem'], fields: { Town: text() } })],
    searchFields: [{ pages: ['SellableItem'], text: (_, { entity }) => [`code${entity.FriendlyId}`] }],
  },
];
const [ADVICE, HEAT, SPARE] = ['Advice', 'Heat', 'Spare'].map((name) => `Composer-Care.${name}`);
const careOf = (id) => sectionOf(scene.editor, `Entity-SellableItem-${id}`, 'Care');
const found = async (term) => rowIds(await scene.editor.search(term));
let care;

beforeAll(async () => {
  care = await taggedTemplate(scene.admin, 'Care');
  await care.add('Advice', 'System.String', { Translatable: 'true', InStorefront: 'true' });
  await care.add('Heat', 'System.Int64');
  await care.run('AddMinMaxPropertyConstraint', { Property: 'Heat', Maximum: '90' });
  await care.add('Spare', 'Reference');
  await care.add('Fibres', 'List', { EntryType: 'System.String' });
  await care.add('Brand');
  await scene.item('coat', { Tags: "['care']" });
  await scene.item('spade');
  await careOf('coat').edit({ Advice: 'Dry flat', Heat: '30', Fibres: '["Merino","Silk"]', Brand: 'Soapy' });
  await careOf('coat')
    .as(scene.editor.with({ Language: 'de-DE' }))
    .edit({ Advice: 'Liegend trocknen' });
});

test('search finds a plugin’s fields and composed ones at once, and follows a definition', async () => {
  const coat = careOf('coat').entityId;
  await scene.editor.run(coat, 'EditOrigin', { Town: 'Biella' });
  for (const term of ['biella', 'codecoat', 'liegend', 'merino']) expect(await found(term), term).toEqual([coat]);
  await care.run('EditProperty', [{ Property: 'Fibres' }, { Searchable: 'false' }]);
  while (await runNextJob(await scene.engine.engine.systemContext()));
  expect([await found('merino'), await found('liegend')]).toEqual([[], [coat]]);
});

test('sheets have the columns, locked where the section is lacking', async () => {
  const spade = careOf('spade').entityId;
  await scene.admin.run(spade, 'AddChildView', { Name: 'Blade' });
  await sectionOf(scene.admin, spade, 'Blade').add('Steel');
  const { rows } = await readSheet(scene.editor, TOOLS);
  const [coatRow, spadeRow] = ['coat', 'spade'].map((id) => rows.find(({ Values }) => Values.Id === id));
  const STEEL = 'Composer-Blade.Steel';
  expect([coatRow.Values[HEAT], Object.keys(coatRow.Locked), spadeRow.Locked[HEAT]]).toEqual([
    '30',
    [STEEL],
    'Heat does not apply to this row.',
  ]);
  const results = await saveSheet(scene.editor, [
    ...[{ [HEAT]: '91' }, { [SPARE]: 'Entity-SellableItem-none' }, { [HEAT]: '40' }].map((cells) => [coatRow, cells]),
    ...[{ [HEAT]: '40' }, { [STEEL]: 'Boron' }].map((cells) => [spadeRow, cells]),
  ]);
  expect(results.map(({ Outcome }) => Outcome)).toEqual(['failed', 'failed', 'saved', 'failed', 'saved']);
  const translating = await readSheet(scene.editor, TOOLS, { Language: 'de-DE' }, 'TranslationSheet');
  expect(translating.rows.map(({ Values }) => Values['Composer-Care@de-DE.Advice'])).toContain('Liegend trocknen');
});

test('an export comes back unchanged, and imports and syncs check what they write', async () => {
  const ctx = await scene.engine.engine.systemContext();
  const mia = importer(scene.engine);
  const { bytes } = await exportProducts(ctx, await catalogSelection(ctx), 'csv');
  expect(Buffer.from(bytes).toString()).toContain('Liegend trocknen');
  expect(await mia.import(bytes)).toMatchObject({ updated: 0, errors: [], warnings: [] });

  const lines = [
    'Id,Name,Heat,Spare,Tags',
    'scarf,Scarf,20,,care',
    'rake,Rake,20,,',
    'sock,Sock,20,Entity-SellableItem-none,care',
  ];
  const { errors } = await mia.import(lines.join('\n'), { catalog: 'Garden' });
  expect(errors.map(({ line, column }) => `${line} ${column}`).sort()).toEqual(['3 Heat', '4 Spare']);
  expect(values(await careOf('scarf').view()).Heat).toBe('20');

  scene.write('1.csv', `Change,Item,${ADVICE},Heat`, 'update item,scarf,Do not wring,', 'update item,scarf,,91');
  expect((await sync({ ...scene.engine, ctx })).errors).toEqual(['1.csv:3:Heat:TooLarge']);
  expect(values(await careOf('scarf').view()).Advice).toBe('Do not wring');
});

test('values and own sections survive a Sitecore archive', async () => {
  const pot = await scene.item('pot');
  await scene.admin.run(pot, 'AddChildView', { Name: 'Glaze' });
  const glaze = sectionOf(scene.admin, pot, 'Glaze');
  await glaze.add('Shade', 'System.String', { Translatable: 'true' });
  await glaze.as(scene.admin.with({ Language: 'fr-FR' })).edit({ Shade: 'Bleu' });
  const { bytes } = await exportArchive(scene.engine.ctx);
  const other = await freshEngine();
  expect(await other.import(bytes)).toMatchObject({ warnings: [] });
  expect(await other.import(bytes)).toMatchObject({ updated: 0 });
  const valuesIn = ({ Components }) => Components.filter(({ Type }) => Type.startsWith('Composer'));
  for (const id of ['coat', 'pot'])
    expect(valuesIn(await other.find(careOf(id).entityId))).toEqual(valuesIn(await scene.find(id)));
});

test('the storefront gets only the fields that are given to it', async () => {
  for (const id of [CATALOG, TOOLS, careOf('coat').entityId]) await scene.admin.publish(id);
  const { body } = await scene.admin
    .with({ Language: 'de-DE' })
    .send('GET', '/storefront/product?path=/garden/tools/coat');
  expect(body.sections).toEqual({ 'Composer-Care': { Advice: 'Liegend trocknen' } });
});

test('the inbox shows a composed change under its label, and approving it makes it live', async () => {
  const hat = await scene.liveItem('hat', { Tags: "['care']" });
  await careOf('hat').edit({ Heat: '40' });
  await scene.editor.promote(hat, 'AwaitingApproval');
  const queue = await inboxOf(scene.approver, { Term: 'hat' });
  expect(changesIn(child(queue, 'Changes'))).toEqual([['Heat', '', '40']]);
  expect(await decide(scene.approver, queue, 'approve')).toEqual(['']);
  expect(values(await careOf('hat').as(scene.shops).view()).Heat).toBe('40');
});
