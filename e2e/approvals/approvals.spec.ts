import { Store } from '../../src/engine/store/store.ts';
import { EngineProcess, expect, Queue, test } from '../../src/testing/index.ts';
import { Api } from '../support/api.ts';
import { audit } from '../support/audit.ts';
import { historyOf } from './support.ts';

const PASSWORD = 'a long test password';

// An engine of its own: these tests empty its inbox and restart it.
test.use({ engineOptions: { demo: true }, account: 'approver' });

let api;
let category;

test.beforeAll(async ({ engine }) => {
  await engine.addUser('script', PASSWORD, 'Commerce Administrator');
  const body = new URLSearchParams({ grant_type: 'password', username: 'script', password: PASSWORD });
  const { access_token } = await (await fetch(`${engine.url}/connect/token`, { method: 'POST', body })).json();
  api = new Api(engine.url, { Authorization: `Bearer ${access_token}` });
  const catalog = await create('', 'AddCatalog', { Name: 'Desk', DisplayName: 'Desk' });
  category = await create(catalog, 'AddCategory', { Name: 'All', DisplayName: 'All' });
});

const create = async (...action) => (await api.run(...action)).Models[0].EntityId;

/** A live item at $10, with a draft at $12 that waits for approval. It fetches no forms, to be quick. */
async function priceChange(name) {
  let saved = { EntityId: category };
  for (const [Action, values, ItemId] of [
    ['AddSellableItem', { ProductId: name, Name: name, DisplayName: name }],
    ['AddSellableItemListPrice', { Currency: 'USD', ListPrice: '10' }],
    ['PromoteToNextState', { Command: 'AwaitingApproval' }],
    ['PromoteToNextState', { Command: 'Approved' }],
    ['EditSellableItemListPrice', { ListPrice: '12' }, '|USD'],
    ['PromoteToNextState', { Command: 'AwaitingApproval' }],
  ]) {
    const Properties = Object.entries({ ...values, Version: saved.Version }).map(([Name, Value]) => ({ Name, Value }));
    const command = await api.submit({ EntityId: saved.EntityId, Action, ItemId, Properties });
    if (command.ResponseCode !== 'Ok') throw new Error(command.Messages[0].Text);
    [saved] = command.Models;
  }
  return saved.EntityId;
}

async function filtered(app, term, count) {
  const queue = new Queue(app.page);
  await app.page.goto(app.url);
  await app.page.locator('[data-property=Term] input').fill(term);
  await expect(app.page).toHaveURL(new RegExp(`Term=${term}`));
  await expect(queue.rows).toHaveCount(count);
  return queue;
}

test('an approver reviews one after the other by keyboard', async ({ app, page }) => {
  await app.open('ApprovalsDashboard');
  await expect(new Queue(page).rows.first()).toBeVisible();
  await audit(page, 'inbox');
  const ids = [await priceChange('keys-1'), await priceChange('keys-2'), await priceChange('keys-3')];
  const queue = await filtered(app, 'keys', 3);
  const press = async (key, next) => {
    await page.keyboard.press(key);
    await expect(queue.reviewed).toHaveAttribute('data-review', new RegExp(next));
  };
  await page.locator('[data-property=Term] input').blur();
  await press('p', 'keys-1');
  await audit(page, 'review');
  await press('j', 'keys-2');
  await press('a', 'keys-3');
  await page.keyboard.press('r');
  await page.keyboard.type('Far too dear');
  await press('Control+Enter', 'keys-1');

  await api.run(ids[0], 'EditSellableItemListPrice', { ListPrice: '99' }, { itemId: '|USD' });
  await api.promote(ids[0], 'AwaitingApproval');
  await page.keyboard.press('a');
  await expect(queue.dialog.getByRole('alert')).toContainText('changed after it was shown');
  await expect(queue.reviewed).toContainText('$99.00');
  await page.keyboard.press('a');
  await expect(queue.dialog).toHaveCount(0);
  await expect(queue.rows).toHaveCount(0);

  await app.open(ids[2]);
  await expect(app.status).toHaveText('Rejected');
  await expect(app.view('History').root).toContainText('Far too dear');
  await page.getByRole('link', { name: 'Compare with live' }).click();
  await expect(app.view('Changes').root.locator('ins')).toHaveText('$12.00');
  await audit(page, 'compare');
  await page.locator('[data-property=From] select').selectOption('2');
  await expect(page).toHaveURL(/CompareVersions.From=2/);
  await page.reload();
  await expect(app.view('Changes').root).toContainText('the same content');
});

test('200 price changes are read and approved in 12 interactions or fewer', async ({ app, page }) => {
  test.slow();
  const names = Array.from({ length: 200 }, (_, index) => `sheet-${index}`);
  for (let start = 0; start < 200; start += 10) await Promise.all(names.slice(start, start + 10).map(priceChange));
  // Each click and each key counts as one, and so does filling in a field.
  await page.addInitScript(() => {
    window.interactions = 0;
    const count = ({ type, target }) => (window.interactions += type === 'input' && target.type === 'checkbox' ? 0 : 1);
    for (const type of ['pointerdown', 'keydown', 'input']) addEventListener(type, count, true);
  });

  const queue = await filtered(app, 'sheet', 25);
  await expect(page.getByRole('button', { name: 'Show all 200' })).toBeVisible();
  await queue.showAll();
  const count = page.locator('[data-tool-count]');
  const waiting = Number(await count.textContent());
  await expect(queue.rows.locator('dd')).toHaveText(names.map(() => '$10.00$12.00'));
  await queue.selectAll();
  await queue.decide('approve', 'Spring prices');
  await expect(queue.results('done')).toHaveCount(200);
  await queue.close();
  await expect(count).toHaveText(String(waiting - 200));

  const interactions = await page.evaluate(() => window.interactions);
  expect(interactions).toBeGreaterThanOrEqual(4);
  expect(interactions).toBeLessThanOrEqual(12);
  const prices = await api
    .with({ Environment: 'Shops' })
    .view('Entity-SellableItem-sheet-199', 'SellableItemListPricing');
  expect(prices.EntityVersion).toBe(2);
});

test('a scheduled version goes live across a restart, once, with two engines on one file', async ({ app, engine }) => {
  const id = await priceChange('timed');
  await app.open(id);
  const form = await app.heading.start('PromoteToNextState');
  await form.save({ Command: 'Approved', GoLiveAt: `3/1/${new Date().getFullYear() + 2} 9:00 AM` });
  await expect(app.status).toHaveText('Scheduled');
  await engine.stop();

  // Its time comes while no engine runs.
  const store = await Store.open(`${engine.dataDirectory}/endcap.sqlite`);
  await store.jobs.put({
    ...(await store.jobs.nextDue(['GoLive'], new Date('9999-01-01'))),
    dueAt: new Date().toISOString(),
  });
  await store.close();

  const second = new EngineProcess({ demo: false, flags: ['--data', engine.dataDirectory] });
  try {
    await Promise.all([engine.start(), second.start()]);
    await expect
      .poll(async () => (await historyOf(new Api(second.url, api.headers), id))[0])
      .toBe('Went live as scheduled');
    await app.open(id);
    await expect(app.status).toHaveText('Live');
    await expect(app.view('History').root.getByText('Went live as scheduled')).toHaveCount(1);
  } finally {
    await second.dispose();
  }
});
