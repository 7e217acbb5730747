import { languageName } from '../../../protocol/language.ts';
import { makePolicy } from '../../../protocol/policies.ts';
import type { EntityView } from '../../../protocol/types.ts';
import { byRank } from '../../../protocol/views.ts';
import { hasRole } from '../access.ts';
import type { Context } from '../context.ts';
import { makeView } from './builders.ts';
import { dashboardRoles } from './page.ts';

const entry = (name: string, fields: Partial<EntityView>): EntityView => makeView(name, { ItemId: name, ...fields });

export async function navigationView(ctx: Context): Promise<EntityView> {
  const counted = ctx.registry
    .all('dashboards')
    .filter((dashboard) => hasRole(ctx.user, dashboardRoles(ctx, dashboard)))
    .map(async (dashboard) => {
      const { view, icon, rank } = dashboard;
      const Policies = dashboard.count ? [makePolicy('CountPolicy', { Count: await dashboard.count(ctx) })] : [];
      return entry(view, { DisplayName: ctx.t(`views.${view}`), Icon: icon, DisplayRank: rank, Policies });
    });
  const entries = await Promise.all(counted);
  for (const { dashboard, query } of ctx.registry.all('trees'))
    entries.find(({ Name }) => Name === dashboard)?.Policies.push(makePolicy('TreePolicy', { Action: query }));
  return makeView('ToolsNavigation', { ChildViews: byRank(entries) });
}

export function environmentsView(ctx: Context): EntityView {
  const ChildViews = ctx.settings.environments.map(({ name }) =>
    entry(name, { DisplayName: ctx.optionalTerm(`environments.${name}`) ?? name }),
  );
  return makeView('ToolsEnvironments', { ChildViews });
}

export function languageLabel(ctx: Context, language: string): string {
  return languageName(language, ctx.locale, ctx.shop.languages);
}

export function languagesView(ctx: Context): EntityView {
  const ChildViews = ctx.shop.languages.map((language) =>
    entry(language, { DisplayName: languageLabel(ctx, language) }),
  );
  return makeView('ToolsLanguages', { ChildViews });
}
