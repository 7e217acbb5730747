import { describe, expect, test } from 'vitest';
import { action, child, column, notices, problems, rowIds, value, values } from '../support/api.ts';
import { BOOK, cells, inDays, model, pricingScene } from './support.ts';

const scene = pricingScene();
const page = (card, itemId, api = scene.pricer) => api.view(card, 'PriceSnapshotDetails', { itemId });
const prices = async (card, itemId) => child(await page(card, itemId), 'Pricing').ChildViews.map(values);
const found = async (term, api = scene.pricer) => rowIds(await api.search(term, { scope: 'PriceCardsScope' }));

async function draft(name, tiers = [['1', '10']], options = {}) {
  const card = await scene.card(name);
  return [card, await scene.snapshot(card, inDays(5), tiers, { state: 'Draft', ...options })];
}

describe('books and cards', () => {
  test.each([
    ['Retail', 'EntityExists'],
    ['a-b', 'AlphanumericOnly_NameValidationError'],
    ['x'.repeat(31), 'InvalidOrMissingPropertyValue'],
  ])('a book cannot be named %s', async (Name, term) => {
    expect(problems(await scene.pricer.attempt('', 'AddPriceBook', { Name }))).toEqual([`Name: ${term}`]);
  });

  test('a catalog has one book', async () => {
    const { pricer } = scene;
    await scene.catalog('Patio');
    await pricer.run('', 'AddPriceBook', { Name: 'Trade', CurrencySetId: '{0f65742e-317f-44b0-a4de-ebf06209e8ee}' });
    const associate = (book) => pricer.attempt(book, 'AssociateCatalog', { CatalogName: 'Patio' });
    await associate('Entity-PriceBook-Trade');
    expect(problems(await associate(BOOK))).toEqual(['CatalogName: CatalogAlreadyAssociated']);
    await pricer.run('Entity-PriceBook-Trade', 'DisassociateCatalog', {}, { itemId: 'Patio' });
    await associate(BOOK);
    expect(rowIds(await pricer.view(BOOK, 'PriceBookCatalogs'))).toEqual(['Garden', 'Patio']);
  });

  test('a card is added once, edited and found', async () => {
    const added = await scene.pricer.run(BOOK, 'AddPriceCard', { Name: 'Once' });
    expect(model(added, 'PriceCardAdded').PriceCardFriendlyId).toBe('Retail-Once');
    expect(problems(await scene.pricer.attempt(BOOK, 'AddPriceCard', { Name: 'Once' }))).toEqual([
      'Name: EntityExists',
    ]);
    await scene.pricer.run('Entity-PriceCard-Retail-Once', 'EditPriceCard', { Description: 'Wheelbarrows' });
    expect(await found('wheelbarrow')).toEqual(['Entity-PriceCard-Retail-Once']);
  });

  test('a copy has drafts, and only a card without an approved snapshot can be deleted', async () => {
    const [card] = await draft('Original', [['1', '10']], { state: 'Approved', tags: ['copied'] });
    const copy = (await scene.pricer.run(card, 'DuplicatePriceCard', { DuplicateCardName: 'Copy' })).Models[0].EntityId;
    const snapshots = await scene.pricer.view(copy, 'PriceCardSnapshots');
    expect(column(snapshots, 'Status')).toEqual(['Draft']);
    expect(await prices(copy, rowIds(snapshots)[0])).toEqual([{ Currency: 'USD', '1.0': '10.00' }]);

    const remove = (ItemId) => scene.pricer.submit({ Action: 'DeletePriceCard', EntityId: BOOK, ItemId });
    expect(problems(await remove(card))).toEqual(['CardHasApprovedPrices']);
    expect(problems(await remove(BOOK))).toEqual(['PartNotFound']);
    expect(problems(await remove(copy))).toEqual([]);
    expect(await found('copied')).toEqual([card]);
  });
});

describe('snapshots', () => {
  test('a begin date is unique, and after the latest approved one', async () => {
    const [card, taken] = [await scene.card('Dated'), inDays(3)];
    await scene.snapshot(card, taken, [['1', '1']]);
    const add = async (BeginDate) => problems(await scene.pricer.attempt(card, 'AddPriceSnapshot', { BeginDate }));
    expect(await add(taken)).toEqual(['BeginDate: BeginDateTaken']);
    expect(await add(inDays(2))).toEqual(['BeginDate: BeginDateTooEarly']);
    expect(await add(inDays(4))).toEqual([]);
  });

  test('the grid adds, changes and removes tiers', async () => {
    const [card, id] = await draft('Grid', [
      ['10', '8'],
      ['1', '10'],
      ['5', '9'],
    ]);
    const row = { itemId: `${id}|USD` };
    await scene.pricer.run(card, 'EditCurrency', cells(['1.0', '11'], ['5', null], ['20', '7.25']), row);
    expect(await prices(card, id)).toEqual([{ Currency: 'USD', '1.0': '11.00', '20.0': '7.25' }]);
    await scene.pricer.run(card, 'RemoveCurrency', {}, row);
    expect(await prices(card, id)).toEqual([]);

    await scene.pricer.run(card, 'RemovePriceSnapshot', {}, { itemId: id });
    const history = (await scene.pricer.view(card, 'History')).ChildViews.map((entry) => entry.DisplayName);
    expect(history[0]).toMatch(/^Deleted: Prices from /);
    expect(history.join()).not.toContain(id);
  });

  test.each([
    ['again', 'USD', ['1.00', '5'], 'Quantity', 'already a price in USD'],
    ['twice', 'EUR', ['2.0', '5'], 'Quantity', 'already a price in EUR'],
    ['negative', 'EUR', ['3', '-1'], 'Price', 'at least 0'],
    ['fraction', 'JPY', ['3', '1.5'], 'Price', 'no decimals'],
    ['blank', 'EUR', ['3', ''], 'Price', 'required'],
  ])(
    'a bad row (%s) is refused at its cell, and nothing is stored',
    async (name, Currency, row, PropertyName, text) => {
      const [card, itemId] = await draft(name);
      const command = await scene.pricer.attempt(card, 'SelectCurrency', [{ Currency }, cells(['2', '6'], row)], {
        itemId,
      });
      expect(command.Messages).toMatchObject([{ PropertyName, RowIndex: 1, Text: expect.stringContaining(text) }]);
      expect(await prices(card, itemId)).toEqual([{ Currency: 'USD', '1.0': '10.00' }]);
    },
  );

  test('the legacy forms change one tier or tag at a time', async () => {
    const [card, id] = await draft('Legacy', []);
    const run = (name, entered, row) =>
      scene.pricer.attempt(card, name, entered, { itemId: row ? `${id}|${row}` : id });
    const tier = { Currency: 'USD', Quantity: '2', Price: '4' };
    const { PriceTierId } = model(await run('AddPriceTier', tier), 'PriceTierAdded');
    expect(problems(await run('AddPriceTier', tier))).toEqual(['Quantity: TierRepeated']);
    await run('EditPriceTier', { Price: '3.5' }, PriceTierId);
    expect(column(await scene.pricer.view(card, 'PriceSnapshotTiers', { itemId: id }), 'Price')).toEqual(['3.50']);
    await run('RemovePriceTier', {}, PriceTierId);
    expect(await prices(card, id)).toEqual([]);

    for (const Name of ['a|b', 'Sale']) await run('AddPriceTag', { Name });
    expect(problems(await run('AddPriceTag', { Name: 'SALE' }))).toEqual(['Name: TagRepeated']);
    await run('RemovePriceTag', {}, 'a|b');
    expect(column(await scene.pricer.view(card, 'PriceSnapshotTags', { itemId: id }), 'Name')).toEqual(['Sale']);
    expect(child(await page(card, id), 'PriceSnapshotTags')).toBeUndefined();
  });
});

describe('approval', () => {
  test('moves through its states, each step with its role', async () => {
    const { pricer, manager } = scene;
    const [card, itemId] = await draft('Moves');
    const move = async (api, name, Comment = '') => {
      expect((await api.run(card, name, { Comment }, { itemId })).Messages[0].Code).toBe('Information');
      return value(await page(card, itemId), 'Status');
    };
    const waiting = async () => rowIds(await manager.view('', 'PricesAwaitingApproval'));
    const editForm = await pricer.form(card, 'EditCurrency', { itemId: `${itemId}|USD` });

    expect(await move(pricer, 'RequestSnapshotApproval')).toBe('ReadyForApproval');
    expect(await waiting()).toContain(card);
    const approval = await manager.form(card, 'ApproveSnapshot', { itemId });
    expect(problems(await pricer.submit(approval))).toEqual(['RoleNeeded']);
    expect(problems(await pricer.submit({ ...editForm, Properties: approval.Properties }))).toEqual(['OnlyIn']);

    expect(await move(manager, 'RejectSnapshot', 'Too low')).toBe('Draft');
    expect(notices(await page(card, itemId))).toEqual(['max sent this back. Too low']);
    await move(pricer, 'RequestSnapshotApproval');
    expect(await move(manager, 'ApproveSnapshot')).toBe('Approved');
    expect(await waiting()).not.toContain(card);
    expect(await move(manager, 'RetractSnapshot')).toBe('Draft');
  });

  test('needs a price, and is final once the prices have begun', async () => {
    const [card, empty] = await draft('Limits', []);
    const begun = await scene.snapshot(card, inDays(-1), [['1', '1']]);
    const isOpen = async (id, name) => action(child(await page(card, id, scene.manager), 'Summary'), name).IsEnabled;
    expect([await isOpen(empty, 'RequestSnapshotApproval'), await isOpen(begun, 'RetractSnapshot')]).toEqual([
      false,
      false,
    ]);
  });

  test('shows the prices against the snapshot that they follow', async () => {
    const card = await scene.card('Reviewed');
    await scene.snapshot(card, inDays(-1), [
      ['1', '10'],
      ['5', '8'],
    ]);
    const itemId = await scene.snapshot(
      card,
      inDays(1),
      [
        ['1', '10'],
        ['3', '9'],
      ],
      { state: 'ReadyForApproval' },
    );
    const changes = child(await scene.manager.form(card, 'ApproveSnapshot', { itemId }), 'PriceChanges');
    expect(column(changes, 'Quantity')).toEqual(['1.0', '3.0', '5.0']);
    expect(column(changes, 'Change')).toEqual(['Same', '-10%', '+12.5%']);
  });
});

test('Shops shows only what is approved', async () => {
  const shops = scene.pricer.with({ Environment: 'Shops' });
  const [card, hidden] = await draft('Mixed', [['1', '1']], { tags: ['secret'] });
  expect((await shops.request(card)).status).toBe(404);
  const shown = await scene.snapshot(card, inDays(-1), [['1', '2']], { tags: ['public'] });

  expect(rowIds(await shops.view(card, 'PriceCardSnapshots'))).toEqual([shown]);
  for (const view of ['PriceSnapshotDetails', 'Pricing', 'PriceSnapshotTiers'])
    expect((await shops.request(card, view, { itemId: hidden })).status).toBe(404);
  expect([await found('secret', shops), await found('public', shops), await found('secret')]).toEqual([
    [],
    [card],
    [card],
  ]);
});

test('a merchandiser sees neither the dashboard nor a book', async () => {
  expect((await scene.editor.request('', 'PricingDashboard')).status).toBe(403);
  expect((await scene.editor.request(BOOK)).status).toBe(403);
});
