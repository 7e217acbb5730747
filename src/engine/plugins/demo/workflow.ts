import {
  type Context,
  createEntity,
  type Entity,
  loadEntity,
  publish,
  readForm,
  Refusal,
  submitView,
} from '../../core/index.ts';
import { asApprover, asMerchandiser } from './cast.ts';

/** Runs the workflow's own action. A configured workflow may not have this move; then the draft stays where it is. */
async function promote(ctx: Context, entityId: string, Command: string, Comment: string): Promise<void> {
  const answers: Record<string, string> = { Command, Comment };
  try {
    const form = await readForm(ctx, { entityId, viewName: '', forAction: 'PromoteToNextState', itemId: '' });
    const Properties = form.Properties.map(({ Name, Value }) => ({ Name, Value: answers[Name] ?? Value ?? '' }));
    await submitView(ctx, { ...form, Properties, ChildViews: [], Policies: [] });
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
  }
}

export const submit = (ctx: Context, id: string, comment = ''): Promise<void> =>
  promote(ctx, id, 'AwaitingApproval', comment);

export const reject = (ctx: Context, id: string, comment: string): Promise<void> => promote(ctx, id, 'Draft', comment);

/** Ends with the version live, whatever the workflow. */
export async function approve(ctx: Context, id: string): Promise<void> {
  await promote(ctx, id, 'Approved', '');
  const entity = await loadEntity(ctx, id);
  if (!entity.Published) await publish(ctx, entity);
}

/** The opening stock is published without review, as an import would be. */
export async function createLive(ctx: Context, entity: Entity, daysAgo: number): Promise<Entity> {
  const draft = await createEntity(asMerchandiser(ctx, daysAgo), entity);
  return publish(asApprover(ctx, daysAgo - 0.1), draft);
}
