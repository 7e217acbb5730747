import {
  cell,
  choice,
  compareVersions,
  type Context,
  defineParameterPanel,
  defineTable,
  diffView,
  eventText,
  instant,
  loadEntity,
  makePolicy,
  makeView,
  type Subject,
  textCell,
} from '../../core/index.ts';

export const COMPARE = 'CompareVersions';
export const HISTORY = 'FullHistory';

export const showsHistory = (ctx: Context, { loaded }: Subject): boolean =>
  loaded !== undefined && ctx.audience === 'latest';

export const showsVersions = (ctx: Context, subject: Subject): boolean =>
  showsHistory(ctx, subject) && !subject.part && ctx.registry.entityType(subject.entity.Type).versioned;

export const comparison = defineParameterPanel({
  name: COMPARE,
  pages: showsVersions,
  isOwnPage: true,
  rank: 100,
  action: 'ChooseVersions',
  async parameters(ctx, { entity }) {
    const heads = await ctx.store.entities.heads(entity.Id);
    const choices = heads.map(({ entityVersion: version, isLive }) => ({
      Name: String(version),
      DisplayName: ctx.t(isLive ? 'approvals.LiveVersion' : 'texts.Version', { version }),
    }));
    const others = heads.filter(({ entityVersion }) => entityVersion !== entity.EntityVersion);
    const base =
      others.find(({ isLive }) => isLive) ?? others.find(({ entityVersion }) => entityVersion < entity.EntityVersion);
    const [from, to] = base
      ? [base.entityVersion, entity.EntityVersion]
      : [entity.EntityVersion, heads[0]?.entityVersion];
    return {
      fields: {
        From: choice(choices, { label: 'properties.Before', required: true }),
        To: choice(choices, { label: 'properties.After', required: true }),
      },
      values: { From: String(from), To: String(to) },
    };
  },
  async results(ctx, { entity }, { From, To }) {
    const [before, after] = [
      await loadEntity(ctx, entity.Id, Number(From)),
      await loadEntity(ctx, entity.Id, Number(To)),
    ];
    const changes = compareVersions(ctx, before, after);
    const diff = diffView(ctx, ctx.t('approvals.Changes', { count: changes.length }), changes);
    return [{ ...diff, Policies: [makePolicy('PanelPolicy', { EmptyText: ctx.t('approvals.SameContent') })] }];
  },
});

export const fullHistory = defineTable({
  name: HISTORY,
  pages: showsHistory,
  isOwnPage: true,
  rank: 100,
  paginate: 'PaginateHistory',
  load: (ctx, { entity }, range) => ctx.store.history.page(entity.Id, range),
  row: (ctx, { event, userName, happenedAt, entityVersion: version }, subject) =>
    makeView('HistoryEntry', {
      Properties: [
        textCell(ctx, 'Event', eventText(ctx, event), { label: 'approvals.Event' }),
        ...(showsVersions(ctx, subject) ? [textCell(ctx, 'EntityVersion', ctx.t('texts.Version', { version }))] : []),
        textCell(ctx, 'User', userName),
        cell(ctx, 'Date', instant(), happenedAt),
        textCell(ctx, 'Comment', event.comment ?? '', { uiType: 'MultiLine' }),
      ],
    }),
});
