import { type Context, definePipeline, type Entity, runPipeline, saveState } from '../../core/index.ts';
import { readProgress, stateOf, writeProgress } from './progress.ts';
import { isScheduled } from './schedule.ts';
import type { Workflow } from './settings.ts';

const BATCH = 200;

/** Runs for each draft under way whose workflow an import has changed. The context still has the earlier workflow. */
export const followWorkflow = definePipeline<{ draft: Entity; workflow: Workflow }>('FollowWorkflow');

/** Where a submitted draft arrives, so that it passes every approval of this workflow. */
function firstReviewState({ states: [first, ...others], commands }: Workflow): string {
  const follows = (name: string): boolean => commands.some(({ from, to }) => from === first.name && to === name);
  return (others.find(({ name, publishes }) => !publishes && follows(name)) ?? first).name;
}

async function carryOne(ctx: Context, stored: Entity, before: Workflow, workflow: Workflow): Promise<void> {
  const { name: state } = stateOf(before, stored);
  const wasSubmitted = state !== before.states[0].name;
  if (isScheduled(stored) || (!wasSubmitted && stateOf(workflow, stored) === workflow.states[0])) return;
  let draft = stored;
  const target = wasSubmitted ? firstReviewState(workflow) : workflow.states[0].name;
  const keepsPlace = wasSubmitted && workflow.states.some(({ name, publishes }) => name === state && !publishes);
  if (!keepsPlace && readProgress(stored).State !== target) {
    const moved = structuredClone(stored);
    writeProgress(moved, { State: target });
    draft = await saveState(ctx, stored, moved, { term: 'history.Moved', labels: { state: [`states.${target}`] } });
  }
  await runPipeline(ctx, followWorkflow, { draft, workflow });
}

/** A submitted draft whose state is gone waits in the first state of review. One that was not submitted stays so. */
export async function carryOver(ctx: Context, type: string, before: Workflow, after: Workflow): Promise<void> {
  const { entities, reviews } = ctx.store;
  for (let skip = 0, count = 1; skip < count; skip += BATCH) {
    const page = await entities.drafts([type], { skip, top: BATCH });
    const latest = new Map(page.items.map(({ Id, EntityVersion }) => [Id, EntityVersion]));
    // An earlier draft can be waiting behind the latest.
    const earlier = (await reviews.of([...latest.keys()])).filter((it) => latest.get(it.entityId) !== it.entityVersion);
    const waiting = await Promise.all(earlier.map((it) => entities.find(it.entityId, it.entityVersion)));
    for (const draft of [...waiting, ...page.items]) if (draft) await carryOne(ctx, draft, before, after);
    count = page.count;
  }
}
