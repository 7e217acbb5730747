import { type Plugin, refuse } from '../../core/index.ts';
import { workflowBlocks } from './blocks.ts';
import { obstacleToPublishing } from './progress.ts';
import { promoteAction } from './promote.ts';
import { cancelScheduleAction, goLiveJob, scheduleBlocks } from './schedule.ts';
import { readWorkflows } from './settings.ts';
import { unpublishAction } from './unpublish.ts';

export { commandsFrom, goesBack, PROGRESS_COMPONENT, readProgress, stateOf } from './progress.ts';
export { changesFromLive } from './promote.ts';
export { goLiveTime, isScheduled } from './schedule.ts';
export { readWorkflows, type Workflow } from './settings.ts';
export { submitDraft } from './submit-draft.ts';

/** Puts the drafts of `entityTypes` through the workflows that the `workflows` setting assigns to them. */
export function workflowPlugin(settings: unknown, entityTypes: readonly string[]): Plugin {
  const workflows = readWorkflows(settings);
  const type = workflows.assignedTypes.find((assigned) => !entityTypes.includes(assigned));
  if (type) throw refuse('failed', 'workflow.UnknownType', { type, known: entityTypes });
  return {
    name: 'workflow',
    actions: [
      promoteAction(workflows, entityTypes),
      ...entityTypes.flatMap((name) => [cancelScheduleAction(workflows, name), unpublishAction(workflows, name)]),
    ],
    blocks: [...workflowBlocks(workflows), ...scheduleBlocks],
    jobs: [goLiveJob],
    publishingRules: entityTypes.map((entityType) => ({
      entityType,
      obstacle: (ctx) => obstacleToPublishing(ctx, workflows.of(entityType)),
    })),
    readers: entityTypes.map((entityType) => ({
      entityType,
      roles: workflows.of(entityType).commands.map(({ role }) => role),
    })),
    roles: workflows.all.flatMap((workflow) => workflow.commands.map((command) => command.role)),
  };
}
