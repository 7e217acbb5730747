import {
  type BlockChange,
  choice,
  type Context,
  defineParameterPanel,
  type EntityView,
  makePolicy,
  makeView,
  pagingProperties,
  plain,
  type Query,
  type Range,
  readOnlyEnvironment,
  readRange,
  type Roles,
  submittedText,
  text,
  toProperties,
} from '../../core/index.ts';
import { DECIDE } from './decide.ts';
import { DASHBOARD, type Kind } from './kinds.ts';
import { queuesOf, subjectOf, waitingFor, waitingRow } from './rows.ts';

const PAGINATE = 'PaginateApprovals';
const OPEN = 'ReviewApproval';
const ALL = 'All';
/** Each row compares two versions, so the inbox opens short. One click shows the rest. */
const FIRST_PAGE: Range = { skip: 0, top: 25 };

interface Filter extends Record<string, string> {
  Term: string;
  Kind: string;
}

async function queueView(ctx: Context, kinds: Kind[], filter: Filter, range: Range): Promise<EntityView> {
  const wanted = kinds.filter(({ page }) => [ALL, '', page].includes(filter.Kind));
  const { items, count } = await ctx.store.reviews.find({ ...queuesOf(ctx, wanted), term: filter.Term }, range);
  const ChildViews: EntityView[] = [];
  for (const review of items) {
    const kind = kinds.find(({ page }) => page === review.page);
    if (kind) ChildViews.push(await waitingRow(ctx, { kind, review, subject: await subjectOf(ctx, review) }));
  }
  const isFiltered = filter.Term !== '' || wanted.length < kinds.length;
  const empty = readOnlyEnvironment(ctx) ?? { key: isFiltered ? 'approvals.NoMatch' : 'approvals.NothingWaits' };
  const hidden = plain({ hidden: true });
  return makeView('WaitingApprovals', {
    DisplayName: ctx.t('views.WaitingApprovals'),
    UiHint: 'Queue',
    Action: PAGINATE,
    ItemId: `${filter.Kind}|${filter.Term}`,
    Properties: [
      ...pagingProperties(ctx, range, count),
      ...toProperties(ctx, { Term: hidden, Kind: hidden, Decision: hidden, Comment: hidden }, filter),
    ],
    ChildViews,
    Policies: [
      makePolicy('PanelPolicy', { EmptyText: ctx.t(empty.key, empty.values) }),
      makePolicy('QueuePolicy', {
        OpenAction: OPEN,
        DecideAction: DECIDE,
        Decisions: [
          { Name: 'reject', DisplayName: ctx.t('commands.Reject'), Key: 'r', NeedsComment: true },
          { Name: 'approve', DisplayName: ctx.t('commands.Approve'), Key: 'a', IsPrimary: true },
        ],
      }),
    ],
  });
}

export function inbox(kinds: Kind[], roles: Roles): { panel: BlockChange; queries: Query[] } {
  const { panel, query } = defineParameterPanel({
    name: 'ApprovalInbox',
    pages: [DASHBOARD],
    rank: 100,
    action: 'FilterApprovals',
    parameters(ctx) {
      const pages = new Set(queuesOf(ctx, kinds).queues.map(({ page }) => page));
      const choices = [...pages].map((Name) => ({ Name, DisplayName: ctx.t(`types.${Name}`) }));
      return {
        fields: {
          Term: text({ label: 'approvals.Term', maxLength: 200 }),
          Kind: choice([{ Name: ALL, DisplayName: ctx.t('approvals.AllKinds') }, ...choices], { required: true }),
        },
        values: { Kind: ALL },
      };
    },
    results: async (ctx, _, values) => [await queueView(ctx, kinds, values, FIRST_PAGE)],
  });
  const paging: Query = {
    name: PAGINATE,
    roles,
    run(ctx, view) {
      const filter = { Term: submittedText(view, 'Term').slice(0, 200), Kind: submittedText(view, 'Kind') };
      return queueView(ctx, kinds, filter, readRange(submittedText(view, 'Skip'), submittedText(view, 'Top')));
    },
  };
  const open: Query = {
    name: OPEN,
    roles,
    run: async (ctx, row) => waitingRow(ctx, await waitingFor(ctx, kinds, row)),
  };
  return { panel, queries: [query, paging, open] };
}
