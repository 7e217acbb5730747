import {
  choice,
  type Context,
  defineParameterPanel,
  type EntityView,
  FIRST_PAGE,
  listActions,
  makePolicy,
  makeView,
  pagingProperties,
  plain,
  type Query,
  type Range,
  readRange,
  runPipeline,
  Subject,
  submittedText,
  text,
  textCell,
  toProperties,
} from '../../core/index.ts';
import { ADMINISTRATORS, knownRoles, listed, ownRoles, roleLabel, USERS, USERS_DASHBOARD } from './model.ts';

const PAGINATE = 'PaginateUsers';
/** No role can have this name. */
const ANY_ROLE = '*';

async function userTable(ctx: Context, filter: { Term: string; Role: string }, range: Range): Promise<EntityView> {
  const [term, role] = [filter.Term, filter.Role === ANY_ROLE ? '' : filter.Role];
  const { items, count } = await ctx.store.accounts.list({ term, role }, range);
  const offers = await runPipeline(ctx, listActions, {
    subject: new Subject(USERS_DASHBOARD),
    panel: USERS,
    actions: [],
  });
  const hidden = plain({ hidden: true });
  const rows = items.map(({ name, roles }) => {
    const labels = ownRoles(roles).map((held) => roleLabel(ctx, held));
    const Properties = [
      textCell(ctx, 'Name', name, { label: 'administration.UserName' }),
      textCell(ctx, 'Roles', listed(ctx, labels), { label: 'administration.Roles' }),
    ];
    return makeView('User', { ItemId: name, DisplayName: name, Properties });
  });
  const EmptyText = ctx.t(term || role ? 'administration.NoMatch' : 'administration.NoUsers');
  return makeView(USERS, {
    ...{ DisplayName: ctx.t('administration.Accounts'), UiHint: 'Table', Action: PAGINATE, ChildViews: rows },
    Properties: [...pagingProperties(ctx, range, count), ...toProperties(ctx, { Term: hidden, Role: hidden }, filter)],
    Policies: [makePolicy('PanelPolicy', { EmptyText }), makePolicy('ActionsPolicy', { Actions: offers.actions })],
  });
}

export const userList = defineParameterPanel({
  name: 'UserSearch',
  pages: [USERS_DASHBOARD],
  rank: 100,
  action: 'FilterUsers',
  parameters(ctx) {
    const roles = ownRoles(knownRoles(ctx)).map((Name) => ({ Name, DisplayName: roleLabel(ctx, Name) }));
    const choices = [{ Name: ANY_ROLE, DisplayName: ctx.t('administration.AnyRole') }, ...roles];
    return {
      fields: {
        Term: text({ maxLength: 100 }),
        Role: choice(choices, { required: true, label: 'administration.Role' }),
      },
      values: { Role: ANY_ROLE },
    };
  },
  results: async (ctx, _, filter) => [await userTable(ctx, filter, FIRST_PAGE)],
});

export const userPaging: Query = {
  name: PAGINATE,
  roles: ADMINISTRATORS,
  run(ctx, view) {
    const sent = (name: string): string => submittedText(view, name).slice(0, 200);
    return userTable(ctx, { Term: sent('Term'), Role: sent('Role') }, readRange(sent('Skip'), sent('Top')));
  },
};
