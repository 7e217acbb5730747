import { readFileSync } from 'node:fs';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { child, choices, column, fill, policy, rowIds } from '../support/api.ts';
import { startEngine } from '../support/engine.ts';

// This engine fails any request that needs a missing term.
let engine, admin, pages;

beforeAll(async () => {
  engine = await startEngine({ demo: true });
  admin = await engine.as('ada', 'Commerce Administrator');
  const dashboard = await admin.view('', 'PromotionsDashboard');
  const [book] = rowIds(child(dashboard, 'PromotionBooks'));
  const promotions = rowIds(await admin.view(book, 'PromotionBookPromotions'));
  const copy = (await admin.run(promotions[1], 'DuplicatePromotion', { PromotionDuplicateName: 'Copy' })).Models[0]
    .EntityId;
  const blank = await admin.run(book, 'AddPromotion', { Name: 'Blank', DisplayText: 'a', DisplayCartText: 'a' });
  const group = (await admin.run(copy, 'AddPrivateCoupon', { Total: '2' })).Models[0].EntityId;
  await admin.run(group, 'NewAllocation', { Count: '1' });
  const ids = [book, ...promotions, copy, blank.Models[0].EntityId, group, ...rowIds(child(dashboard, 'SavedCarts'))];
  pages = [['', 'PromotionsDashboard'], ...ids.map((id) => [id])];
});
afterAll(() => engine?.stop());

test('the demo has promotions in every state, and a saved cart that has lost a discount', async () => {
  const dashboard = await admin.view('', 'PromotionsDashboard');
  const schedule = child(dashboard, 'PromotionSchedule');
  expect(new Set(column(schedule, 'Status'))).toEqual(
    new Set(['Running', 'Ended', 'Scheduled', 'Awaiting approval', 'Draft']),
  );
  expect(column(schedule, 'Collisions').filter(Boolean)).toHaveLength(2);
  const cart = await admin.view(rowIds(child(dashboard, 'SavedCarts'))[0]);
  expect(column(child(cart, 'CartChanges'), 'Status')).toContain('Vanished');
  expect(column(child(cart, 'CartPromotions'), 'Outcome').filter((outcome) => outcome === 'Applied')).toHaveLength(4);
});

async function formsOf(api, panel, seen) {
  const forms = [];
  for (const button of policy(panel, 'ActionsPolicy')?.Actions.filter(({ IsEnabled }) => IsEnabled) ?? []) {
    if (button.UiHint === 'RelatedList') continue;
    const shows = (row) => !policy(row, 'RowPolicy')?.HiddenActions.includes(button.Name);
    const owner = policy(button, 'ActionPolicy').Target === 'view' ? panel : panel.ChildViews.find(shows);
    const key = `${button.Name} ${panel.EntityId.endsWith('Blank')}`;
    if (!owner || seen.has(key)) continue;
    seen.add(key);
    const { Name, EntityView: viewName } = policy(button, 'MultiStepActionPolicy')?.FirstStep ?? button;
    const form = await api.form(panel.EntityId, Name, { viewName, itemId: owner.ItemId });
    forms.push(form);
    if (!policy(form, 'FormPolicy').HasNextStep) continue;
    const asked = form.Properties.at(-1).Name;
    for (const chosen of choices(form, asked))
      forms.push((await api.submit(fill(form, { [asked]: chosen }))).Models[0]);
  }
  return forms;
}

test('every page and form renders', async () => {
  const api = admin.with({ Language: 'ja-JP' });
  const [views, seen] = [await Promise.all(pages.map((page) => api.view(...page))), new Set()];
  const forms = [];
  for (const panel of views.flatMap((view) => view.ChildViews)) forms.push(...(await formsOf(api, panel, seen)));
  expect(forms.map((form) => form.Action)).toEqual(
    expect.arrayContaining(['AddBenefit', 'ApprovePromotion', 'EditSavedCart']),
  );
  expect(JSON.stringify([views, forms, await api.search('*', { scope: 'PromotionsScope' })])).not.toMatch(
    /{{|undefined/,
  );
});

test.each(['de-DE', 'fr-FR', 'ja-JP'])('%s has every term, with the same placeholders', (locale) => {
  const flatten = (terms, path = '') =>
    Object.entries(terms).flatMap(([key, term]) =>
      typeof term === 'string' ? [[path + key, new Set(term.match(/{{\w+/g))]] : flatten(term, `${path}${key}.`),
    );
  const read = (tag) => {
    const terms = JSON.parse(readFileSync(new URL(`../../locales/${tag}/promotions.json`, import.meta.url), 'utf8'));
    return new Map(flatten(terms).filter(([key]) => !/_(one|many)$/.test(key)));
  };
  expect(read(locale)).toEqual(read('en'));
});
