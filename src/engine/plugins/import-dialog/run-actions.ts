import {
  ADMINISTRATOR,
  type Choice,
  choice,
  type Context,
  defineAction,
  hasRole,
  isOpen,
  notice,
  PAGE_HEADING,
  type Phrase,
} from '../../core/index.ts';
import { EDITORS } from '../catalog/index.ts';
import { countNotes, RUN_PAGE } from '../jobs/index.ts';
import { importJob, undoImportJob, whyNotPublishable, whyNotUndoable } from '../spreadsheets/index.ts';
import { startFollowUp, whyNotAgain, whyNotRepeatable } from './follow-ups.ts';
import { startDryRun } from './import-actions.ts';
import { changeCount, importOf, type ImportRun, isArchive, onImports } from './model.ts';
import { submitJob } from './submit-job.ts';

const onRuns = { pages: [RUN_PAGE], roles: EDITORS, effect: 'create' } as const;
const asPrimary = [{ panel: PAGE_HEADING, emphasis: 'primary' as const }];

const hasImported = (run: ImportRun): boolean => !run.request.input.dryRun && !isOpen(run);

/** A run whose process was killed has no counts, but may have left drafts. */
const mayHaveChanged = (run: ImportRun): boolean => changeCount(run) > 0 || run.status === 'interrupted';

async function whyNotApplicable(ctx: Context, run: ImportRun): Promise<Phrase | undefined> {
  const obstacle = (await whyNotAgain(ctx, run, 'apply')) ?? (await whyNotRepeatable(ctx, run));
  return obstacle ?? (changeCount(run) > 0 ? undefined : { key: 'importDialog.NothingToApply' });
}

/** Whoever may publish an archive gets it with its own states, never as drafts. */
function modesOf(ctx: Context, { request }: ImportRun): Choice[] {
  const obstacle = isArchive(request.title) && hasRole(ctx.user, [ADMINISTRATOR]) ? undefined : whyNotPublishable(ctx);
  const mode = (Name: string, closed?: Phrase): Choice => {
    const [Label, Description] = ['label', 'description'].map((part) => ctx.t(`importDialog.modes.${Name}.${part}`));
    return {
      Name,
      DisplayName: Label ?? Name,
      Label,
      Description,
      DisabledReason: closed && ctx.t(closed.key, closed.values),
    };
  };
  return [mode(isArchive(request.title) && !obstacle ? 'AsInArchive' : 'Drafts'), mode('Published', obstacle)];
}

const apply = defineAction({
  ...onRuns,
  name: 'ApplyImport',
  view: 'ApplyImport',
  offers: asPrimary,
  appliesTo: onImports(({ request, status }) => request.input.dryRun && status === 'done'),
  unavailable: (ctx, subject) => whyNotApplicable(ctx, importOf(subject)),
  target: (_, subject) => importOf(subject).request.title,
  async form(ctx, subject) {
    const modes = modesOf(ctx, importOf(subject));
    const count = await countNotes(ctx, importOf(subject), 'error');
    return {
      fields: { Mode: choice(modes, { required: true, label: 'importDialog.Mode' }) },
      values: { Mode: modes[0]?.Name },
      policies: count > 0 ? [notice(ctx.t('importDialog.ErrorsAreLeftOut', { count }), 'Warning')] : [],
    };
  },
  run(ctx, subject, { values }) {
    const run = importOf(subject);
    const input = { ...run.request.input, dryRun: false, publish: values.Mode === 'Published' };
    return startFollowUp(ctx, run, 'apply', importJob, input);
  },
});

const repeat = defineAction({
  ...onRuns,
  name: 'RepeatDryRun',
  view: '',
  offers: [{ panel: PAGE_HEADING }],
  appliesTo: onImports((run) => !isOpen(run) && run.status !== 'done'),
  unavailable: (ctx, subject) => whyNotRepeatable(ctx, importOf(subject)),
  run: (ctx, subject) => startDryRun(ctx, importOf(subject).request.input),
});

const submit = defineAction({
  ...onRuns,
  name: 'SubmitImport',
  view: 'SubmitImport',
  offers: asPrimary,
  appliesTo: onImports((run) => hasImported(run) && !run.request.input.publish && mayHaveChanged(run)),
  unavailable: async (ctx, subject) =>
    (await whyNotAgain(ctx, importOf(subject), 'undo')) ?? whyNotAgain(ctx, importOf(subject), 'submit'),
  target: (_, subject) => importOf(subject).request.title,
  run: (ctx, subject) => startFollowUp(ctx, importOf(subject), 'submit', submitJob, { runId: importOf(subject).id }),
});

const undo = defineAction({
  ...onRuns,
  name: 'UndoImport',
  view: '',
  confirm: true,
  icon: 'undo',
  offers: [{ panel: PAGE_HEADING }],
  appliesTo: onImports(hasImported),
  unavailable: async (ctx, subject) =>
    (await whyNotAgain(ctx, importOf(subject), 'undo')) ?? whyNotUndoable(ctx, importOf(subject)),
  target: (_, subject) => importOf(subject).request.title,
  run: (ctx, subject) => startFollowUp(ctx, importOf(subject), 'undo', undoImportJob, { runId: importOf(subject).id }),
});

export const runActions = [apply, submit, undo, repeat];
