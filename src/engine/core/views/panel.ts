import { findPolicy, makePolicy } from '../../../protocol/policies.ts';
import type { SubmittedView } from '../../../protocol/schemas.ts';
import type { EntityView } from '../../../protocol/types.ts';
import { sameName } from '../../../protocol/views.ts';
import { offeredActions } from '../actions/offers.ts';
import type { Context } from '../context.ts';
import { addBlock, type Awaitable, type BlockChange } from '../pipeline.ts';
import type { Subject } from '../subject.ts';
import { makeView } from './builders.ts';
import { asOwnPage, candidatePages, getView, requireDashboardRole } from './page.ts';
import { subjectFields } from './records.ts';

export interface PanelOptions {
  /** Its view's name. Its title is the term `views.<name>`, and `empty.<name>` says what to do when it is empty. */
  name: string;
  /** Dashboards, entity types or part views; or a test, for a panel on many kinds of page. */
  pages: readonly string[] | ((ctx: Context, subject: Subject) => boolean);
  /** Lowest first. */
  rank: number;
  region?: 'aside';
  /** The panel that this one sits in. */
  within?: string;
  /** It is not on its entity's page, but is a page of its own: `/entityView/<name>/<entity id>`, titled `titles.<name>`. */
  isOwnPage?: boolean;
}

export interface Panel extends PanelOptions {
  /** What the panel holds; undefined leaves it off this page. */
  content(ctx: Context, subject: Subject): Awaitable<Partial<EntityView> | undefined>;
}

function isOnPage(ctx: Context, pages: PanelOptions['pages'], subject: Subject): boolean {
  return typeof pages === 'function' ? pages(ctx, subject) : pages.includes(subject.page);
}

/** The page that a panel was submitted from, if the panel is on it and the user may see it. */
export async function subjectOfPanel(
  ctx: Context,
  panel: PanelOptions,
  view: SubmittedView,
): Promise<Subject | undefined> {
  const request = { entityId: view.EntityId, viewName: panel.name, itemId: view.ItemId };
  const subject = (await candidatePages(ctx, request, view.EntityVersion)).find((page) =>
    isOnPage(ctx, panel.pages, page),
  );
  if (subject) requireDashboardRole(ctx, subject);
  return subject;
}

/** The panel's view, with its title and the actions that any plugin offers on it. */
export async function panelView(
  ctx: Context,
  subject: Subject,
  panel: PanelOptions,
  content: Partial<EntityView>,
): Promise<EntityView> {
  const Actions = await offeredActions(ctx, subject, panel.name);
  const EmptyText = ctx.optionalTerm(`empty.${panel.name}`);
  const own = findPolicy({ Policies: content.Policies ?? [] }, 'PanelPolicy');
  return makeView(panel.name, {
    ...subjectFields(subject),
    ItemId: subject.address.itemId,
    DisplayName: content.DisplayName ?? ctx.t(`views.${panel.name}`),
    DisplayRank: panel.rank,
    ...content,
    Policies: [
      makePolicy('PanelPolicy', { Region: panel.region, EmptyText, ...own }),
      makePolicy('ActionsPolicy', { Actions }),
      ...(content.Policies ?? []).filter((policy) => policy !== own),
    ],
  });
}

export function definePanel(panel: Panel): BlockChange {
  const where = typeof panel.pages === 'function' ? 'Any' : panel.pages.join('+');
  return addBlock(getView, {
    name: `Panel.${where}.${panel.name}`,
    when: (ctx, { subject, only }) =>
      isOnPage(ctx, panel.pages, subject) &&
      (only === undefined
        ? !panel.isOwnPage
        : sameName(only, panel.name) || sameName(only, panel.within ?? panel.name)),
    async run(ctx, { subject, view }) {
      const content = await panel.content(ctx, subject);
      const parent = view.ChildViews.find((child) => child.Name === panel.within) ?? view;
      if (!content) return;
      const shown = await panelView(ctx, subject, panel, content);
      parent.ChildViews.push(panel.isOwnPage ? await asOwnPage(ctx, subject, shown) : shown);
    },
  });
}
