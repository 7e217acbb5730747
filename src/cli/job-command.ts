import { Command } from 'commander';
import { type Context, type Phrase, refuse, runHere, type RunProblem } from '../engine/core/index.ts';
import type { Installation } from './assemble.ts';
import { type Console, withEngine, withInstallationFlags } from './console.ts';

const PAGE = 1000;

/** Messages quote files, whose control characters must not reach a terminal. */
const textOf = ({ t }: Context, { key, values }: Phrase): string => t(key, values).replace(/\p{Cc}/gu, '\uFFFD');

function problemText(ctx: Context, kind: string, problem: RunProblem): string {
  const { file, line, column } = problem;
  const place = [file, line && ctx.t('jobCommand.line', { line }), column && ctx.t('jobCommand.column', { column })];
  const text = [place.filter(Boolean).join(', '), textOf(ctx, problem)].filter(Boolean).join(': ');
  return textOf(ctx, { key: `jobCommand.${kind}`, values: { text } });
}

/** Gives their number. */
async function printProblems(ctx: Context, runId: string, kind: 'error' | 'warning'): Promise<number> {
  for (let skip = 0; ; skip += PAGE) {
    const { items, count } = await ctx.store.runNotes.page<RunProblem>(runId, kind, { skip, top: PAGE });
    for (const problem of items) console.error(problemText(ctx, kind, problem));
    if (skip + PAGE >= count) return count;
  }
}

/** True if the run ended without any error. */
async function runJob(ctx: Context, name: string, signal: AbortSignal): Promise<boolean> {
  const jobs = ctx.registry.all('backgroundJobs').filter(({ isStartedByHand }) => isStartedByHand);
  const job = jobs.find((candidate) => candidate.name.toLowerCase() === name.toLowerCase());
  if (!job) {
    const known = jobs.map((candidate) => candidate.name);
    throw refuse('notFound', known.length > 0 ? 'jobCommand.UnknownJob' : 'jobCommand.NoJobs', { name, known });
  }
  const { id, status, outcome } = await runHere(ctx, job, undefined, { signal }).catch((error: unknown) => {
    throw signal.aborted ? refuse('failed', 'jobCommand.Stopped') : error;
  });
  await printProblems(ctx, id, 'warning');
  const errors = await printProblems(ctx, id, 'error');
  for (const phrase of outcome.summary ?? []) console.log(textOf(ctx, phrase));
  for (const phrase of outcome.failure ?? []) console.error(textOf(ctx, phrase));
  if (status === 'cancelled' || status === 'interrupted') console.error(ctx.t('jobCommand.Stopped'));
  return status === 'done' && errors === 0;
}

export function jobCommand(cli: Console): Command {
  const run = withInstallationFlags(new Command('run'), cli)
    .description(cli.t('jobCommand.run'))
    .argument('<name>')
    .action(async (name: string, flags: Installation) => {
      // A run that ends in order frees its queue at once. A second signal kills the process.
      const stopping = new AbortController();
      for (const signal of ['SIGINT', 'SIGTERM']) process.once(signal, () => stopping.abort());
      if (!(await withEngine(flags, cli, (ctx) => runJob(ctx, name, stopping.signal)))) process.exitCode = 1;
    });
  return new Command('job').description(cli.t('jobCommand.job')).addCommand(run);
}
