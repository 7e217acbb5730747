import { SYSTEM_USER } from '../../src/engine/core/engine.ts';
import { Refusal } from '../../src/engine/core/refusal.ts';
import { subjectsWithin } from '../../src/engine/core/subject.ts';
import { dashboardRoles, getView } from '../../src/engine/core/views/page.ts';
import { policy } from '../support/api.ts';

export const withChildren = (view) => [view, ...view.ChildViews.flatMap(withChildren)];

/** Undefined where the engine refuses. */
export const unlessRefused = (answer) =>
  answer.catch((error) => {
    if (!(error instanceof Refusal)) throw error;
  });

export const requestFor = ({ entityId, viewName, itemId }) => ({ entityId, viewName, itemId, forAction: '' });

/** Some pages of each dashboard, entity type and part type, with the roles that are declared for them. */
export async function pagesOf(engine, perType) {
  const ctx = engine.context(SYSTEM_USER);
  const pages = ctx.registry.all('dashboards').map((dashboard) => ({
    ...{ page: dashboard.view, roles: dashboardRoles(ctx, dashboard) },
    ...{ viewName: dashboard.view, entityId: '', itemId: '' },
  }));
  for (const { name, roles } of ctx.registry.all('entityTypes')) {
    const { items } = await ctx.store.entities.ofType(name, 'latest', { skip: 0, top: 30 });
    for (const { page, address } of items.flatMap((entity) => subjectsWithin(ctx, entity)))
      if (pages.filter((it) => it.page === page).length < perType) pages.push({ page, roles, ...address });
  }
  return pages;
}

/** The page, and each panel that can be asked for by name there, as an administrator gets them. */
export async function viewsOf(engine, page) {
  const ctx = engine.context(SYSTEM_USER);
  const whole = await engine.getView(ctx, requestFor(page));
  const views = withChildren(whole).filter((view) => view === whole || policy(view, 'PanelPolicy'));
  for (const { name } of ctx.registry.blocksOf(getView)) {
    const [kind, where = '', viewName] = name.split('.');
    const mayBeHere = where.split('+').includes(page.page) || (where === 'Any' && page.entityId !== '');
    if (kind !== 'Panel' || !mayBeHere || views.some(({ Name }) => Name === viewName)) continue;
    const view = await unlessRefused(engine.getView(ctx, requestFor({ ...page, viewName })));
    if (view) views.push(view);
  }
  return views;
}

/** The first form of each action that these views offer, once per action. */
export async function formsOf(engine, views) {
  const forms = new Map();
  for (const view of views) {
    for (const button of policy(view, 'ActionsPolicy')?.Actions ?? []) {
      const owner = policy(button, 'ActionPolicy')?.Target === 'view' ? view : view.ChildViews[0];
      if (!button.IsEnabled || !owner || forms.has(button.Name)) continue;
      const { Name: forAction, EntityView: viewName } = policy(button, 'MultiStepActionPolicy')?.FirstStep ?? button;
      const request = { entityId: view.EntityId, itemId: owner.ItemId, viewName, forAction };
      const form = await unlessRefused(engine.getView(engine.context(SYSTEM_USER), request));
      if (form) forms.set(button.Name, form);
    }
  }
  return [...forms.values()];
}
