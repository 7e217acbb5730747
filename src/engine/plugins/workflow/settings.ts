import * as v from 'valibot';
import { readSettings, refuse } from '../../core/index.ts';

// Names become parts of term keys.
const name = v.pipe(v.string(), v.regex(/^[\p{L}\p{N}_ -]+$/u));

const stateSchema = v.strictObject({ name, publishes: v.optional(v.boolean(), false) });

const commandSchema = v.strictObject({
  name,
  from: name,
  to: name,
  role: name,
  /** Closed to anyone who edited the draft or has already moved it forward. */
  secondPerson: v.optional(v.boolean(), false),
});

export const workflowSchema = v.strictObject({
  name,
  /** In order. Drafts start in the first. */
  states: v.tupleWithRest([stateSchema], stateSchema),
  commands: v.array(commandSchema),
});

const settingsSchema = v.object({
  workflows: v.optional(
    v.strictObject({
      definitions: v.optional(v.array(workflowSchema), []),
      /** Workflow names by entity type. */
      assignments: v.optional(v.record(v.string(), name), {}),
    }),
    {},
  ),
});

export type Workflow = v.InferOutput<typeof workflowSchema>;
export type WorkflowState = v.InferOutput<typeof stateSchema>;
export type WorkflowCommand = v.InferOutput<typeof commandSchema>;

export interface WorkflowSource {
  definitions: Workflow[];
  assignments: Record<string, string>;
}

export interface Workflows {
  all: Workflow[];
  assignedTypes: string[];
  originOf(workflow: string): 'configuration' | 'import' | 'shipped';
  /** What the configuration says, which no import overrides. */
  configured: WorkflowSource;
  of(entityType: string): Workflow;
}

const DEFAULT_WORKFLOW = 'DefaultCommerceWorkflow';

const SHIPPED: v.InferInput<typeof workflowSchema>[] = [
  {
    name: DEFAULT_WORKFLOW,
    states: [{ name: 'Draft' }, { name: 'AwaitingApproval' }, { name: 'Approved', publishes: true }],
    commands: [
      { name: 'Submit', from: 'Draft', to: 'AwaitingApproval', role: 'Merchandiser' },
      { name: 'Approve', from: 'AwaitingApproval', to: 'Approved', role: 'Approver' },
      { name: 'Reject', from: 'AwaitingApproval', to: 'Draft', role: 'Approver' },
    ],
  },
  {
    name: 'DualApprovalWorkflow',
    states: [
      { name: 'Draft' },
      { name: 'AwaitingApproval' },
      { name: 'AwaitingConfirmation' },
      { name: 'Confirmed', publishes: true },
    ],
    commands: [
      { name: 'Submit', from: 'Draft', to: 'AwaitingApproval', role: 'Merchandiser' },
      { name: 'Approve', from: 'AwaitingApproval', to: 'AwaitingConfirmation', role: 'Approver', secondPerson: true },
      { name: 'Reject', from: 'AwaitingApproval', to: 'Draft', role: 'Approver' },
      { name: 'Confirm', from: 'AwaitingConfirmation', to: 'Confirmed', role: 'Approver', secondPerson: true },
      { name: 'Reject', from: 'AwaitingConfirmation', to: 'Draft', role: 'Approver' },
    ],
  },
];

function checkCommands({ name: workflow, states, commands }: Workflow): void {
  for (const { name: command, from, to } of commands) {
    const state = [from, to].find((wanted) => !states.some((known) => known.name === wanted));
    if (state) throw refuse('failed', 'workflow.MissingState', { workflow, command, state });
    if (states.some((known) => known.name === from && known.publishes)) {
      throw refuse('failed', 'workflow.LeavesFinalState', { workflow, command, state: from });
    }
    // On the wire a command is named by the state it leads to.
    if (commands.filter((other) => other.from === from && other.to === to).length > 1) {
      throw refuse('failed', 'workflow.TwinCommands', { workflow, from, to });
    }
  }
}

function checkPublishes({ name: workflow, states, commands }: Workflow): void {
  const reachable = new Set([states[0].name]);
  for (const state of reachable) for (const { from, to } of commands) if (from === state) reachable.add(to);
  if (states[0].publishes || !states.some((state) => state.publishes && reachable.has(state.name))) {
    throw refuse('failed', 'workflow.NeverPublishes', { workflow });
  }
}

/** Of workflows with one name, the configuration's wins over an imported one, and that over a shipped one. */
export function readWorkflows(
  settings: unknown,
  imported: WorkflowSource = { definitions: [], assignments: {} },
): Workflows {
  const configured = readSettings(settingsSchema, settings).workflows;
  const definitions = [...imported.definitions, ...configured.definitions];
  const assignments = { ...imported.assignments, ...configured.assignments };
  const shipped = SHIPPED.map((workflow) => v.parse(workflowSchema, workflow));
  const byName = new Map([...shipped, ...definitions].map((workflow) => [workflow.name, workflow]));
  for (const workflow of byName.values()) {
    checkCommands(workflow);
    checkPublishes(workflow);
  }

  const of = (type: string): Workflow => {
    const wanted = assignments[type] ?? DEFAULT_WORKFLOW;
    const workflow = byName.get(wanted);
    if (!workflow)
      throw refuse('failed', 'workflow.UnknownWorkflow', { workflow: wanted, type, known: [...byName.keys()] });
    return workflow;
  };
  const assignedTypes = Object.keys(assignments);
  assignedTypes.forEach(of);
  const originOf: Workflows['originOf'] = (wanted) => {
    const has = (source: WorkflowSource): boolean => source.definitions.some((it) => it.name === wanted);
    return has(configured) ? 'configuration' : has(imported) ? 'import' : 'shipped';
  };
  return { all: [...byName.values()], assignedTypes, of, originOf, configured };
}
