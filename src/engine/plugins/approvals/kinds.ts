import {
  type Action,
  approvalStateOf,
  type Context,
  type EntityView,
  type Plugin,
  rejectionOf,
  type Roles,
  type Subject,
} from '../../core/index.ts';
import { changesFromLive, commandsFrom, goesBack, readProgress, stateOf, type Workflow } from '../workflow/index.ts';

export const DASHBOARD = 'ApprovalsDashboard';
/** No state can have this name. */
export const REJECTED = '(rejected)';

export type Decision = 'approve' | 'reject';

/** One kind of thing that gets approved: versions in a workflow, or whatever `defineApproval` is used for. */
export interface Kind {
  page: string;
  entityType: string;
  /** The states in which it waits, and for whom. */
  gates: { queue: string; roles: Roles; secondPerson: boolean }[];
  /** The queue that it is in now, and who had a hand in it where that is known. */
  place(subject: Subject): { queue: string; people?: string[]; comment?: string } | undefined;
  review(ctx: Context, subject: Subject): Promise<EntityView[]>;
  /** The ordinary action that carries out a decision, and its values. */
  command(
    subject: Subject,
    decision: Decision,
    may: (role: string) => boolean,
  ): { action: string; values: Record<string, string> } | undefined;
}

export function versionedKind(type: string, workflow: Workflow): Kind {
  const first = workflow.states[0].name;
  return {
    page: type,
    entityType: type,
    gates: workflow.commands
      .filter((command) => command.from !== first && !goesBack(workflow, command))
      .map(({ from, role, secondPerson }) => ({ queue: from, roles: [role], secondPerson })),
    place({ entity }) {
      const { Authors, Promoters, RejectedBy, RejectionComment, GoLiveAt } = readProgress(entity);
      const state = stateOf(workflow, entity).name;
      if (entity.Published || GoLiveAt) return undefined;
      if (state !== first) return { queue: state, people: [...Authors, ...Promoters] };
      return RejectedBy ? { queue: REJECTED, people: Authors, comment: RejectionComment } : undefined;
    },
    review: async (ctx, { entity }) => [changesFromLive(ctx, await ctx.store.entities.find(entity.Id, 'live'), entity)],
    command({ entity }, decision, may) {
      const fitting = commandsFrom(workflow, entity).filter((it) => goesBack(workflow, it) === (decision === 'reject'));
      const command = fitting.find(({ role }) => may(role)) ?? fitting[0];
      return command && { action: 'PromoteToNextState', values: { Command: command.to } };
    },
  };
}

function unversionedKind(approve: Action, plugins: Plugin[]): Kind[] {
  if (approve.approval?.move !== 'approve') return [];
  const { of: approval } = approve.approval;
  const { page } = approval;
  const partType = plugins.flatMap((plugin) => plugin.partTypes ?? []).find(({ view }) => view === page);
  const kind: Kind = {
    page,
    entityType: partType?.entityType ?? page,
    gates: [{ queue: 'ReadyForApproval', roles: approval.approvers, secondPerson: false }],
    place({ holder }) {
      if (approvalStateOf(holder) === 'ReadyForApproval') return { queue: 'ReadyForApproval' };
      const { user, comment } = rejectionOf(holder);
      return user ? { queue: REJECTED, comment } : undefined;
    },
    review: async (ctx, subject) => (await approval.review?.(ctx, subject)) ?? [],
    command: (_, decision) => ({ action: approval.actions[decision], values: {} }),
  };
  return [kind];
}

export function unversionedKinds(plugins: Plugin[]): Kind[] {
  return plugins.flatMap((plugin) => plugin.actions ?? []).flatMap((action) => unversionedKind(action, plugins));
}
