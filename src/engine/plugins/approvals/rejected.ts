import {
  cell,
  type Context,
  defineTable,
  entityFields,
  hasRole,
  instant,
  makeView,
  type PagedTable,
  textCell,
} from '../../core/index.ts';
import { type Kind, REJECTED } from './kinds.ts';
import { nameCell, rowId, subjectOf } from './rows.ts';

/** What came back to this user, on the dashboard that it belongs to. It is left out while there is nothing. */
export function rejectedTable(kinds: Kind[]): PagedTable {
  const kindsOn = (ctx: Context, page: string): Kind[] =>
    kinds.filter(({ entityType }) => {
      const { dashboard, roles } = ctx.registry.entityType(entityType);
      return dashboard === page && hasRole(ctx.user, roles);
    });
  return defineTable({
    name: 'SentBack',
    pages: (ctx, { page }) => ctx.audience === 'latest' && kindsOn(ctx, page).length > 0,
    rank: 150,
    paginate: 'PaginateSentBack',
    async load(ctx, subject, range) {
      const queues = kindsOn(ctx, subject.page).map(({ page }) => ({ page, queue: REJECTED, whose: 'own' as const }));
      const found = await ctx.store.reviews.find({ userName: ctx.user.name, queues }, range);
      return found.count > 0 ? found : undefined;
    },
    async row(ctx, review) {
      const subject = await subjectOf(ctx, review);
      const Properties = [
        nameCell(ctx, subject),
        textCell(ctx, 'Comment', review.comment, { label: 'approvals.Reason', uiType: 'MultiLine' }),
        textCell(ctx, 'User', review.userName, { label: 'approvals.RejectedBy' }),
        cell(ctx, 'Date', instant(), review.since),
      ];
      return makeView('Rejection', { ...entityFields(subject.entity), ItemId: rowId(review), Properties });
    },
  });
}
