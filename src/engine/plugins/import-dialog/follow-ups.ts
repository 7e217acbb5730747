import {
  type BackgroundJob,
  type Context,
  findOwnFile,
  isOpen,
  type Outcome,
  type Phrase,
  type Run,
  runsOf,
  startRun,
} from '../../core/index.ts';
import { runPath } from '../jobs/index.ts';
import type { ImportRun } from './model.ts';

/** A dry run is applied; an import is submitted or undone. Each is a run whose id is made from the first one's. */
export type FollowUp = 'apply' | 'submit' | 'undo';

const idOf = ({ id }: Run, kind: FollowUp, attempt: number): string => `${id}-${kind}${attempt}`;

async function attemptsAt(ctx: Context, run: Run, kind: FollowUp): Promise<Run[]> {
  const attempts: Run[] = [];
  for (;;) {
    const attempt = await runsOf(ctx).find(idOf(run, kind, attempts.length + 1));
    if (!attempt) return attempts;
    attempts.push(attempt);
  }
}

/** The follow-up that is under way or done. One that was stopped or failed can be tried again. */
export async function followUpOf(ctx: Context, run: Run, kind: FollowUp): Promise<Run | undefined> {
  const last = (await attemptsAt(ctx, run, kind)).at(-1);
  return last && (isOpen(last) || last.status === 'done') ? last : undefined;
}

export async function whyNotAgain(ctx: Context, run: Run, kind: FollowUp): Promise<Phrase | undefined> {
  return (await followUpOf(ctx, run, kind)) && { key: `importDialog.already.${kind}` };
}

export async function startFollowUp<Input>(
  ctx: Context,
  run: Run,
  kind: FollowUp,
  job: BackgroundJob<Input>,
  input: Input,
): Promise<Outcome> {
  const id = idOf(run, kind, (await attemptsAt(ctx, run, kind)).length + 1);
  return { redirect: runPath(await startRun(ctx, job, input, { id, title: run.request.title })) };
}

/** Only the one who uploaded a file can have it read again, and only while it is kept. */
export async function whyNotRepeatable(ctx: Context, { userName, request }: ImportRun): Promise<Phrase | undefined> {
  if (userName !== ctx.user.name) return { key: 'importDialog.OthersFile', values: { user: userName } };
  return (await findOwnFile(ctx, request.input.fileId)) ? undefined : { key: 'files.UploadAgain' };
}
