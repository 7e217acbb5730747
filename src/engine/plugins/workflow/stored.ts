import { type Context, definePipeline, runPipeline } from '../../core/index.ts';
import { readWorkflows, type Workflow, type Workflows } from './settings.ts';

const [DEFINITIONS, ASSIGNMENTS] = ['workflows', 'workflowAssignments'];

export const storeWorkflow = (ctx: Context, workflow: Workflow): Promise<void> =>
  ctx.store.receipts.put(DEFINITIONS, [workflow.name], workflow);

export const storeAssignment = (ctx: Context, type: string, workflow: string): Promise<void> =>
  ctx.store.receipts.put(ASSIGNMENTS, [type], workflow);

/** The shipped, the imported and the configured, as they are stored now. */
export async function loadWorkflows({ store: { receipts } }: Context, settings: unknown): Promise<Workflows> {
  const definitions = [...(await receipts.all<Workflow>(DEFINITIONS)).values()];
  const assignments = Object.fromEntries(await receipts.all<string>(ASSIGNMENTS));
  return readWorkflows(settings, { definitions, assignments });
}

interface WorkflowInUse {
  workflow: Workflow;
  /** The entity types whose drafts go through it. */
  types: string[];
  origin: ReturnType<Workflows['originOf']>;
}

export const describeWorkflows = definePipeline<WorkflowInUse[]>('DescribeWorkflows');

/** Every workflow of this engine; those that are in use come first. */
export async function workflowsInUse(ctx: Context): Promise<WorkflowInUse[]> {
  const described = await runPipeline(ctx, describeWorkflows, []);
  return described.sort((left, right) => right.types.length - left.types.length);
}
