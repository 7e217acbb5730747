import { randomInt, randomUUID } from 'node:crypto';
import {
  type Command,
  type Context,
  inTransaction,
  isOpen,
  type Message,
  type MessageCode,
  okCommand,
  type Phrase,
  refuse,
  runsOf,
  type RunStatus,
  startRun,
  type Upload,
} from '../../core/index.ts';
import { type ArchiveImport, importJob } from './import-job.ts';

/** .NET's names. An asynchronous task there is `WaitingForActivation` until it ends, and scripts loop on that. */
const TASK_STATUS: Record<RunStatus, string> = {
  waiting: 'WaitingForActivation',
  running: 'WaitingForActivation',
  done: 'RanToCompletion',
  failed: 'Faulted',
  interrupted: 'Faulted',
  cancelled: 'Canceled',
};

const MOST_WARNINGS = 100;

const runIdOf = (taskId: number): string => `task-${taskId}`;

/** Stores the file with its run, so that any engine on the database can do it. Gives the protocol's 32-bit id. */
export function startTask(outer: Context, file: Upload, input: Omit<ArchiveImport, 'fileId'>): Promise<number> {
  return inTransaction(outer, async (ctx) => {
    let taskId: number;
    do taskId = randomInt(1, 2 ** 31);
    while (await ctx.store.runs.find(runIdOf(taskId)));
    const fileId = randomUUID();
    await ctx.store.files.add({ ...file, id: fileId, contentType: 'application/zip', owner: ctx.user.name }, ctx.now);
    await startRun(ctx, importJob, { ...input, fileId }, { id: runIdOf(taskId), title: file.name });
    return taskId;
  });
}

export async function taskCommand(ctx: Context, taskId: number): Promise<Command> {
  const run = await runsOf<ArchiveImport>(ctx).find(runIdOf(taskId));
  if (!run) throw refuse('notFound', 'transferApi.UnknownTask', { id: String(taskId) });
  const { status, outcome, request } = run;
  const warnings = await ctx.store.runNotes.page<Phrase>(run.id, 'warning', { skip: 0, top: MOST_WARNINGS });
  const wasStopped = status === 'cancelled' || status === 'interrupted';
  const errors = wasStopped ? [{ key: `transferApi.stopped.${status}` }] : (outcome.failure ?? []);
  const messages = (Code: MessageCode, phrases: Phrase[]): Message[] =>
    phrases.map(({ key, values }) => ({
      MessageDate: run.endedAt ?? run.createdAt,
      Code,
      Text: ctx.t(key, values),
      CommerceTermKey: key.replace(/^.*\./, ''),
    }));
  return {
    ...okCommand([]),
    ResponseCode: errors.length > 0 ? 'Error' : 'Ok',
    Messages: [
      ...messages('Error', errors),
      ...messages('Warning', warnings.items),
      ...messages('Information', [...(outcome.summary ?? []), ...request.input.remarks]),
    ],
    TaskId: taskId,
    Status: TASK_STATUS[status],
    IsCompleted: !isOpen(run),
    IsFaulted: TASK_STATUS[status] === 'Faulted',
    IsCanceled: status === 'cancelled',
  };
}
