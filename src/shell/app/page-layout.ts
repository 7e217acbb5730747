import { findPolicy, isOfType } from '../../protocol/policies.ts';
import type { ActionView, EntityView } from '../../protocol/types.ts';
import { sameName, SUMMARY_VIEW, visibleProperties } from '../../protocol/views.ts';
import { offeredActions } from '../../protocol/client/adapters/row-actions.ts';

export interface PageLayout {
  actions: { action: ActionView; owner: EntityView }[];
  main: EntityView[];
  aside: EntityView[];
}

const isSummary = (view: EntityView): boolean => sameName(view.Name, SUMMARY_VIEW);

/** A longer summary is what the page is about, and would be cramped at the side. */
const isBrief = (view: EntityView): boolean => view.ChildViews.length === 0 && visibleProperties(view).length <= 3;

function without(view: EntityView, ...types: string[]): EntityView {
  return { ...view, Policies: view.Policies.filter((policy) => !types.some((type) => isOfType(policy, type))) };
}

/** The page's own actions and its summary's go in the heading. A page that is itself a table is one panel. */
export function layOut(page: EntityView, isOnePanel: boolean): PageLayout {
  const bare = without(page, 'EntityViewMessagePolicy');
  if (isOnePanel) return { actions: [], main: [bare], aside: [] };

  const owners = [page, ...page.ChildViews.filter(isSummary)];
  const ownProperties = { ...without(bare, 'ActionsPolicy'), ChildViews: [], DisplayRank: -Infinity };
  const panels = [
    ownProperties,
    ...page.ChildViews.map((view) => (isSummary(view) ? without(view, 'ActionsPolicy') : view)),
  ].filter(
    (view) =>
      !(view === ownProperties || isSummary(view)) || visibleProperties(view).length + view.ChildViews.length > 0,
  );
  const isAside = (view: EntityView): boolean =>
    panels.length > 1 && (findPolicy(view, 'PanelPolicy')?.Region === 'aside' || (isSummary(view) && isBrief(view)));
  return {
    actions: owners.flatMap((owner) => offeredActions(owner).map((action) => ({ action, owner }))),
    main: panels.filter((view) => !isAside(view)),
    aside: panels.filter(isAside),
  };
}
