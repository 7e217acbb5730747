import {
  type Action,
  choice,
  type Choice,
  compareVersions,
  type Context,
  defineAction,
  diffView,
  type Entity,
  type EntityView,
  type Field,
  type HistoryEvent,
  instant,
  makePolicy,
  multiLine,
  plain,
  type ProgressStep,
  refuseValue,
  saveState,
  standingOf,
  SUMMARY_VIEW,
} from '../../core/index.ts';
import {
  commandLabel,
  commandsFrom,
  goesBack,
  obstacleToCommand,
  publishes,
  readProgress,
  stateLabel,
  stateOf,
  writeProgress,
} from './progress.ts';
import { goLiveTime, isScheduled, schedule } from './schedule.ts';
import type { Workflow, WorkflowCommand, Workflows } from './settings.ts';

function outcomeOf(ctx: Context, workflow: Workflow, command: WorkflowCommand, live: Entity | undefined): string {
  const state = stateLabel(ctx, command.to);
  if (!publishes(workflow, command))
    return ctx.t(goesBack(workflow, command) ? 'workflow.Returns' : 'workflow.MovesOn', { state });
  return live ? ctx.t('workflow.ReplacesLive', { version: live.EntityVersion }) : ctx.t('workflow.GoesLive');
}

function commandChoices(ctx: Context, workflow: Workflow, entity: Entity, live: Entity | undefined): Choice[] {
  return commandsFrom(workflow, entity).map((command) => {
    const obstacle = obstacleToCommand(ctx, entity, command);
    return {
      Name: command.to,
      DisplayName: stateLabel(ctx, command.to),
      Label: commandLabel(ctx, command.name),
      Description: outcomeOf(ctx, workflow, command, live),
      DisabledReason: obstacle && ctx.t(obstacle.key, obstacle.values),
    };
  });
}

function progressSteps(ctx: Context, workflow: Workflow, entity: Entity): ProgressStep[] {
  const current = workflow.states.indexOf(stateOf(workflow, entity));
  return workflow.states.map((state, index) => ({
    DisplayName: stateLabel(ctx, state.name),
    Position: index === current ? 'current' : index < current ? 'done' : 'ahead',
  }));
}

export function changesFromLive(ctx: Context, live: Entity | undefined, entity: Entity): EntityView {
  const changes = compareVersions(ctx, live, entity);
  return diffView(ctx, ctx.t(live ? 'workflow.Changes' : 'workflow.FirstVersion', { count: changes.length }), changes);
}

function historyEvent(ctx: Context, command: WorkflowCommand, comment: string): HistoryEvent {
  const ownTerm = `history.commands.${command.name}`;
  if (ctx.optionalTerm(ownTerm)) return { term: ownTerm, comment };
  return { term: 'history.Moved', labels: { state: [`states.${command.to}`] }, comment };
}

function promote(
  ctx: Context,
  workflow: Workflow,
  draft: Entity,
  command: WorkflowCommand,
  comment: string,
): Promise<Entity> {
  const entity = { ...structuredClone(draft), Published: publishes(workflow, command) };
  const isRejection = goesBack(workflow, command);
  const startsOver = command.to === workflow.states[0].name;
  writeProgress(entity, {
    State: command.to,
    Promoters: startsOver ? [] : [...readProgress(draft).Promoters, ...(isRejection ? [] : [ctx.user.name])],
    RejectedBy: isRejection ? ctx.user.name : '',
    RejectionComment: isRejection ? comment : '',
  });
  return saveState(ctx, draft, entity, historyEvent(ctx, command, comment));
}

export function promoteAction(workflows: Workflows, entityTypes: readonly string[]): Action {
  return defineAction({
    name: 'PromoteToNextState',
    view: 'PromoteToNextState',
    pages: entityTypes,
    roles: [...new Set(entityTypes.flatMap((type) => workflows.of(type).commands.map((command) => command.role)))],
    effect: 'state',
    offers: [{ panel: SUMMARY_VIEW, emphasis: 'primary' }],
    label(ctx, { entity }) {
      return ctx.optionalTerm(`stateActions.${stateOf(workflows.of(entity.Type), entity).name}`);
    },
    async unavailable(ctx, { entity }) {
      const standing = await standingOf(ctx, entity);
      if (standing !== 'draft') return { key: standing === 'live' ? 'workflow.AlreadyLive' : 'messages.OldVersion' };
      if (isScheduled(entity)) return { key: 'workflow.GoesLiveAt', values: { time: goLiveTime(ctx, entity) } };
      const obstacles = commandsFrom(workflows.of(entity.Type), entity).map((command) =>
        obstacleToCommand(ctx, entity, command),
      );
      return obstacles.includes(undefined) ? undefined : (obstacles[0] ?? { key: 'workflow.NoCommand' });
    },
    async form(ctx, { entity }) {
      const workflow = workflows.of(entity.Type);
      const live = await ctx.store.entities.find(entity.Id, 'live');
      const canPublish = commandsFrom(workflow, entity).some((command) => publishes(workflow, command));
      const timing = { GoLiveAt: instant({ help: 'workflow.GoLiveHelp' }) };
      return {
        fields: {
          CurrentState: plain({ readOnly: true }),
          Command: choice(commandChoices(ctx, workflow, entity, live), { required: true }),
          Comment: multiLine({ maxLength: 2000 }),
          // A step that cannot publish has no such field.
          ...((canPublish ? timing : {}) as { GoLiveAt: Field<string> }),
        },
        values: { CurrentState: stateLabel(ctx, stateOf(workflow, entity).name) },
        policies: [makePolicy('ProgressPolicy', { Steps: progressSteps(ctx, workflow, entity) })],
        children: [changesFromLive(ctx, live, entity)],
      };
    },
    async run(ctx, { entity }, { values }) {
      const workflow = workflows.of(entity.Type);
      const command = commandsFrom(workflow, entity).find(({ to }) => to === values.Command);
      if (!command) throw new Error(`The form offered ${values.Command}, which ${workflow.name} does not allow`);
      const { GoLiveAt } = values;
      // A time that was typed before the user chose to reject is of no consequence.
      if (GoLiveAt && !goesBack(workflow, command)) {
        if (!publishes(workflow, command)) throw refuseValue('GoLiveAt', 'workflow.OnlyWhenPublishing');
        const saved = await schedule(ctx, entity, command, GoLiveAt, values.Comment);
        return { saved, message: ctx.t('workflow.GoesLiveAt', { time: goLiveTime(ctx, saved) }) };
      }
      const saved = await promote(ctx, workflow, entity, command, values.Comment);
      const done = { version: saved.EntityVersion, state: stateLabel(ctx, command.to) };
      const unpublished = goesBack(workflow, command) ? 'workflow.WasRejected' : 'workflow.NowInState';
      return { saved, message: ctx.t(saved.Published ? 'workflow.NowLive' : unpublished, done) };
    },
  });
}
