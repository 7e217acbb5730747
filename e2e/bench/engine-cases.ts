import { itemId } from '../spreadsheets/import-support.ts';
import { child, fill, value } from '../support/api.ts';
import { brandOf, KINDS, modelOf, scatter, skuOf } from './engine-data.ts';

const SYLLABLE_PAIRS = ['ka', 'lo', 'mi', 'va', 'fi', 'ny', 'pe', 'zo'];

/** Gives the first model of a command that succeeded. */
export async function ask(api, view, values = {}) {
  const command = await api.submit(fill({ ...view, ChildViews: [] }, values));
  if (command.ResponseCode !== 'Ok') throw new Error(command.Messages[0].Text);
  return command.Models[0];
}

/** Each case takes the round's number and makes one request. One with `prepare` gets what that gives instead. */
export async function casesFor({ editor, approver }, size) {
  const anyItem = (round, salt) => scatter(round, salt) % size;
  const level = (ItemId) => ask(editor, { Name: 'Tree', Action: 'GetCatalogTree', ItemId, Properties: [] });
  const catalog = (await level('')).ChildViews[0].ItemId;
  const departments = (await level(catalog)).ChildViews;
  const [outlet, camping] = ['Outlet', 'Camping'].map(
    (name) => departments.find((it) => it.DisplayName === name).ItemId,
  );
  const items = child(await editor.view(outlet), 'SellableItems');
  const lastPage = { Skip: String(Math.floor((Number(value(items, 'Count')) - 1) / 10) * 10) };
  const box = child(await editor.view('', 'MerchandisingDashboard'), 'Search');
  const list = await editor.view('', 'ProductList');
  const queue = { ...child(await approver.view('', 'ApprovalsDashboard'), 'WaitingApprovals'), ChildViews: [] };
  const search = (Term) => ask(editor, box, { Term });
  const filter = (values) => ask(editor, list, values);
  const sorted = (values) => ask(editor, list.ChildViews[0], values);
  const kind = (round) => KINDS[round % KINDS.length];

  return {
    'Item page': (round) => editor.view(itemId(skuOf(anyItem(round, 1)))),
    'Category, first page': () => editor.view(outlet),
    'Category, last page': () => ask(editor, items, lastPage),
    'Search, rare word': (round) => search(modelOf(anyItem(round, 2))),
    'Search, common word': (round) => search(kind(round)),
    'Search, word in every description': () => search('lasts'),
    'Search, id': (round) => search(skuOf(anyItem(round, 3))),
    'Search, two letters': (round) => search(SYLLABLE_PAIRS[round % SYLLABLE_PAIRS.length]),
    'Search, two letters that nothing has': () => search('qz'),
    'Picker, one letter': () => editor.with({ 'Endcap-Count': 'rough' }).search('a'),
    'List, no filter': () => filter({}),
    'List, middle page': () => sorted({ Skip: String(size / 2) }),
    'List, last page': () => sorted({ Skip: String(size - 25) }),
    'List, last changed first': () => sorted({ OrderBy: 'DateUpdated desc' }),
    'List, brand': (round) => filter({ Brand: brandOf(round) }),
    'List, category': () => filter({ Category: outlet }),
    'List, drafts': () => filter({ State: 'Draft' }),
    'List, price range by price': () => sorted({ PriceFrom: '300', PriceTo: '400', OrderBy: 'ListPrice asc' }),
    'List, word and brand': (round) => filter({ Term: kind(round), Brand: brandOf(round) }),
    'List, not ready': () => filter({ Readiness: 'NotReady' }),
    'List, no price (none)': () => filter({ Readiness: 'Price' }),
    'List, no stock (none)': () => filter({ Readiness: 'Stock' }),
    'List, no live category (none)': () => filter({ Readiness: 'Category' }),
    Inbox: () => approver.view('', 'ApprovalsDashboard'),
    'Inbox, second page': () => ask(approver, queue, { Skip: '25' }),
    'Navigation with its count': () => approver.send('GET', '/api/GetNavigationView()'),
    'Tree, catalogs': () => level(''),
    'Tree, departments': () => level(catalog),
    'Tree, lowest level': () => level(camping),
    Save: Object.assign(({ form, round }) => ask(editor, form, { Description: `Rewritten in round ${round}.` }), {
      prepare: async (round) => ({
        round,
        form: await editor.form(itemId(skuOf(anyItem(round, 4))), 'EditSellableItem'),
      }),
    }),
  };
}
