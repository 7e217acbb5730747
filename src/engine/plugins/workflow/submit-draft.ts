import {
  type Context,
  type Entity,
  findPolicy,
  findProperty,
  inTransaction,
  loadEntity,
  readForm,
  refuse,
  submitView,
} from '../../core/index.ts';

const PROMOTE = 'PromoteToNextState';

/**
 * Gives a draft its workflow's first command, through the workflow's own action. Undefined when there is nothing to
 * submit. It never approves or publishes, whatever roles its user has.
 */
export function submitDraft(
  outer: Context,
  { Id, EntityVersion, Version, Published }: Entity,
): Promise<Entity | undefined> {
  return inTransaction(outer, async (ctx) => {
    if (Published) return undefined;
    const form = await readForm(ctx, { entityId: Id, viewName: '', forAction: PROMOTE, itemId: '' }, EntityVersion);
    if (findPolicy(form, 'ProgressPolicy')?.Steps[0]?.Position !== 'current') return undefined;
    const commands = findProperty(form, 'Command');
    const command = commands && findPolicy(commands, 'AvailableSelectionsPolicy')?.List[0];
    await submitView(ctx, {
      ...{ Name: form.Name, Action: PROMOTE, EntityId: Id, EntityVersion, ItemId: '', ChildViews: [], Policies: [] },
      Properties: [
        { Name: 'Version', Value: String(Version) },
        { Name: 'Command', Value: command?.Name ?? '' },
      ],
    });
    const submitted = await loadEntity(ctx, Id, EntityVersion);
    if (submitted.Published) throw refuse('failed', 'workflow.WouldPublish');
    return submitted;
  });
}
