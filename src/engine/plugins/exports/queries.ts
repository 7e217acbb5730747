import {
  type Context,
  type EntityView,
  type ExportAnswer,
  makeView,
  type Phrase,
  plain,
  type Query,
  Refusal,
  startRun,
  toProperties,
} from '../../core/index.ts';
import { READERS } from '../catalog/index.ts';
import { runPath } from '../jobs/index.ts';
import { exportJob, type ExportInput, makeFile, summaryOf } from './export-job.ts';
import { EXPORT_ACTIONS, type ExportFormat, type ListValues } from './model.ts';
import { selectionOf } from './selection.ts';

/** More would keep a request waiting for seconds, with nothing to show or cancel. */
const MOST_ITEMS_AT_ONCE = 1000;

/** A Sitecore ZIP holds drafts. */
export const obstacleTo = (ctx: Context, format: ExportFormat): Phrase | undefined =>
  format === 'zip' && ctx.audience === 'live' ? { key: 'exports.ZipHoldsDrafts' } : undefined;

async function answerTo(ctx: Context, input: ExportInput): Promise<ExportAnswer> {
  const obstacle = obstacleTo(ctx, input.format);
  if (obstacle) throw new Refusal('failed', [obstacle]);
  const selection = await selectionOf(ctx, input.values);
  if (selection.ids.length > MOST_ITEMS_AT_ONCE) {
    return { Href: runPath(await startRun(ctx, exportJob, input, { title: selection.title })) };
  }
  const file = await makeFile(ctx, selection, input.format);
  const { key, values } = summaryOf(ctx, file);
  const Content = Buffer.from(file.bytes).toString('base64');
  return { FileName: file.name, ContentType: file.contentType, Content, Message: ctx.t(key, values) };
}

function viewOf(ctx: Context, Action: string, values: Record<string, string>): EntityView {
  const fields = Object.fromEntries(Object.keys(values).map((name) => [name, plain({ hidden: true })]));
  return makeView(Action, {
    Action,
    DisplayName: ctx.t(`actions.${Action}.label`),
    Properties: toProperties(ctx, fields, values),
  });
}

/** Queries and not actions: an export changes nothing, and works in a live-only environment too. */
export const exportQueries = Object.entries(EXPORT_ACTIONS).map(([format, name]): Query => ({
  name,
  roles: READERS,
  form: (ctx) => viewOf(ctx, name, { List: '', Owner: '', Term: '', Selected: '' }),
  async run(ctx, { Properties }) {
    const values: ListValues = Object.fromEntries(Properties.map(({ Name, Value }) => [Name, Value]));
    return viewOf(ctx, name, await answerTo(ctx, { format: format as ExportFormat, values }));
  },
}));
