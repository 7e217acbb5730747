import { type Context, definePanel, makeView, roleKey, textCell } from '../../core/index.ts';
import { commandLabel, workflowsInUse } from '../workflow/index.ts';
import { knownRoles, listed, roleLabel, USERS_DASHBOARD, workflowLabel } from './model.ts';

const NAMED_HOLDERS = 5;

async function holdersOf(ctx: Context, role: string): Promise<string> {
  const { items, count } = await ctx.store.accounts.list({ role }, { skip: 0, top: NAMED_HOLDERS });
  const more = count > items.length ? [ctx.t('administration.More', { total: count - items.length })] : [];
  return count > 0 ? listed(ctx, [...items.map(({ name }) => name), ...more]) : ctx.t('administration.Nobody');
}

/** A stock role has its own words. What any role does in a workflow, or which screens it opens, is read off the plugins. */
async function allowedBy(ctx: Context, role: string): Promise<string> {
  const isIt = (other: string): boolean => roleKey(other) === roleKey(role);
  const dashboards = ctx.registry.all('dashboards').filter(({ roles }) => roles.some(isIt));
  const screens = dashboards.map(({ view }) => ctx.t(`views.${view}`));
  const general =
    ctx.optionalTerm(`administration.allows.${role}`) ??
    ctx.t(screens.length > 0 ? 'administration.Opens' : 'administration.Unused', { screens });
  const steps = (await workflowsInUse(ctx)).flatMap(({ workflow, types }) => {
    const own = workflow.commands.filter((command) => isIt(command.role));
    const commands = [...new Set(own.map(({ name }) => commandLabel(ctx, name)))];
    const name = workflowLabel(ctx, workflow.name);
    return types.length > 0 && commands.length > 0 ? ctx.t('administration.InWorkflow', { name, commands }) : [];
  });
  return [general, ...steps].join('\n');
}

export const roleList = definePanel({
  name: 'Roles',
  pages: [USERS_DASHBOARD],
  rank: 200,
  async content(ctx) {
    const rows = knownRoles(ctx).map(async (role) => {
      const Properties = [
        textCell(ctx, 'Name', roleLabel(ctx, role), { label: 'administration.Role' }),
        textCell(ctx, 'Allows', await allowedBy(ctx, role), { label: 'administration.Allows', uiType: 'MultiLine' }),
        textCell(ctx, 'Holders', await holdersOf(ctx, role), { label: 'administration.Holders' }),
      ];
      return makeView('Role', { ItemId: role, Properties });
    });
    return { UiHint: 'Table', ChildViews: await Promise.all(rows) };
  },
});
