import { expect, test } from 'vitest';
import { inTransaction, runPipeline } from '../../src/engine/core/index.ts';
import { listDefinitionKinds } from '../../src/engine/plugins/definitions/index.ts';
import { changesIn, historyOf } from '../approvals/support.ts';
import {
  action,
  child,
  column,
  fill,
  notices,
  policy,
  problems,
  property,
  rowIds,
  translations,
  values,
} from '../support/api.ts';
import { CATALOG, sharedScene } from '../support/scene.ts';
import { FULL_NAMES, sectionOf, taggedTemplate, withRows } from './support.ts';

const scene = sharedScene();
const template = (...given) => taggedTemplate(scene.admin, ...given);
const taggedItem = async (id, name) =>
  sectionOf(scene.editor, await scene.item(id, { Tags: `['${name.toLowerCase()}']` }), name);
const actionsOf = (view) => policy(view, 'ActionsPolicy').Actions.map(({ Name }) => Name);
const diffOf = async (id) => changesIn(child(await scene.editor.form(id, 'PromoteToNextState'), 'Changes'));
const [RANGE, OPTIONS] = ['AddMinMaxPropertyConstraint', 'AddSelectionOptionPropertyConstraint'];

test('the stock types and constraints, in their stock forms', async () => {
  const energy = await template('Energy');
  const types = ['String', 'Decimal', 'Int64', 'DateTimeOffset', 'Boolean'];
  for (const type of types) await energy.add(type, `System.${type}`);
  await energy.run(RANGE, { Property: 'Decimal', Minimum: '0.5', Maximum: '10' });
  await energy.run(
    OPTIONS,
    withRows({ Property: 'String' }, [{ OptionValue: 'A', OptionName: 'Best' }, { OptionValue: 'B' }]),
  );
  const refused = [
    await energy.attempt(RANGE, { Property: 'DateTimeOffset', Minimum: '1' }),
    await energy.attempt(RANGE, { Property: 'Int64', Minimum: '2', Maximum: '1' }),
    await energy.attempt(OPTIONS, withRows({ Property: 'Decimal' }, [{ OptionValue: '11' }])),
    ...(await Promise.all(
      ['string', 'Version', 'a.b'].map((Name) => energy.attempt('AddProperty', { Name, PropertyType: 'Money' })),
    )),
    await energy.attempt('AddProperty', { Name: 'Cost', PropertyType: 'Money', Translatable: 'true' }),
  ];
  expect(refused.flatMap(problems)).toEqual([
    ...['Property: NeedsNumber', 'Maximum: RangeOutOfOrder', 'OptionValue: InvalidOrMissingPropertyValue'],
    ...[
      'Name: EntityExists',
      'Name: ReservedName',
      'Name: AlphanumericOnly_NameValidationError',
      'Translatable: NotTranslatable',
    ],
  ]);

  const lamp = await taggedItem('lamp', 'Energy');
  const wrong = await lamp.attempt('EditView', { String: 'C', Decimal: '10.01', Int64: '1.5', Boolean: 'maybe' });
  expect(wrong.Messages.map(({ PropertyName }) => PropertyName)).toEqual(['String', 'Decimal', 'Int64', 'Boolean']);
  await lamp.edit({ String: 'best', Decimal: '0.50', Int64: '9007199254740991', Boolean: 'true' });
  const view = await lamp.view();
  expect(values(view)).toMatchObject({ String: 'A', Decimal: '0.50', Int64: '9007199254740991', Boolean: 'true' });
  expect(view.Properties.map(({ OriginalType }) => OriginalType)).toEqual(types.map((type) => `System.${type}`));
  expect(column(await energy.view(), 'Rules').slice(0, 2)).toEqual([
    'Options: Best (A), B',
    'At least 0.5 · At most 10',
  ]);
});

test('a list of groups, and a reference that must lead somewhere', async () => {
  const kit = await template('Kit');
  const members = [
    { MemberName: 'Part', MemberType: 'Reference', MemberRequired: 'true' },
    { MemberName: 'Count', MemberType: 'System.Int64' },
  ];
  await kit.run('SelectPropertyType', [{ Kind: 'List', EntryKind: 'Group' }, withRows({ Name: 'Parts' }, members)]);
  for (const type of ['MultiLine', 'RichText', 'Money', 'Day', 'Image', 'Reference', 'Links'])
    await kit.add(type, type);
  const box = await taggedItem('box', 'Kit');
  const parts = (Part) => JSON.stringify([{ Part, Count: '2' }]);
  expect(problems(await box.attempt('EditView', { Parts: parts('Entity-SellableItem-none') }))).toEqual([
    'Parts: NoSuchTarget',
  ]);
  await box.edit({ Parts: parts(box.entityId), Money: '4.5' });
  expect(JSON.parse(values(await box.view()).Parts)).toEqual(JSON.parse(parts(box.entityId)));
});

test('links by type and by item definition, each with the editors of its page', async () => {
  const { admin, editor, approver, engine } = scene;
  const [notes, sizing] = [await template('Notes'), await template('Sizing')];
  for (const section of [notes, sizing]) await section.add('Note');
  await admin.run(notes.entityId, 'LinkTemplateToEntities', {
    [FULL_NAMES.variant]: 'true',
    [FULL_NAMES.priceBook]: 'true',
  });
  const shirt = await scene.item('shirt');
  await editor.run(shirt, 'AddSellableItemVariant', { VariantId: 'S' });
  const small = sectionOf(editor, shirt, 'Notes', 'S');
  await small.edit({ Note: 'Narrow' });
  expect([values(await small.view()), await sectionOf(editor, shirt, 'Notes').view()]).toEqual([
    { Note: 'Narrow' },
    undefined,
  ]);
  expect(actionsOf(await small.view())).toEqual(['EditView']);
  expect(action(await small.as(approver).view(), 'EditView').IsEnabled).toBe(false);

  const pricer = await engine.as('pia', 'Pricer');
  const [book] = (await pricer.run('', 'AddPriceBook', { Name: 'Book', DisplayName: 'Book' })).Models;
  await sectionOf(pricer, book.EntityId, 'Notes').edit({ Note: 'Net' });
  const closed = [
    approver.request(shirt, '', { forAction: 'EditView', itemId: 'S|Composer-Notes' }),
    editor.request(shirt, '', { forAction: 'AddChildView' }),
    editor.request('', 'ComposerDashboard'),
    editor.request(notes.entityId),
  ];
  expect((await Promise.all(closed)).map(({ status }) => status)).toEqual([403, 403, 403, 403]);

  await editor.run(CATALOG, 'EditItemDefinitions', { Definitions: "['Clothing','Tool']" });
  await admin.run(sizing.entityId, 'AssociateComposerTemplateToItemDefinitions', [
    { Catalog: 'Garden' },
    { Clothing: 'true' },
  ]);
  expect(await sectionOf(editor, shirt, 'Sizing').view()).toBeUndefined();
  await editor.run(shirt, 'ManageItemDefinitions', { 'ItemDefinition-Garden': 'Clothing' });
  expect(values(await sectionOf(editor, shirt, 'Sizing').view())).toEqual({ Note: '' });
});

test('labels stay text in every language, also in history once the field is gone', async () => {
  const DisplayName = '{{max, number}} $t(views.History): a.b';
  const odd = await template('Odd', { ViewDisplayName: 'Details' });
  await odd.add('Type', 'System.Int64', { DisplayName });
  await odd.run(RANGE, { Property: 'Type', Maximum: '3' });
  await odd.run('EditProperty', [{ Property: 'Type' }, { 'DisplayName-de-DE': 'Art' }]);
  const thing = await taggedItem('thing', 'Odd');
  expect((await thing.attempt('EditView', { Type: '4' })).Messages[0].Text).toBe(`${DisplayName} can be at most 3.`);
  await thing.edit({ Type: '2' });
  expect(property(await thing.as(scene.editor.with({ Language: 'de-DE' })).view(), 'Type').DisplayName).toBe('Art');
  await scene.admin.run('', 'RemoveTemplate', {}, { itemId: odd.entityId });
  expect(await historyOf(scene.editor, thing.entityId)).toContain(`Changed: ${DisplayName}`);
  expect(problems(await scene.admin.attempt('', 'CreateTemplate', { Name: 'X', ViewName: 'details' }))).toEqual([
    'ViewName: ReservedName',
  ]);
});

test('values outlive a link and a field, and removing warns with their number', async () => {
  const care = await template('Care');
  for (const name of ['Wash', 'Unused']) await care.add(name);
  const [coat, hat, cap] = [
    await taggedItem('coat', 'Care'),
    await taggedItem('hat', 'Care'),
    await taggedItem('cap', 'Care'),
  ];
  for (const item of [coat, hat, cap]) await item.edit({ Wash: 'Cold' });
  await cap.edit({ Wash: '' });
  await scene.editor.run(coat.entityId, 'EditSellableItem', { Tags: '[]' });
  expect(await coat.view()).toBeUndefined();
  await scene.editor.run(coat.entityId, 'EditSellableItem', { Tags: "['CARE']" });
  expect(values(await coat.view()).Wash).toBe('Cold');

  await care.run('RemoveProperty', { Property: 'Unused' });
  const [asking] = (await care.run('RemoveProperty', { Property: 'Wash' })).Models;
  const forms = [asking, await care.form('RemoveView'), await scene.admin.form(care.entityId, 'RemoveTemplate')];
  for (const form of forms) expect(notices(form).join()).toContain('2 items or other records hold values');
  expect(rowIds(await care.view())).toEqual(['Wash']);
  await scene.admin.submit(asking);
  await care.add('Wash', 'Money');
  expect(values(await coat.view())).toEqual({ Wash: '' });
  await care.run('RemoveProperty', { Property: 'Wash' });
  await care.add('Wash');
  expect(values(await coat.view())).toEqual({ Wash: 'Cold' });
});

test('a section of one entity is in its draft, and can become a template', async () => {
  const { admin, editor, shops, engine } = scene;
  const [vase, jug] = [await scene.liveItem('vase'), await scene.item('jug')];
  const sectionCount = () => engine.engine.services.registry.all('sections').length;
  const before = sectionCount();
  await admin.run(vase, 'AddChildView', { Name: 'Story' });
  const story = sectionOf(admin, vase, 'Story');
  await story.add('Maker', 'System.String', { Translatable: 'true' });
  await story.as(editor).edit({ Maker: 'Potter' });
  const view = await story.as(editor).view();
  const { Name, EntityView: viewName } = policy(action(view, 'LocalizeProperty'), 'MultiStepActionPolicy').FirstStep;
  await editor.run(vase, Name, [{ LocalizableProperty: 'Maker' }, translations({ 'de-DE': 'Töpfer' })], {
    viewName,
    itemId: view.ItemId,
  });
  expect([sectionCount(), await story.as(shops).view()]).toEqual([before, undefined]);
  expect((await diffOf(vase)).map((change) => change[2])).toEqual([
    'Potter',
    'Töpfer',
    'Story',
    'Maker · Text · Translatable',
  ]);
  await admin.publish(vase);
  expect(values(await story.as(shops.with({ Language: 'de-DE' })).view())).toEqual({ Maker: 'Töpfer' });
  expect(rowIds(await shops.search('töpfer'))).toEqual([vase]);

  const [made] = (await story.run('MakeTemplate', { Name: 'Stories' })).Models;
  await admin.run(jug, 'AddChildViewFromTemplate', { Template: 'Stories' });
  expect(values(await sectionOf(editor, jug, 'Story').view())).toEqual({ Maker: '' });
  await sectionOf(admin, made.EntityId, 'Story').add('Year', 'System.Int64');
  await admin.run(made.EntityId, 'LinkTemplateToEntities', { [FULL_NAMES.item]: 'true' });
  expect(values(await story.view())).toEqual({ Maker: 'Potter', Year: '' });
  await admin.run(made.EntityId, 'RemoveTemplate');

  expect(notices(await story.form('RemoveView')).join()).toContain('deleted too');
  await story.run('RemoveView');
  expect([await story.view(), values(await story.as(shops).view())]).toEqual([undefined, { Maker: 'Potter' }]);
});

test('templates move as definitions, which cannot retype a field under its values', async () => {
  const fit = await template('Fit');
  await fit.add('Cut');
  await (await taggedItem('jeans', 'Fit')).edit({ Cut: 'Slim' });
  const ctx = await scene.engine.engine.systemContext();
  const kind = (await runPipeline(ctx, listDefinitionKinds, { kinds: [] })).kinds.find(
    ({ name }) => name === 'templates',
  );
  const { Fit } = await kind.read(ctx);
  const write = (name, Fields, Name = name) =>
    inTransaction(ctx, (inner) =>
      kind.write(inner, name, { ...Fit, Sections: [{ ...Fit.Sections[0], Name, Fields }] }),
    );
  const [cut] = Fit.Sections[0].Fields;
  expect(cut).toEqual({ Name: 'Cut', DisplayName: 'Cut', Type: 'System.String' });
  await expect(write('Fit', [{ ...cut, Type: 'Day' }])).rejects.toThrow('FieldInUse');
  await expect(write('Bad', [{ ...cut, Type: 'List' }])).rejects.toThrow('Cut: Entry');
  await expect(write('Twin', [cut], 'Fit')).rejects.toThrow('SectionExists');
  await write(
    'Full',
    Array.from({ length: 50 }, (_, index) => ({ ...cut, Name: `F${index}` })),
  );
  const full = sectionOf(scene.admin, 'Entity-ComposerTemplate-Full', 'Full');
  expect(problems(await full.attempt('AddProperty', { Name: 'More', PropertyType: 'Day' }))).toEqual(['TooManyFields']);
});

test.each(['en', 'de-DE', 'fr-FR', 'ja-JP'])('every form of a template opens in %s', async (Language) => {
  const api = scene.admin.with({ Language });
  const name = `In ${Language.slice(0, 2)}`;
  const section = await taggedTemplate(api, name);
  await section.add('Count', 'System.Int64');
  const forms = [await api.view('', 'ComposerDashboard'), await api.form('', 'ClearTemplates')];
  for (const panel of (await api.view(section.entityId)).ChildViews) {
    for (const button of policy(panel, 'ActionsPolicy').Actions.filter(({ IsEnabled }) => IsEnabled)) {
      const { Name } = policy(button, 'MultiStepActionPolicy')?.FirstStep ?? button;
      const form = await api.form(section.entityId, Name, { itemId: panel.ItemId });
      const asked = form.Properties.find((it) => it.Name.endsWith('Property'));
      forms.push(form);
      if (asked && Name !== button.Name)
        forms.push((await api.submit(fill(form, { [asked.Name]: 'Count' }))).Models[0]);
    }
  }
  expect(forms.map((form) => form.Action)).toEqual(
    expect.arrayContaining([RANGE, OPTIONS, 'EditProperty', 'RenameView']),
  );
  expect(JSON.stringify(forms)).not.toMatch(/\{\{|\\u0001/);
  await api.run('', 'ClearTemplates');
  expect(rowIds(await api.view('', 'ComposerTemplates'))).toEqual([]);
});
