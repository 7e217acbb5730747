import { beforeAll, expect, test } from 'vitest';
import { pricingPlugin } from '../../src/engine/plugins/pricing/index.ts';
import { policy } from '../support/api.ts';
import { BOOK, inDays, pricingScene } from './support.ts';

// The scene's engine fails any request that needs a missing term.
const scene = pricingScene();
let pages;

beforeAll(async () => {
  const [card, empty] = [await scene.card('Full'), await scene.card('Empty')];
  pages = [
    ['', 'PricingDashboard'],
    [BOOK],
    [empty],
    [card],
    [await scene.product('item', { list: '9', tags: ['x'] })],
  ];
  for (const [index, state] of ['Approved', 'ReadyForApproval', 'Draft'].entries()) {
    const itemId = await scene.snapshot(card, inDays(index + 1), [['1', '5']], { state, tags: ['x', state] });
    for (const view of ['Details', 'Tiers', 'Tags']) pages.push([card, `PriceSnapshot${view}`, { itemId }]);
  }
});

const withChildren = (view) => [view, ...view.ChildViews.flatMap(withChildren)];

/** The forms of a panel's open buttons, each on the last row that shows it. */
async function formsOf(api, panel) {
  const forms = [];
  for (const button of policy(panel, 'ActionsPolicy')?.Actions.filter(({ IsEnabled }) => IsEnabled) ?? []) {
    const shows = (row) => !policy(row, 'RowPolicy')?.HiddenActions.includes(button.Name);
    const owner = policy(button, 'ActionPolicy').Target === 'view' ? panel : panel.ChildViews.findLast(shows);
    if (!owner || !pricingPlugin.actions.some(({ name }) => name === button.Name)) continue;
    const form = await api.form(panel.EntityId, button.Name, { itemId: owner.ItemId });
    forms.push(policy(form, 'FormPolicy').HasNextStep ? (await api.submit(form)).Models[0] : form);
  }
  return forms;
}

test.each(['en', 'de-DE', 'fr-FR', 'ja-JP'])('every page and form renders in %s', async (Language) => {
  const api = scene.admin.with({ Language });
  const views = await Promise.all(pages.map((page) => api.view(...page)));
  const forms = (await Promise.all(views.flatMap(withChildren).map((panel) => formsOf(api, panel)))).flat();
  expect(JSON.stringify([views, forms])).not.toContain('{{');
  expect(pricingPlugin.actions.filter(({ name }) => !forms.some((form) => form.Action === name))).toEqual([]);
});
