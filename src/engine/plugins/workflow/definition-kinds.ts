import { isDeepStrictEqual } from 'node:util';
import * as v from 'valibot';
import { type BlockChange, type Context, refuse } from '../../core/index.ts';
import { addDefinitionKind, readDefinition } from '../definitions/index.ts';
import { carryOver } from './carry-over.ts';
import { type Workflow, type Workflows, workflowSchema } from './settings.ts';
import { loadWorkflows, storeAssignment, storeWorkflow } from './stored.ts';

const contentSchema = v.omit(workflowSchema, ['name']);

/** Without what goes without saying. */
function readable({ states, commands }: Workflow): object {
  return {
    states: states.map(({ name, publishes }) => ({ name, ...(publishes && { publishes }) })),
    commands: commands.map(({ secondPerson, ...command }) => ({ ...command, ...(secondPerson && { secondPerson }) })),
  };
}

function readWorkflow(name: string, definition: unknown): Workflow {
  const workflow = readDefinition(workflowSchema, { name, ...readDefinition(contentSchema, definition) });
  const names = workflow.states.map((state) => state.name);
  const state = names.find((it, index) => names.indexOf(it) !== index);
  if (state) throw refuse('invalid', 'definitions.TwinStates', { state });
  return workflow;
}

export function workflowKinds(settings: unknown, entityTypes: readonly string[]): BlockChange[] {
  /** Loading checks what was stored, and a refusal takes it back. */
  async function change(ctx: Context, write: (before: Workflows) => Promise<void>): Promise<void> {
    const before = await loadWorkflows(ctx, settings);
    await write(before);
    const after = await loadWorkflows(ctx, settings);
    for (const type of entityTypes)
      if (!isDeepStrictEqual(before.of(type), after.of(type)))
        await carryOver(ctx, type, before.of(type), after.of(type));
  }

  const workflows = addDefinitionKind({
    name: 'workflows',
    rank: 300,
    read: async (ctx) =>
      Object.fromEntries((await loadWorkflows(ctx, settings)).all.map((it) => [it.name, readable(it)])),
    write: (ctx, name, definition) =>
      change(ctx, async ({ configured }) => {
        const workflow = readWorkflow(name, definition);
        const fixed = configured.definitions.findLast((it) => it.name === name);
        if (fixed && !isDeepStrictEqual(fixed, workflow)) throw refuse('invalid', 'definitions.Configured');
        await storeWorkflow(ctx, workflow);
      }),
  });

  const assignments = addDefinitionKind({
    name: 'workflowAssignments',
    rank: 400,
    async read(ctx) {
      const current = await loadWorkflows(ctx, settings);
      return Object.fromEntries(entityTypes.map((type) => [type, current.of(type).name]));
    },
    write: (ctx, type, definition) =>
      change(ctx, async ({ configured }) => {
        const name = readDefinition(v.string(), definition);
        if (!entityTypes.includes(type)) throw refuse('invalid', 'workflow.UnknownType', { type, known: entityTypes });
        if ((configured.assignments[type] ?? name) !== name) throw refuse('invalid', 'definitions.Configured');
        // With a copy, the assignment still holds when the workflow leaves the configuration.
        const fixed = configured.definitions.findLast((it) => it.name === name);
        if (fixed) await storeWorkflow(ctx, fixed);
        await storeAssignment(ctx, type, name);
      }),
  });

  return [workflows, assignments];
}
