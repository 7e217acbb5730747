import type { RunNote } from '../../store/run-note-store.ts';
import type { RunStore, StoredRun } from '../../store/run-store.ts';
import type { Roles, User } from '../access.ts';
import type { Context, ContextOptions } from '../context.ts';
import type { Awaitable } from '../pipeline.ts';
import type { Phrase } from '../terms.ts';

/** What went wrong with one part of a run's work, while the rest went on. */
export interface RunProblem extends Phrase {
  file?: string;
  line?: number;
  /** As its header reads. */
  column?: string;
}

export interface RunOutcome<Result = unknown> {
  /** What it did, in sentences. */
  summary?: Phrase[];
  /** Why it failed as a whole. */
  failure?: Phrase[];
  /** JSON, for the job's own screens. */
  result?: Result;
}

export interface RunRequest<Input = unknown> {
  input: Input;
  /** What it works on, such as a file's name. */
  title: string;
  /** It runs as the one who started it, in their shop and language. */
  user: User;
  options: ContextOptions;
}

export type Run<Input = unknown, Result = unknown> = StoredRun<RunRequest<Input>, RunOutcome<Result>>;

export interface Running<Result = unknown> {
  id: string;
  /** Kept as it stands when the run ends, even if it is cancelled or fails. */
  outcome: RunOutcome<Result>;
  /** Gives other work a turn, and throws once the run is to stop. Call it often, and let what it throws pass. */
  advance(done: number, total: number, phase?: string): Promise<void>;
  /** Says that the run is alive, which nothing else can during its transaction. Call it last in a long one. */
  hold(ctx: Context): Promise<void>;
  /** These three write through `ctx`, so that they are stored with its transaction. */
  report(ctx: Context, kind: 'error' | 'warning', problems: RunProblem[]): Promise<void>;
  note(ctx: Context, notes: RunNote[]): Promise<void>;
  attach(ctx: Context, file: { name: string; contentType: string; bytes: Uint8Array }): Promise<string>;
}

/** Long work with progress, which can be cancelled. It makes its own transactions, and should keep them short. */
export interface BackgroundJob<Input = unknown, Result = unknown> {
  /** Its label is the term `jobs.<name>.label`. */
  name: string;
  /** Who may see and cancel its runs, and start it by hand. */
  roles: Roles;
  /** The runs of one queue never overlap, in any number of processes. By default each job has its own. */
  queue?: string;
  /** A cron pattern, in UTC. Scheduled runs and those started by hand have no input. */
  schedule?: string;
  isStartedByHand?: boolean;
  /** Its files hold what their owner's roles may read, so nobody else gets them. */
  hasPrivateFiles?: boolean;
  /** False skips a scheduled run that would find nothing to do. */
  hasWork?(ctx: Context): Awaitable<boolean>;
  run(ctx: Context, running: Running<Result>, input: Input): Promise<void>;
}

export function defineBackgroundJob<Input = undefined, Result = undefined>(
  job: BackgroundJob<Input, Result>,
): BackgroundJob<Input, Result> {
  return job;
}

/** The stored runs. The caller knows the input and result of its own job. */
export function runsOf<Input = unknown, Result = unknown>(
  ctx: Context,
): RunStore<RunRequest<Input>, RunOutcome<Result>> {
  return ctx.store.runs as RunStore<RunRequest<Input>, RunOutcome<Result>>;
}

export const isOpen = ({ status }: Run): boolean => status === 'waiting' || status === 'running';
