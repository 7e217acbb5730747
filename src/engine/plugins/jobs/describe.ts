import {
  type Context,
  definePipeline,
  type EntityView,
  makePolicy,
  type Phrase,
  type Run,
  runPipeline,
  type RunStatus,
  type Status,
  textCell,
  type Tone,
  type ViewProperty,
} from '../../core/index.ts';
import { jobLabel, runPath } from './model.ts';

const TONES: Record<RunStatus, Tone> = {
  waiting: 'neutral',
  running: 'neutral',
  done: 'positive',
  failed: 'critical',
  cancelled: 'warning',
  interrupted: 'warning',
};

/** What a run is called in lists and on its page. It starts as its job's label. */
export const nameRun = definePipeline<{ run: Run; label: string }>('NameRun');

/** Finishes the `Figures` panel at the top of a run's page. Plugins add their steps, numbers and notices here. */
export const describeRun = definePipeline<{ run: Run; view: EntityView }>('DescribeRun');

export async function runTitle(ctx: Context, run: Run): Promise<string> {
  const { label } = await runPipeline(ctx, nameRun, { run, label: jobLabel(ctx, run.job) });
  return run.request.title ? ctx.t('runs.Title', { label, title: run.request.title }) : label;
}

export async function countNotes(ctx: Context, run: Run, kind: string): Promise<number> {
  return (await ctx.store.runNotes.page(run.id, kind, { skip: 0, top: 0 })).count;
}

export async function runStatus(ctx: Context, run: Run): Promise<Status> {
  if (run.status === 'running' && run.isCancelAsked) return { Text: ctx.t('runs.statuses.stopping'), Tone: 'warning' };
  if (run.status === 'done' && (await countNotes(ctx, run, 'error')) > 0)
    return { Text: ctx.t('runs.statuses.doneWithErrors'), Tone: 'warning' };
  return { Text: ctx.t(`runs.statuses.${run.status}`), Tone: TONES[run.status] };
}

export const sentences = (ctx: Context, phrases: Phrase[] = []): string[] =>
  phrases.map(({ key, values }) => ctx.t(key, values));

export function progressCell(ctx: Context, { progress: { done, total } }: Run, label: string): ViewProperty {
  return textCell(ctx, 'Progress', `${done}/${total}`, { uiType: 'Progress', label });
}

export function runLinkCell(ctx: Context, name: string, label: string, text: string, id: string): ViewProperty {
  const policies = [makePolicy('LinkPolicy', { Href: runPath(id) })];
  return textCell(ctx, name, text, { label, uiType: 'EntityLink', policies });
}
