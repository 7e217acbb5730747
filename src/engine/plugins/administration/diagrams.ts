import {
  addBlock,
  APPROVAL_MOVES,
  type Context,
  type DiagramPolicy,
  type EntityView,
  getView,
  makePolicy,
  makeView,
  sameName,
  textCell,
  type ViewProperty,
} from '../../core/index.ts';
import { commandLabel, stateLabel, workflowsInUse } from '../workflow/index.ts';
import { listed, roleLabel, workflowLabel, WORKFLOWS_DASHBOARD } from './model.ts';

interface Flow {
  states: { name: string; label: string; goal?: string }[];
  steps: { label: string; from: string; to: string; roles: readonly string[]; secondPerson?: boolean }[];
}

function diagramOf(ctx: Context, { states, steps }: Flow): DiagramPolicy {
  const labelOf = (name: string): string => states.find((state) => state.name === name)?.label ?? name;
  const Nodes = states.map(({ name, label, goal }, index) => ({
    ...{ Name: name, DisplayName: label, IsGoal: goal !== undefined },
    Note: index === 0 ? ctx.t('administration.Start') : goal,
  }));
  const Arrows = steps.map(({ label, from, to, roles, secondPerson }) => ({
    ...{ From: from, To: to, DisplayName: label },
    Note: listed(
      ctx,
      roles.map((role) => roleLabel(ctx, role)),
      'disjunction',
    ),
    Mark: secondPerson ? ctx.t('administration.SecondPerson') : undefined,
  }));
  const Lines = [
    ...Nodes.flatMap(({ DisplayName: state, Note: note }) =>
      note ? ctx.t('administration.StateNote', { state, note }) : [],
    ),
    ...Arrows.map(({ From, To, DisplayName: command, Note: roles, Mark }) =>
      ctx.t(`administration.${Mark ? 'SecondStep' : 'Step'}`, { from: labelOf(From), to: labelOf(To), command, roles }),
    ),
  ];
  return { Nodes, Arrows, Text: { DisplayName: ctx.t('administration.AsText'), Lines } };
}

function diagramView(ctx: Context, name: string, title: string, flow: Flow, Properties: ViewProperty[]): EntityView {
  const Policies = [makePolicy('DiagramPolicy', diagramOf(ctx, flow))];
  return makeView(name, { DisplayName: title, UiHint: 'Diagram', Properties, Policies });
}

function facts(ctx: Context, types: string[], origin: string): ViewProperty[] {
  const users =
    listed(
      ctx,
      types.map((type) => ctx.t(`types.${type}`)),
    ) || ctx.t('administration.NotInUse');
  return [
    textCell(ctx, 'UsedBy', users, { label: 'administration.UsedBy' }),
    textCell(ctx, 'Origin', ctx.t(`administration.origins.${origin}`), { label: 'administration.Origin' }),
  ];
}

async function workflowViews(ctx: Context): Promise<EntityView[]> {
  return (await workflowsInUse(ctx)).map(({ workflow: { name, states, commands }, types, origin }) => {
    const flow: Flow = {
      states: states.map((state) => ({
        name: state.name,
        label: stateLabel(ctx, state.name),
        goal: state.publishes ? ctx.t('administration.GoesLive') : undefined,
      })),
      steps: commands.map((command) => ({ ...command, label: commandLabel(ctx, command.name), roles: [command.role] })),
    };
    return diagramView(ctx, `Workflow-${name}`, workflowLabel(ctx, name), flow, facts(ctx, types, origin));
  });
}

/** The fixed steps of what has no versions, read off the actions that `defineApproval` made. */
function approvalViews(ctx: Context): EntityView[] {
  const moves = ctx.registry.all('actions').flatMap(({ approval, roles }) => (approval ? { ...approval, roles } : []));
  const states = [...new Set(Object.values(APPROVAL_MOVES).flat())].map((name) => ({
    name,
    label: ctx.t(`approval.statuses.${name}`),
    goal: name === APPROVAL_MOVES.approve[1] ? ctx.t('administration.AppliesOnItsDate') : undefined,
  }));
  return [...new Set(moves.map(({ of }) => of.page))].map((page) => {
    const steps = moves
      .filter(({ of }) => of.page === page)
      .map(({ move, roles }) => {
        const [from, to] = APPROVAL_MOVES[move];
        return { label: ctx.t(`actions.approval.${move}.submit`), from, to, roles };
      });
    const title = ctx.t('administration.ApprovalOf', { type: ctx.t(`types.${page}`) });
    return diagramView(ctx, `Approval-${page}`, title, { states, steps }, facts(ctx, [page], 'fixed'));
  });
}

export const diagrams = addBlock(getView, {
  name: 'Administration.Diagrams',
  when: (_, { subject }) => subject.page === WORKFLOWS_DASHBOARD,
  async run(ctx, { view, only }) {
    const all = [...(await workflowViews(ctx)), ...approvalViews(ctx)];
    view.ChildViews.push(...all.filter(({ Name }) => only === undefined || sameName(Name, only)));
  },
});
