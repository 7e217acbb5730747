import {
  type ActionView,
  addBlock,
  type Context,
  defineSearchPanel,
  type Entity,
  entityFields,
  type EntityView,
  findProperty,
  getView,
  listActions,
  loadEntity,
  makePolicy,
  makeView,
  notice,
  pageOf,
  pagingProperties,
  type Query,
  readRange,
  refuseValue,
  runPipeline,
  Subject,
  submittedText,
} from '../../core/index.ts';
import { ITEM, SCOPES, variantsOf } from '../catalog/index.ts';
import { PANELS, ROLES, SET } from './model.ts';
import { findRecord } from './records.ts';
import { ADD, EDIT_OR_ADD } from './stock-actions.ts';
import { sellableRow } from './stock-tables.ts';

const PANEL = 'Search';
const ACTION = 'SearchInventorySet';
const MAX_ITEMS = 100;
const MAX_TERM_LENGTH = 256;

/** The catalog's search box. Sent back as it is, it answers with this set's stock; sent as `Search`, with plain hits. */
const withStock = addBlock(getView, {
  name: 'Inventory.SearchWithStock',
  when: (_, { subject }) => subject.page === SET,
  run(ctx, { view }) {
    const panel = view.ChildViews.find(({ Name }) => Name === PANEL);
    const term = panel && findProperty(panel, 'Term');
    if (!panel || !term) return;
    panel.Action = ACTION;
    term.Policies = [
      makePolicy('MaxLengthPolicy', { MaxLengthAllow: MAX_TERM_LENGTH }),
      makePolicy('HelpPolicy', { Placeholder: ctx.t('inventory.SearchStock') }),
    ];
  },
});

/** A term that is part of some variants' ids means those. */
function variantIdsFor(item: Entity, term: string): string[] {
  const all = variantsOf(item).map(({ Id }) => Id);
  const named = all.filter((id) => id.toLowerCase().includes(term.toLowerCase()));
  if (all.length === 0) return [''];
  return named.length > 0 && item.FriendlyId.toLowerCase() !== term.toLowerCase() ? named : all;
}

async function rowActions(ctx: Context, set: Entity): Promise<ActionView[]> {
  const actions: ActionView[] = [];
  for (const panel of [PANELS.ofSet, PANEL])
    await runPipeline(ctx, listActions, { subject: new Subject(SET, set), panel, actions });
  return actions.filter(({ Name }) => Name !== ADD);
}

export const searchQuery: Query = {
  name: ACTION,
  roles: ROLES,
  async run(ctx, view) {
    const set = await loadEntity(ctx, view.EntityId);
    if (set.Type !== SET) return undefined;
    const term = submittedText(view, 'Term').trim();
    if (term.length > MAX_TERM_LENGTH)
      throw refuseValue('Term', 'values.TooLong', { label: ctx.t('properties.Term'), max: MAX_TERM_LENGTH });
    const range = readRange(submittedText(view, 'Skip'), submittedText(view, 'Top'));
    const hits = await ctx.store.search.find({ term, types: [ITEM], audience: ctx.audience, skip: 0, top: MAX_ITEMS });
    const sellables = hits.items.flatMap((item) => variantIdsFor(item, term).map((variantId) => ({ item, variantId })));
    const Actions = await rowActions(ctx, set);

    const rows = pageOf(sellables, range).items.map(async ({ item, variantId }): Promise<EntityView> => {
      const place = { setId: set.Id, itemId: item.Id, variantId };
      const record = await findRecord(ctx, place);
      const HiddenActions = Actions.map(({ Name }) => Name).filter(
        (name) => (name === EDIT_OR_ADD) === Boolean(record),
      );
      return {
        ...(await sellableRow(ctx, item, place, record)),
        Policies: [makePolicy('RowPolicy', { HiddenActions })],
      };
    });
    const cut =
      hits.count > MAX_ITEMS ? [notice(ctx.t('inventory.BestHits', { max: MAX_ITEMS, all: hits.count }))] : [];
    return makeView('SearchResults', {
      ...entityFields(set),
      DisplayName: ctx.t('views.SearchResults'),
      UiHint: 'Table',
      Properties: pagingProperties(ctx, range, sellables.length),
      ChildViews: await Promise.all(rows),
      Policies: [makePolicy('ActionsPolicy', { Actions }), ...cut],
    });
  },
};

export const searchBlocks = [defineSearchPanel(SCOPES.everything, { pages: [SET], rank: 200 }), withStock];
