import {
  type ActionView,
  type Context,
  listActions,
  type PreviewEdit,
  runPipeline,
  Subject,
} from '../../core/index.ts';
import { CATALOG, ITEM, listPriceIn } from '../catalog/index.ts';
import type { Place } from '../storefront/index.ts';

interface Candidate {
  property: string;
  panel: string;
  action: string;
  itemId?: string;
}

export interface Editing {
  actions: ActionView[];
  edits: PreviewEdit[];
}

function candidatesAt(ctx: Context, { entity, variant }: Place): Candidate[] {
  const details = (...properties: string[]): Candidate[] =>
    properties.map((property) => ({ property, panel: 'Details', action: `Edit${entity.Type}` }));
  if (entity.Type === CATALOG) return details('DisplayName');
  if (entity.Type !== ITEM) return details('DisplayName', 'Description');
  const priced = [variant, entity].find((holder) => holder && listPriceIn(holder, ctx.currency));
  const price = priced
    ? { action: 'EditSellableItemListPrice', itemId: `${priced === entity ? '' : priced.Id}|${ctx.currency}` }
    : { action: 'AddSellableItemListPrice' };
  return [
    ...details('DisplayName', 'Description', 'Brand'),
    { property: 'ListPrice', panel: 'SellableItemListPricing', ...price },
    { property: 'Image', panel: 'Images', action: 'AddSellableItemImage' },
  ];
}

/** The values that this user may edit, each with the action that the entity's own page offers for it. */
export async function editingAt(ctx: Context, place: Place, refreshAllOn: string[]): Promise<Editing> {
  const subject = new Subject(place.entity.Type, place.entity);
  const actions = new Map<string, ActionView>();
  const edits: PreviewEdit[] = [];
  for (const { property, panel, action, itemId = '' } of candidatesAt(ctx, place)) {
    const offered = (await runPipeline(ctx, listActions, { subject, panel, actions: [] })).actions;
    const open = offered.find(({ Name, IsEnabled }) => Name === action && IsEnabled);
    if (!open) continue;
    actions.set(action, open);
    edits.push({ Id: property, Action: action, ItemId: itemId, RefreshesAll: refreshAllOn.includes(property) });
  }
  return { actions: [...actions.values()], edits };
}
