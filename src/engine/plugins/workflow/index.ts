import { addBlock, type BlockChange, type Plugin, refuse } from '../../core/index.ts';
import { workflowBlocks } from './blocks.ts';
import { workflowKinds } from './definition-kinds.ts';
import { obstacleToPublishing } from './progress.ts';
import { promoteAction } from './promote.ts';
import { cancelScheduleAction, goLiveJob, scheduleBlocks } from './schedule.ts';
import { readWorkflows, type Workflows } from './settings.ts';
import { describeWorkflows, loadWorkflows } from './stored.ts';
import { unpublishAction } from './unpublish.ts';

export { followWorkflow } from './carry-over.ts';
export {
  commandLabel,
  commandsFrom,
  goesBack,
  PROGRESS_COMPONENT,
  readProgress,
  stateLabel,
  stateOf,
} from './progress.ts';
export { changesFromLive } from './promote.ts';
export { goLiveTime, isScheduled } from './schedule.ts';
export { readWorkflows, type Workflow, type Workflows } from './settings.ts';
export { loadWorkflows, workflowsInUse } from './stored.ts';
export { submitDraft } from './submit-draft.ts';

/** Puts the drafts of `entityTypes` through the workflows that the `workflows` setting or an import assigns to them. */
export function workflowPlugin(settings: unknown, entityTypes: readonly string[]): Plugin {
  const workflows = readWorkflows(settings);
  const type = workflows.assignedTypes.find((assigned) => !entityTypes.includes(assigned));
  if (type) throw refuse('failed', 'workflow.UnknownType', { type, known: entityTypes });
  const kinds = workflowKinds(settings, entityTypes);
  return {
    ...pluginFor(workflows, entityTypes, kinds),
    withDefinitions: async (ctx) => pluginFor(await loadWorkflows(ctx, settings), entityTypes, kinds),
  };
}

function pluginFor(workflows: Workflows, entityTypes: readonly string[], kinds: BlockChange[]): Plugin {
  const description = addBlock(describeWorkflows, {
    name: 'Workflow.Describe',
    run(_, described) {
      for (const workflow of workflows.all) {
        const types = entityTypes.filter((type) => workflows.of(type) === workflow);
        described.push({ workflow, types, origin: workflows.originOf(workflow.name) });
      }
    },
  });
  return {
    name: 'workflow',
    dependsOn: ['definitions'],
    actions: [
      promoteAction(workflows, entityTypes),
      ...entityTypes.flatMap((name) => [cancelScheduleAction(workflows, name), unpublishAction(workflows, name)]),
    ],
    blocks: [...workflowBlocks(workflows), ...scheduleBlocks, description, ...kinds],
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
