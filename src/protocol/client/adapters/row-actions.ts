import { findPolicy } from '../../policies.ts';
import type { ActionView, EntityView } from '../../types.ts';
import { actionsOf, sameName } from '../../views.ts';
import { isPagingAction } from './paging.ts';

export interface SortedActions {
  /** Shown on the panel. */
  forView: ActionView[];
  forRows: ActionView[];
  /** Offered on the rows, and in the panel's menu too, in case the guess is wrong. */
  forEither: ActionView[];
}

const ADDS = /^(add|associate|create|new|import|export|clear)/i;
const NEEDS_ROW = /^(edit|delete|remove|disassociate|void|refund|enable|disable|duplicate)/i;

export function offeredActions(view: EntityView): ActionView[] {
  return actionsOf(view).filter((action) => !isPagingAction(action.Name));
}

/** Inferred: a stock list does not say which of its actions need a selected row, so their names must tell. */
export function sortActions(list: EntityView): SortedActions {
  const sorted: SortedActions = { forView: [], forRows: [], forEither: [] };
  for (const action of offeredActions(list)) {
    const stated = findPolicy(action, 'ActionPolicy')?.Target;
    // In an empty list, an action that may do without a row is the way to get the first.
    const mayAdd = list.ChildViews.length === 0 ? !NEEDS_ROW.test(action.Name) : ADDS.test(action.Name);
    const isForView = stated ? stated === 'view' : mayAdd || sameName(action.UiHint, 'RelatedList');
    (isForView ? sorted.forView : sorted.forRows).push(action);
    if (!stated && !isForView && !NEEDS_ROW.test(action.Name)) sorted.forEither.push(action);
  }
  return sorted;
}

export function actionsOnRow(shared: ActionView[], row: EntityView): ActionView[] {
  const hidden = findPolicy(row, 'RowPolicy')?.HiddenActions ?? [];
  const own = offeredActions(row);
  return [
    ...shared.filter(({ Name }) => !hidden.includes(Name) && !own.some((action) => action.Name === Name)),
    ...own,
  ];
}
