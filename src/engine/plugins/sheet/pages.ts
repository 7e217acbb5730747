import {
  addBlock,
  type BlockChange,
  type Context,
  type Crumb,
  displayNameOf,
  getView,
  makePolicy,
  makeView,
  pagePath,
  type Query,
  sameName,
  type Subject,
} from '../../core/index.ts';
import { DASHBOARD } from '../catalog/index.ts';

export const EDIT_VIEW = 'Sheet';
export const TRANSLATION_VIEW = 'TranslationSheet';

async function breadcrumbs(ctx: Context, { loaded }: Subject): Promise<Crumb[]> {
  const start = { DisplayName: ctx.t(`views.${DASHBOARD}`), Href: pagePath({ viewName: DASHBOARD }) };
  if (!loaded) return [start];
  const above = (await ctx.registry.entityType(loaded.Type).breadcrumbs?.(ctx, loaded)) ?? [];
  return [start, ...above, { DisplayName: displayNameOf(ctx, loaded), Href: pagePath({ entityId: loaded.Id }) }];
}

/** A page of its own, built only when it is asked for by name. It holds what `query` shows at first. */
export function sheetPage(name: string, pages: readonly string[], query: Query): BlockChange {
  return addBlock(getView, {
    name: `Sheet.Page.${name}`,
    when: (_, { subject, only = '' }) => sameName(only, name) && pages.includes(subject.page),
    async run(ctx, { subject, view }) {
      const EntityId = subject.loaded?.Id ?? '';
      const panel = await query.run(ctx, {
        ...{ Name: name, Action: query.name, EntityId, EntityVersion: 0, ItemId: '' },
        ...{ Properties: [], ChildViews: [], Policies: [] },
      });
      if (!panel) return;
      const Breadcrumbs = await breadcrumbs(ctx, subject);
      const owner = subject.loaded ? displayNameOf(ctx, subject.loaded) : ctx.t('views.SearchResults');
      view.ChildViews.push(
        makeView(name, {
          EntityId,
          DisplayName: ctx.t(`sheet.titles.${name}`, { name: owner }),
          ChildViews: [{ ...panel, Policies: [makePolicy('PanelPolicy', { HidesTitle: true })] }],
          Policies: [makePolicy('PagePolicy', { Breadcrumbs, Navigation: DASHBOARD })],
        }),
      );
    },
  });
}
