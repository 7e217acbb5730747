import {
  action,
  choices,
  CONFIRM,
  ENTITY_LINK,
  invalid,
  property,
  READ_ONLY,
  redirect,
  REQUIRED,
  row,
  section,
  table,
} from '../build.ts';
import type { Content, Context, Entity } from '../types.ts';

const STATES: Record<string, string> = { Draft: 'Draft', AwaitingApproval: 'Awaiting Approval', Approved: 'Approved' };
const NEXT: Record<string, string[]> = { Draft: ['AwaitingApproval'], AwaitingApproval: ['Approved', 'Draft'] };

const stateName = ({ values }: Entity) => STATES[values.State ?? ''];
const nextStates = ({ values }: Entity) => NEXT[values.State ?? ''] ?? [];
export const isDraft = ({ values }: Entity) => values.State !== 'Approved';

export const versionSections = ({ state, entity }: Context) => [
  section(
    'Summary',
    [property('WorkflowState', stateName(entity), READ_ONLY)],
    action('AddEntityVersion', '', CONFIRM),
    action('PromoteToNextState', 'PromoteToNextState', { IsEnabled: isDraft(entity) }),
  ),
  table(
    'EntityVersions',
    [...state.olderVersions, ...Object.values(state.entities)]
      .filter(({ id }) => id === entity.id)
      .map((each) => ({
        ...row(
          'EntityVersion',
          { Id: each.id, EntityVersion: `${each.entityVersion}`, State: stateName(each) ?? null },
          { EntityVersion: ENTITY_LINK },
        ),
        EntityVersion: each.entityVersion,
        VersionedItemId: `${each.id}-${each.entityVersion}`,
      })),
  ),
];

export const versions: Partial<Content> = {
  actions: {
    AddEntityVersion: {
      view: '',
      run({ state, entity }) {
        const latest = state.entities[entity.id]!;
        const copy = { ...structuredClone(entity), version: 1, entityVersion: latest.entityVersion + 1 };
        copy.values.State = 'Draft';
        state.olderVersions.push(latest);
        state.entities[entity.id] = copy;
        return redirect(`/entityView/Master/${copy.entityVersion}/${entity.id}`);
      },
    },
    PromoteToNextState: {
      view: 'PromoteToNextState',
      unlocked: true,
      form: ({ entity }) => ({
        Properties: [
          property('CurrentState', stateName(entity), READ_ONLY),
          property('Command', '', {
            ...REQUIRED,
            ...choices(Object.fromEntries(nextStates(entity).map((name) => [name, STATES[name]!]))),
          }),
        ],
      }),
      run({ entity }, { Command }) {
        if (!Command || !nextStates(entity).includes(Command)) return invalid('Command');
        entity.values.State = Command;
      },
    },
  },
};
