import type { Crumb, ExtensionPolicies } from '../../../protocol/extensions.ts';
import { pagePath } from '../../../protocol/paths.ts';
import { isOfType, makePolicy } from '../../../protocol/policies.ts';
import type { EntityView, ViewRequest } from '../../../protocol/types.ts';
import { byRank, MASTER_VIEW, sameName } from '../../../protocol/views.ts';
import { requireRole, type Roles } from '../access.ts';
import { offeredActions } from '../actions/offers.ts';
import type { Context } from '../context.ts';
import { displayNameOf } from '../entities/translations.ts';
import { loadEntity, statusOf } from '../entities/versions.ts';
import { definePipeline, runPipeline } from '../pipeline.ts';
import type { Dashboard } from '../plugin.ts';
import { refuse } from '../refusal.ts';
import { partSubject, Subject, titleOf } from '../subject.ts';
import { makeView } from './builders.ts';
import { recordSubject, subjectFields } from './records.ts';

/** As an offer's panel: the heading of a dashboard or a record, which have no summary to offer it on. */
export const PAGE_HEADING = 'PageHeading';

export interface PageBuild {
  subject: Subject;
  view: EntityView;
  /** Set when a single panel is asked for. */
  only?: string;
}

async function breadcrumbsOf(ctx: Context, { entity, part }: Subject): Promise<Crumb[]> {
  const type = ctx.registry.entityType(entity.Type);
  const { dashboard } = type;
  const owner = { DisplayName: displayNameOf(ctx, entity), Href: pagePath(new Subject(entity.Type, entity).address) };
  return [
    ...(dashboard ? [{ DisplayName: ctx.t(`views.${dashboard}`), Href: pagePath({ viewName: dashboard }) }] : []),
    ...((await type.breadcrumbs?.(ctx, entity)) ?? []),
    ...(part ? [owner] : []),
  ];
}

async function headingOf(ctx: Context, subject: Subject): Promise<ExtensionPolicies['PagePolicy']> {
  const { entity } = subject;
  const type = ctx.registry.entityType(entity.Type);
  const heading = { Breadcrumbs: await breadcrumbsOf(ctx, subject), Navigation: type.dashboard };
  if (!type.versioned) {
    const partType = ctx.registry.all('partTypes').find(({ view }) => view === subject.page);
    return {
      ...heading,
      Status: subject.part ? partType?.status?.(ctx, subject.part, entity) : type.status?.(ctx, entity),
    };
  }
  const versions = ctx.audience === 'live' ? [entity] : await ctx.store.entities.versions(entity.Id);
  const Versions = await Promise.all(
    versions.map(async (version) => ({ EntityVersion: version.EntityVersion, ...(await statusOf(ctx, version)) })),
  );
  return { ...heading, Status: await statusOf(ctx, entity), Versions };
}

/** The heading of a panel that is a page of its own, one step below its entity's. It follows the latest version. */
export async function asOwnPage(ctx: Context, { entity }: Subject, panel: EntityView): Promise<EntityView> {
  const name = displayNameOf(ctx, entity);
  const above = await breadcrumbsOf(ctx, new Subject(entity.Type, entity));
  const heading = makePolicy('PagePolicy', {
    Breadcrumbs: [...above, { DisplayName: name, Href: pagePath({ entityId: entity.Id }) }],
    Navigation: ctx.registry.entityType(entity.Type).dashboard,
  });
  const Policies = [makePolicy('PanelPolicy', { HidesTitle: true }), heading];
  const others = panel.Policies.filter((policy) => !isOfType(policy, 'PanelPolicy'));
  const DisplayName = ctx.t(`titles.${panel.Name}`, { name });
  return { ...panel, DisplayName, EntityVersion: 0, Policies: [...Policies, ...others] };
}

/** Builds a page. Each panel is a block in it, named `Panel.<its pages>.<its name>`. */
export const getView = definePipeline<PageBuild>('GetView', [
  {
    name: 'Core.Heading',
    when: (_, { subject, only }) => subject.loaded !== undefined && only === undefined,
    async run(ctx, { subject, view }) {
      view.Policies.push(makePolicy('PagePolicy', await headingOf(ctx, subject)));
    },
  },
  {
    name: 'Core.HeadingWithoutEntity',
    when: (_, { subject, only }) => subject.loaded === undefined && only === undefined,
    async run(ctx, { subject, view }) {
      const Actions = await offeredActions(ctx, subject, PAGE_HEADING);
      if (Actions.length > 0) view.Policies.push(makePolicy('ActionsPolicy', { Actions }));
      if (subject.record) view.Policies.push(makePolicy('PagePolicy', subject.record.heading));
    },
  },
]);

async function buildPage(ctx: Context, subject: Subject, only?: string): Promise<EntityView> {
  const { viewName, itemId } = subject.address;
  const DisplayName = titleOf(ctx, subject);
  const view = makeView(viewName, { ...subjectFields(subject), ItemId: itemId, DisplayName });
  await runPipeline(ctx, getView, { subject, view, only });
  return { ...view, ChildViews: byRank(view.ChildViews) };
}

/** The pages on which a view that was asked for by name may be. */
export async function candidatePages(
  ctx: Context,
  request: Omit<ViewRequest, 'forAction'>,
  version?: number,
): Promise<Subject[]> {
  const { entityId, itemId, viewName } = request;
  if (!entityId) {
    const dashboards = ctx.registry.all('dashboards');
    const named = dashboards.find((dashboard) => sameName(dashboard.view, viewName));
    return (named ? [named] : dashboards).map((dashboard) => new Subject(dashboard.view));
  }
  const record = await recordSubject(ctx, entityId);
  if (record) return [record];
  const entity = await loadEntity(ctx, entityId, version);
  const partTypes = ctx.registry.all('partTypes').filter((type) => type.entityType === entity.Type);
  const named = partTypes.find((type) => sameName(type.view, viewName));
  const partType = named ?? (itemId && !sameName(viewName, MASTER_VIEW) ? partTypes[0] : undefined);
  return [partType ? partSubject(ctx, entity, partType.view, itemId) : new Subject(entity.Type, entity)];
}

export function dashboardRoles(ctx: Context, dashboard: Dashboard): Roles {
  return [...new Set([...dashboard.roles, ...(dashboard.moreRoles?.(ctx) ?? [])])];
}

export function requireDashboardRole(ctx: Context, subject: Subject): void {
  const dashboard = ctx.registry.all('dashboards').find(({ view }) => view === subject.page);
  if (dashboard) requireRole(ctx, dashboardRoles(ctx, dashboard));
}

/** A whole page, or one of its panels. */
export async function readPage(ctx: Context, request: ViewRequest, version?: number): Promise<EntityView> {
  for (const subject of await candidatePages(ctx, request, version)) {
    const isWholePage = sameName(subject.address.viewName, request.viewName);
    const page = await buildPage(ctx, subject, isWholePage ? undefined : request.viewName);
    const view = isWholePage ? page : page.ChildViews[0];
    if (!view) continue;
    requireDashboardRole(ctx, subject);
    return view;
  }
  throw refuse('notFound', 'messages.UnknownView', { name: request.viewName });
}
