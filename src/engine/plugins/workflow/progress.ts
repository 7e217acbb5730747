import {
  type Context,
  ensureComponent,
  type Entity,
  findComponent,
  humanize,
  listOf,
  missingRole,
  type Phrase,
  textOf,
} from '../../core/index.ts';
import type { Workflow, WorkflowCommand, WorkflowState } from './settings.ts';

export const PROGRESS_COMPONENT = 'WorkflowProgressComponent';

/** Where one version stands in its workflow, and who had a hand in it. */
export interface Progress {
  State: string;
  Authors: string[];
  /** Who moved it forward since it last left the first state. */
  Promoters: string[];
  RejectedBy: string;
  RejectionComment: string;
  /** Set while it is approved and waits for its time, with the state that it then enters. */
  GoLiveAt: string;
  GoLiveState: string;
}

export const NOT_SCHEDULED = { GoLiveAt: '', GoLiveState: '' };

export function readProgress(entity: Entity): Progress {
  const component = findComponent(entity, PROGRESS_COMPONENT);
  return {
    State: textOf(component, 'State'),
    Authors: listOf(component, 'Authors'),
    Promoters: listOf(component, 'Promoters'),
    RejectedBy: textOf(component, 'RejectedBy'),
    RejectionComment: textOf(component, 'RejectionComment'),
    GoLiveAt: textOf(component, 'GoLiveAt'),
    GoLiveState: textOf(component, 'GoLiveState'),
  };
}

export function writeProgress(entity: Entity, progress: Partial<Progress>): void {
  Object.assign(ensureComponent(entity, PROGRESS_COMPONENT), progress);
}

/** A draft whose state the workflow no longer has starts over. */
export function stateOf(workflow: Workflow, entity: Entity): WorkflowState {
  const { State } = readProgress(entity);
  return workflow.states.find((state) => state.name === State && !state.publishes) ?? workflow.states[0];
}

export function commandsFrom(workflow: Workflow, entity: Entity): WorkflowCommand[] {
  const state = stateOf(workflow, entity);
  return workflow.commands.filter((command) => command.from === state.name);
}

export function goesBack({ states }: Workflow, { from, to }: WorkflowCommand): boolean {
  const position = (name: string): number => states.findIndex((state) => state.name === name);
  return position(to) < position(from);
}

export function publishes({ states }: Workflow, command: WorkflowCommand): boolean {
  return states.some((state) => state.name === command.to && state.publishes);
}

export function publishingRoles(workflow: Workflow): string[] {
  return [...new Set(workflow.commands.filter((command) => publishes(workflow, command)).map(({ role }) => role))];
}

/** Why this user cannot give the command. The second-person rule binds administrators too. */
export function obstacleToCommand(ctx: Context, entity: Entity, command: WorkflowCommand): Phrase | undefined {
  const { Authors, Promoters } = readProgress(entity);
  const hadAHand = command.secondPerson && [...Authors, ...Promoters].includes(ctx.user.name);
  return missingRole(ctx, [command.role]) ?? (hadAHand ? { key: 'workflow.SecondPerson' } : undefined);
}

export function stateLabel(ctx: Context, name: string): string {
  return ctx.optionalTerm(`states.${name}`) ?? humanize(name);
}

export function commandLabel(ctx: Context, name: string): string {
  return ctx.optionalTerm(`commands.${name}`) ?? humanize(name);
}

/** Why this user could not take a draft of their own all the way to the shops. */
export function obstacleToPublishing(ctx: Context, workflow: Workflow): Phrase | undefined {
  const leadsToShops = (commands: WorkflowCommand[]): boolean => {
    const reached = new Set([workflow.states[0].name]);
    for (const state of reached) for (const { from, to } of commands) if (from === state) reached.add(to);
    return workflow.states.some((state) => state.publishes && reached.has(state.name));
  };
  const alone = workflow.commands.filter(({ secondPerson }) => !secondPerson);
  if (!leadsToShops(alone)) return { key: 'workflow.NeverAlone' };
  if (leadsToShops(alone.filter(({ role }) => !missingRole(ctx, [role])))) return undefined;
  return alone.map(({ role }) => missingRole(ctx, [role])).find(Boolean);
}
