import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import * as core from '../../src/engine/core/index.ts';
import { action, child, choices, notices, policy, problems, property, value, values } from '../support/api.ts';
import { startEngine } from '../support/engine.ts';
import { CATALOG, sharedScene } from '../support/scene.ts';

const onItems = { pages: ['SellableItem'], roles: ['Merchandiser'] };

const warranty = core.defineSection({
  ...onItems,
  name: 'Warranty',
  rank: 150,
  component: 'WarrantyComponent',
  action: 'EditWarranty',
  fields: {
    Months: core.integer({ min: 1, max: 120 }),
    Terms: core.text({ translatable: true }),
    Starts: core.day(),
    Reviewed: core.instant(),
  },
  check(_, { Months, Terms }) {
    if (Terms && !Months) throw core.refuseValue('Months', 'values.Required', { label: 'Months' });
  },
});

const pick = (...names) =>
  core.choice(
    names.map((Name) => ({ Name, DisplayName: Name })),
    { required: true },
  );
const pickMetal = core.defineStep({ name: 'PickMetal', form: () => ({ fields: { Metal: pick('Brass', 'Steel') } }) });
const pickFinish = core.defineStep({
  name: 'PickFinish',
  after: pickMetal,
  form: (_ctx, _subject, { earlier }) => ({ fields: { Finish: pick(earlier.Metal === 'Brass' ? 'Aged' : 'Matt') } }),
});
const engrave = core.defineAction({
  ...onItems,
  name: 'Engrave',
  view: 'Engrave',
  effect: 'edit',
  after: pickFinish,
  offers: [{ panel: 'Warranty' }],
  form: () => ({ fields: { Terms: core.text({ required: true }) } }),
  run(_, { entity }, { earlier, values }) {
    entity.Brand = `${earlier.Metal}/${earlier.Finish}/${values.Terms}`;
  },
});

const note = (name, more) => ({
  name,
  when: (_, { subject }) => subject.page === 'Catalog',
  run: (_, { view }) => void view.Policies.push(core.notice(name)),
  ...more,
});

const vetoAfterSave = core.addBlock(core.saveEntity, {
  name: 'Test.Veto',
  run(_, { entity }) {
    if (entity.Brand === 'Vetoed') throw core.refuse('invalid', 'messages.Veto');
  },
});

const labels = (...names) => Object.fromEntries(names.map((name) => [name, name]));
const base = {
  name: 'base',
  dependsOn: ['catalog'],
  sections: [warranty],
  actions: [engrave],
  blocks: [...['Kept', 'Replaced', 'Removed'].map((name) => core.addBlock(core.getView, note(name))), vetoAfterSave],
  terms: {
    en: {
      views: labels('Warranty'),
      properties: labels('Months', 'Terms', 'Starts', 'Reviewed', 'Metal', 'Finish'),
      actions: { EditWarranty: { label: 'Edit warranty' }, Engrave: { label: 'Engrave' } },
      messages: labels('Veto'),
    },
  },
};
const tweaks = {
  name: 'tweaks',
  dependsOn: ['base'],
  blocks: [
    core.addBlock(core.getView, note('Before'), { before: 'Kept' }),
    core.addBlock(core.getView, note('After', { switchedOffBy: 'IgnoreAfter' }), { after: 'Kept' }),
    core.replaceBlock(core.getView, 'Replaced', note('Replacement')),
    core.removeBlock(core.getView, 'Removed'),
  ],
};

// Out of order on purpose: dependsOn decides.
const scene = sharedScene({ plugins: [tweaks, base] });

describe('one declared section', () => {
  test('yields a panel, a form, translation and a diff', async () => {
    const id = await scene.liveItem('covered');
    await scene.editor.run(id, 'EditWarranty', { Months: '24' });

    const page = await scene.editor.view(id);
    expect(page.ChildViews.slice(0, 2).map((panel) => panel.Name)).toEqual(['Details', 'Warranty']);
    expect(value(child(page, 'Warranty'), 'Months')).toBe('24');
    const months = property(await scene.editor.form(id, 'EditWarranty'), 'Months');
    expect(policy(months, 'MinMaxValuePolicy')).toMatchObject({ MinAllow: 1, MaxAllow: 120 });
    const translation = await scene.editor.form(id, 'LocalizeProperty', { viewName: 'Warranty' });
    expect(choices(translation, 'LocalizableProperty')).toEqual(['Terms']);
    const diff = child(await scene.editor.form(id, 'PromoteToNextState'), 'Changes');
    expect(diff.ChildViews.map(values)).toEqual([{ Before: '', After: '24' }]);
  });

  test.each([
    [{ Months: '121' }, 'Months can be at most 120.'],
    [{ Months: '1.5' }, 'Months must be a whole number.'],
    [{ Starts: '2027-02-29' }, 'Starts is not a valid date.'],
    [{ Reviewed: '9999-12-31T23:00-05:00' }, 'Reviewed is not a valid date.'],
    [{ Terms: 'Parts only' }, 'Months is required.'],
  ])('checks %j', async (entered, Text) => {
    const { Messages } = await scene.editor.attempt(await scene.item(Text), 'EditWarranty', entered);
    expect(Messages).toMatchObject([{ Text }]);
  });

  test('keeps a day a day and an instant in place, however they are spelled', async () => {
    const id = await scene.item('dated');
    await scene.editor.run(id, 'EditWarranty', {
      Starts: '2020-08-02T00:00+12:00',
      Reviewed: '2021-03-09T21:05+07:00',
    });
    const again = await scene.editor.run(id, 'EditWarranty', { Reviewed: '03/09/2021 14:05:00 +00:00' });

    expect(again.Models).toEqual([]);
    expect(values(await scene.editor.view(id, 'Warranty'))).toMatchObject({
      Starts: '2020-08-02',
      Reviewed: '2021-03-09T14:05:00.0000000+00:00',
    });
  });
});

test('a three-step action carries its earlier answers, and checks them again', async () => {
  const id = await scene.item('plaque');
  const button = action(await scene.editor.view(id, 'Warranty'), 'Engrave');
  const first = policy(button, 'MultiStepActionPolicy').FirstStep.Name;
  const run = (last) => scene.editor.attempt(id, first, [{ Metal: 'Brass' }, { Finish: 'Aged' }, last]);

  expect(problems(await run({ Metal: 'Steel', Terms: 'Hi' }))).toEqual(['Finish: InvalidOrMissingPropertyValue']);
  await run({ Terms: 'Hi' });
  expect(value(await scene.editor.view(id, 'Details'), 'Brand')).toBe('Brass/Aged/Hi');
});

test('blocks are added, replaced, removed, and switched off by PolicyKeys', async () => {
  expect(notices(await scene.editor.view(CATALOG))).toEqual(['Before', 'Kept', 'After', 'Replacement']);
  const switchedOff = await scene.editor.with({ PolicyKeys: 'Kept | ignoreafter' }).view(CATALOG);
  expect(notices(switchedOff)).toEqual(['Before', 'Kept', 'Replacement']);
});

test('a block that refuses late takes back the document, its history and its index', async () => {
  const id = await scene.liveItem('atomic');
  const before = await scene.editor.view(id);
  expect(problems(await scene.editor.attempt(id, 'EditSellableItem', { Brand: 'Vetoed' }))).toEqual(['Veto']);
  expect(await scene.editor.view(id)).toEqual(before);
  expect((await scene.editor.search('vetoed')).ChildViews).toEqual([]);
});

test.each([
  ['tweaks needs the plugin base', [tweaks]],
  ['base → tweaks → base', [{ ...base, dependsOn: ['tweaks'] }, tweaks]],
  ['has no block Kept', [{ ...tweaks, dependsOn: [] }]],
  ['Engrave on SellableItem is declared twice', [base, { name: 'twin', actions: [engrave] }]],
])('start-up stops and says: %s', async (message, plugins) => {
  await expect(startEngine({ plugins, data: scene.engine.data })).rejects.toThrow(message);
});

describe('the shipped plugins', () => {
  const root = 'src/engine/plugins';
  const read = (...path) => readFileSync(join(root, ...path), 'utf8');
  const names = readdirSync(root).filter((name) => existsSync(join(root, name, 'index.ts')));

  test.each(names)('%s lists in dependsOn every plugin that it imports', (name) => {
    const files = readdirSync(join(root, name), { recursive: true }).filter((file) => /(?<!\.test)\.ts$/.test(file));
    const source = files.map((file) => read(name, file)).join('\n');
    const declared = /dependsOn: \[(.*?)\]/s.exec(source)?.[1] ?? '';
    const imported = names.filter((other) => other !== name && source.includes(`../${other}/index.ts'`));
    expect(imported.filter((other) => !declared.includes(`'${other}'`))).toEqual([]);
  });
});
