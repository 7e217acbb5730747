import { beforeAll, expect, test } from 'vitest';
import { catalogPlugin } from '../../src/engine/plugins/catalog/index.ts';
import { choices, fill, policy, problems, property } from '../support/api.ts';
import { CATALOG, sharedScene, TOOLS } from '../support/scene.ts';

// The scene's engine fails any request that needs a missing term.
const scene = sharedScene();
let pages;

beforeAll(async () => {
  const { editor, approver } = scene;
  const [item, bundle] = [await scene.liveItem('full'), await scene.bundle('kit', 'Dynamic')];
  await scene.category('Spades', TOOLS);
  await editor.run(CATALOG, 'AssociateSellableItemToCatalog', { SellableItem: item });
  for (const VariantId of ['off', 'on']) await editor.run(item, 'AddSellableItemVariant', { VariantId });
  await editor.run(item, 'DisableSellableItemVariant', {}, { itemId: 'off' });
  await editor.run(item, 'AddSellableItemListPrice', { Currency: 'EUR', ListPrice: '5' });
  await editor.submit({ ...(await editor.form(item, 'AddSellableItemImage')), ItemId: await scene.image('a') });
  await editor.run(bundle, 'AssociateSellableItemToBundle', { SellableItem: `${item}|on` });
  for (const id of [item, bundle]) await editor.promote(id, 'AwaitingApproval');
  await approver.promote(bundle, 'Draft', 'No');
  pages = [
    ['', 'MerchandisingDashboard'],
    ...[CATALOG, TOOLS, item, bundle].map((id) => [id]),
    [item, 'Master', { version: 1 }],
    ...['off', 'on'].map((itemId) => [item, 'Variant', { itemId }]),
  ];
});

const withChildren = (view) => [view, ...view.ChildViews.flatMap(withChildren)];

/** The form, and every form that its choices lead to. */
async function allSteps(api, form) {
  // What follows a file is in the import's own tests.
  if (!policy(form, 'FormPolicy')?.HasNextStep || property(form, 'File')) return [form];
  const { Name } = form.Properties.findLast((candidate) => !candidate.IsReadOnly);
  const forms = [form];
  for (const chosen of choices(form, Name)) {
    const command = await api.submit(fill(form, { [Name]: chosen }));
    expect(problems(command)).toEqual([]);
    forms.push(...(await allSteps(api, command.Models[0])));
  }
  return forms;
}

/** Presses each button of a panel that is open, on the first row that shows it. */
async function formsOf(api, panel) {
  const forms = [];
  for (const button of policy(panel, 'ActionsPolicy')?.Actions.filter(({ IsEnabled }) => IsEnabled) ?? []) {
    if (button.UiHint === 'RelatedList') continue;
    const shows = (row) => !policy(row, 'RowPolicy')?.HiddenActions.includes(button.Name);
    const owner = policy(button, 'ActionPolicy').Target !== 'view' ? panel.ChildViews.find(shows) : panel;
    if (!owner) continue;
    const { Name, EntityView: viewName } = policy(button, 'MultiStepActionPolicy')?.FirstStep ?? button;
    const form = await api.form(panel.EntityId, Name, { viewName, itemId: owner.ItemId, version: panel.EntityVersion });
    forms.push(...(await allSteps(api, form)));
  }
  return forms;
}

test.each([
  ['en', 'Display name'],
  ['de-DE', 'Anzeigename'],
  ['fr-FR', 'Nom affiché'],
  ['ja-JP', '表示名'],
])('every page, and every form that a button opens, renders in %s', async (Language, label) => {
  const api = scene.admin.with({ Language });
  const views = await Promise.all(pages.map((page) => api.view(...page)));
  const forms = (await Promise.all(views.flatMap(withChildren).map((panel) => formsOf(api, panel)))).flat();

  expect(JSON.stringify([views, forms, await api.search('*')])).not.toContain('{{');
  const [opened, editForm] = [forms.map((form) => form.Action), forms.find((form) => form.Action === 'EditCatalog')];
  expect(property(editForm, 'DisplayName').DisplayName).toBe(label);
  // A gallery of one image offers no moves.
  const actions = [...catalogPlugin.actions.map(({ name }) => name), 'LocalizeProperty', 'PromoteToNextState'];
  expect(actions.filter((name) => !opened.includes(name) && !/^(Move|Make)SellableItemImage/.test(name))).toEqual([]);
});

test.each([
  [{ Language: 'de-CH' }, 'Beschreibung darf höchstens 10’000 Zeichen haben.'],
  [{ Language: 'de-DE', 'Endcap-Locale': 'ja-JP' }, '説明は 10,000 文字以内で入力してください。'],
  [{ Language: 'pt-BR' }, 'Description can have at most 10.000 characters.'],
  [{ Language: 'not a tag' }, 'Description can have at most 10,000 characters.'],
])('with %j a message has the nearest words and local numbers', async (headers, text) => {
  const command = await scene.editor.with(headers).attempt(TOOLS, 'EditCategory', { Description: 'x'.repeat(10_001) });
  // ICU releases differ in the Swiss apostrophe.
  expect(command.Messages[0].Text.replace("'", '’')).toBe(text);
});
