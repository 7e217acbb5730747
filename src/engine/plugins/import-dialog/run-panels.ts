import {
  addBlock,
  cell,
  type Context,
  entityIdOf,
  entityLinkCell,
  findEntity,
  integer,
  isOpen,
  makePolicy,
  type Run,
  runsOf,
  textCell,
  type Tone,
  type ViewProperty,
} from '../../core/index.ts';
import { CATALOG } from '../catalog/index.ts';
import { countNotes, describeRun, nameRun, runLinkCell, sentences } from '../jobs/index.ts';
import { undoImportJob } from '../spreadsheets/index.ts';
import { followUpOf } from './follow-ups.ts';
import { catalogLabel } from './mapping-form.ts';
import { changeCount, type ImportRun, isArchive, isImport, type Stage, stagesPolicy } from './model.ts';
import { submitJob } from './submit-job.ts';

function figure(ctx: Context, name: string, label: string, count: number, tone: Tone = 'neutral'): ViewProperty {
  const policies = [makePolicy('TonePolicy', { Tone: count > 0 ? tone : 'neutral' })];
  return cell(ctx, name, integer({ label: `importDialog.figures.${label}`, policies }), count);
}

async function figuresOf(ctx: Context, run: ImportRun): Promise<ViewProperty[]> {
  const { result } = run.outcome;
  if (!result || run.status === 'failed') return [];
  const { dryRun } = run.request.input;
  return [
    figure(ctx, 'Created', dryRun ? 'toCreate' : 'created', result.created, 'positive'),
    figure(ctx, 'Updated', dryRun ? 'toUpdate' : 'updated', result.updated, 'positive'),
    figure(ctx, 'Unchanged', 'unchanged', result.unchanged),
    figure(ctx, 'Errors', 'errors', await countNotes(ctx, run, 'error'), 'critical'),
    figure(ctx, 'Warnings', 'warnings', await countNotes(ctx, run, 'warning'), 'warning'),
  ];
}

/** The figures stand for the summary's first sentence, and the page has its own words for a dry run. */
function remainingSummary(ctx: Context, { outcome: { summary = [] } }: ImportRun): ViewProperty {
  const rest = summary.slice(1).filter(({ key }) => key !== 'transfer.DryRun');
  return textCell(ctx, 'Summary', sentences(ctx, rest).join(' '), { label: 'views.Summary' });
}

function stageOf(run: ImportRun): Stage | undefined {
  const { dryRun, publish } = run.request.input;
  if (dryRun) return 'dryRun';
  if (run.status !== 'done') return 'import';
  return publish || changeCount(run) === 0 ? undefined : 'approval';
}

/** Where things stand, and the way to what came of it. */
async function linesOf(ctx: Context, run: ImportRun): Promise<ViewProperty[]> {
  const { catalog, dryRun } = run.request.input;
  const lines: ViewProperty[] = [];
  for (const kind of dryRun ? (['apply'] as const) : (['submit', 'undo'] as const)) {
    const next = await followUpOf(ctx, run, kind);
    if (next) lines.push(runLinkCell(ctx, kind, 'runs.Run', ctx.t(`importDialog.already.${kind}`), next.id));
  }
  const name = await catalogLabel(ctx, catalog);
  if (dryRun && lines.length === 0 && run.status === 'done') {
    const term = changeCount(run) === 0 ? 'NothingToApply' : catalog ? 'DryRunInto' : 'DryRunOnly';
    lines.push(textCell(ctx, 'Next', ctx.t(`importDialog.${term}`, { name }), { label: 'views.Summary' }));
  }
  const stored = dryRun || !catalog ? undefined : await findEntity(ctx, entityIdOf(CATALOG, catalog));
  if (stored) lines.push(entityLinkCell(ctx, 'Catalog', ctx.t('importDialog.OpenCatalog', { name }), stored.Id));
  return lines;
}

const describeImport = addBlock(describeRun, {
  name: 'ImportDialog.DescribeImport',
  async run(ctx, { run, view }) {
    if (!isImport(run)) return;
    const skipped: Stage[] = isArchive(run.request.title) ? ['columns'] : [];
    const needsApproval = !run.request.input.publish && stageOf(run) !== undefined;
    view.Policies.push(stagesPolicy(ctx, stageOf(run), needsApproval ? skipped : [...skipped, 'approval']));
    if (isOpen(run)) return;
    const figures = await figuresOf(ctx, run);
    const summary = figures.length > 0 ? [remainingSummary(ctx, run)] : view.Properties;
    const lines = await linesOf(ctx, run);
    view.Properties = [...figures, ...(run.request.input.dryRun ? [...lines, ...summary] : [...summary, ...lines])];
  },
});

const describeFollowUp = addBlock(describeRun, {
  name: 'ImportDialog.DescribeFollowUp',
  when: (_, { run }) => [submitJob.name, undoImportJob.name].includes(run.job),
  async run(ctx, { run, view }) {
    const { request, outcome } = run as Run<{ runId: string }, { submitted: number }>;
    if (run.job === submitJob.name) {
      view.Policies.push(stagesPolicy(ctx, 'approval', isArchive(request.title) ? ['columns'] : []));
      if (outcome.result)
        view.Properties.push(figure(ctx, 'Submitted', 'submitted', outcome.result.submitted, 'positive'));
    }
    if (!isOpen(run) && (await runsOf(ctx).find(request.input.runId)))
      view.Properties.push(
        runLinkCell(ctx, 'Import', 'runs.Run', ctx.t('importDialog.BackToImport'), request.input.runId),
      );
  },
});

const nameDryRun = addBlock(nameRun, {
  name: 'ImportDialog.NameDryRun',
  run(ctx, state) {
    if (isImport(state.run) && state.run.request.input.dryRun) state.label = ctx.t('importDialog.stages.dryRun');
  },
});

export const describingBlocks = [describeImport, describeFollowUp, nameDryRun];
