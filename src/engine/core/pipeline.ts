import type { Claim } from './clashes.ts';
import type { Context } from './context.ts';
import { refuse } from './refusal.ts';

export type Awaitable<Value> = Value | Promise<Value>;

/** One named step. It works on the pipeline's shared state, and may throw a refusal. */
export interface Block<State> {
  name: string;
  when?(ctx: Context, state: State): boolean;
  /** A name in the `PolicyKeys` header that skips this block. Never give one to a check. */
  switchedOffBy?: string;
  run(ctx: Context, state: State): Awaitable<void>;
  /** Does what `run` would do for each, with fewer statements. See `forMany`. */
  runAll?(ctx: Context, states: State[]): Awaitable<void>;
}

/** The work of a block that takes any number of states at once. */
export function forMany<State>(
  runAll: (ctx: Context, states: State[]) => Awaitable<void>,
): Pick<Block<State>, 'run' | 'runAll'> {
  return { runAll, run: (ctx, state) => runAll(ctx, [state]) };
}

/** A pipeline's name and its own blocks. Plugins change a copy that belongs to one engine. */
export interface Pipeline<State> {
  name: string;
  blocks: readonly Block<State>[];
}

export interface BlockChange {
  pipeline: Pipeline<unknown>;
  /** The block that it adds, if it adds one. */
  name?: string;
  /** The names of what its block contributes, such as promotion rules. */
  claims?: Claim[];
  apply(blocks: Block<unknown>[]): void;
}

export function definePipeline<State>(name: string, blocks: Block<State>[] = []): Pipeline<State> {
  return { name, blocks };
}

function indexOf(pipeline: Pipeline<unknown>, blocks: Block<unknown>[], name: string): number {
  const index = blocks.findIndex((block) => block.name === name);
  if (index < 0) throw refuse('failed', 'startUp.NoBlock', { pipeline: pipeline.name, name });
  return index;
}

/** Adds a block at the end, or next to a named one. */
export function addBlock<State>(
  pipeline: Pipeline<State>,
  block: Block<State>,
  { before, after }: { before?: string; after?: string } = {},
): BlockChange {
  const apply = (blocks: Block<unknown>[]): void => {
    const end = after ? indexOf(pipeline, blocks, after) + 1 : blocks.length;
    blocks.splice(before ? indexOf(pipeline, blocks, before) : end, 0, block);
  };
  return { pipeline, name: block.name, apply };
}

export function replaceBlock<State>(pipeline: Pipeline<State>, name: string, block: Block<State>): BlockChange {
  return { pipeline, apply: (blocks) => void blocks.splice(indexOf(pipeline, blocks, name), 1, block) };
}

export function removeBlock<State>(pipeline: Pipeline<State>, name: string): BlockChange {
  return { pipeline, apply: (blocks) => void blocks.splice(indexOf(pipeline, blocks, name), 1) };
}

const isSwitchedOff = (ctx: Context, { switchedOffBy }: Block<unknown>): boolean =>
  switchedOffBy !== undefined && ctx.policyKeys.has(switchedOffBy.toLowerCase());

export async function runPipeline<State>(ctx: Context, pipeline: Pipeline<State>, state: State): Promise<State> {
  for (const block of ctx.registry.blocksOf(pipeline)) {
    if (isSwitchedOff(ctx, block)) continue;
    if (block.when?.(ctx, state) ?? true) await block.run(ctx, state);
  }
  return state;
}

/** Each block sees all the states before the next block sees any, so they must not depend on each other. */
export async function runPipelineForAll<State>(
  ctx: Context,
  pipeline: Pipeline<State>,
  states: State[],
): Promise<void> {
  for (const block of ctx.registry.blocksOf(pipeline)) {
    const concerned = states.filter((state) => block.when?.(ctx, state) ?? true);
    if (concerned.length === 0 || isSwitchedOff(ctx, block)) continue;
    if (block.runAll) await block.runAll(ctx, concerned);
    else for (const state of concerned) await block.run(ctx, state);
  }
}
