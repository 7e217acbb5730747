import {
  type Context,
  defineAction,
  type Fields,
  isOpen,
  type Outcome,
  PAGE_HEADING,
  startRun,
  type Subject,
  type Submission,
  SUMMARY_VIEW,
} from '../../core/index.ts';
import { CATALOG, DASHBOARD, EDITORS } from '../catalog/index.ts';
import { JOBS_DASHBOARD, RUN_PAGE, runPath } from '../jobs/index.ts';
import { importJob } from '../spreadsheets/index.ts';
import { fileForm, readFileAnswers } from './file-form.ts';
import { whyNotRepeatable } from './follow-ups.ts';
import { mappingForm, readMappingAnswers } from './mapping-form.ts';
import { importOf, isArchive, onImports } from './model.ts';
import { questionsOf } from './questions.ts';
import { parseReading, type Reading } from './reading.ts';
import { saveMapping } from './saved-mappings.ts';
import { fileNameOf, headersIn, surveyOf } from './surveys.ts';

/** The product list is another plugin's, which need not be there. */
const DASHBOARDS = [DASHBOARD, 'ProductsDashboard', JOBS_DASHBOARD];

export async function startDryRun(ctx: Context, { fileId, catalog, choices, saveAs }: Reading): Promise<Outcome> {
  if (saveAs) await saveMapping(ctx, saveAs, choices, headersIn(await surveyOf(ctx, fileId, {})));
  const input = { fileId, catalog, choices, publish: false, dryRun: true };
  const id = await startRun(ctx, importJob, input, { title: await fileNameOf(ctx, fileId) });
  return {
    redirect: runPath(id),
    message: ctx.t(saveAs ? 'importDialog.MappingSaved' : 'importDialog.DryRunStarted', { name: saveAs ?? '' }),
  };
}

const askAbout = (reading: Reading): Outcome => ({ carry: JSON.stringify(reading) });

function answered(ctx: Context, _: Subject, submission: Submission): Promise<Reading> {
  const { carried, values } = submission;
  return carried ? readMappingAnswers(ctx, parseReading(carried), submission) : readFileAnswers(ctx, values);
}

const importFile = defineAction<Fields, Fields>({
  name: 'ImportFile',
  view: 'ImportFile',
  pages: [...DASHBOARDS, CATALOG],
  roles: EDITORS,
  effect: 'create',
  icon: 'import',
  offers: [
    { panel: PAGE_HEADING, pages: DASHBOARDS, emphasis: 'primary' },
    { panel: SUMMARY_VIEW, pages: [CATALOG] },
  ],
  target: (ctx) => ctx.t('importDialog.Subtitle'),
  form: (ctx, subject, { carried }) => (carried ? mappingForm(ctx, parseReading(carried)) : fileForm(ctx, subject)),
  prepare: answered,
  async run(ctx, subject, submission) {
    const reading = await answered(ctx, subject, submission);
    const isReady = submission.carried ? !reading.remark : isArchive(await fileNameOf(ctx, reading.fileId));
    return isReady ? startDryRun(ctx, reading) : askAbout(reading);
  },
});

/** An answer that the form would not show is left out, so that it is asked for again rather than kept unseen. */
async function readingOfRun(ctx: Context, subject: Subject, carried?: string): Promise<Reading> {
  if (carried) return parseReading(carried);
  const { fileId, catalog, choices } = importOf(subject).request.input;
  const asked = (await questionsOf(ctx, { fileId, choices })).map(({ choice }) => choice);
  const shown = Object.entries(choices).filter(([name]) =>
    ['columns', 'currency', 'language', 'sheet', ...asked].includes(name),
  );
  return { fileId, catalog, choices: Object.fromEntries(shown) };
}

async function changed(ctx: Context, subject: Subject, submission: Submission): Promise<Reading> {
  return readMappingAnswers(ctx, await readingOfRun(ctx, subject, submission.carried), submission);
}

const changeMapping = defineAction<Fields, Fields>({
  name: 'ChangeImportMapping',
  view: 'ImportFile',
  pages: [RUN_PAGE],
  roles: EDITORS,
  effect: 'create',
  offers: [{ panel: PAGE_HEADING }],
  appliesTo: onImports((run) => !isOpen(run) && !isArchive(run.request.title)),
  unavailable: (ctx, subject) => whyNotRepeatable(ctx, importOf(subject)),
  form: async (ctx, subject, { carried }) => mappingForm(ctx, await readingOfRun(ctx, subject, carried)),
  prepare: changed,
  async run(ctx, subject, submission) {
    const reading = await changed(ctx, subject, submission);
    return reading.remark ? askAbout(reading) : startDryRun(ctx, reading);
  },
});

export const importActions = [importFile, changeMapping];
