import { type Awaitable, type Context, matchingLanguages, type Phrase, refuse, Refusal } from '../../core/index.ts';
import { labelOf } from './mounts.ts';
import type { Provider, SourceCall } from './provider.ts';

const TIMEOUT = 10_000;
/** What the catalog's own tree, pages and search wait for a source at most. */
export const GLANCE = 2000;
const MOST_REASONS = 3;

/** A source gave no usable answer. */
export class Unavailable extends Refusal {
  constructor(readonly phrase: Phrase) {
    super('failed', [phrase]);
  }
}

class TimedOut extends Error {}

export function languageOf(ctx: Context, provider: Provider): string | undefined {
  const languages = provider.languages?.(ctx) ?? [];
  return matchingLanguages(ctx.language, languages)[0] ?? languages[0];
}

type Work<Result> = (call: SourceCall) => Awaitable<Result>;

async function inTime<Result>(ctx: Context, provider: Provider, work: Work<Result>, most = Infinity): Promise<Result> {
  const abort = new AbortController();
  let timer: NodeJS.Timeout | undefined;
  const late = new Promise<never>((_, reject) => {
    const giveUp = (): void => {
      reject(new TimedOut());
      abort.abort();
    };
    timer = setTimeout(giveUp, Math.min(most, provider.timeout ?? TIMEOUT));
  });
  try {
    return await Promise.race([late, work({ ctx, language: languageOf(ctx, provider), signal: abort.signal })]);
  } finally {
    clearTimeout(timer);
  }
}

function reasonFor(ctx: Context, provider: Provider, error: unknown): string {
  if (error instanceof TimedOut) return ctx.t('providers.TimedOut');
  if (error instanceof Refusal)
    return error.problems
      .slice(0, MOST_REASONS)
      .map(({ key, values }) => ctx.t(key, values))
      .join(' ');
  // Its text may hold an address or a password, so it goes only to the log.
  ctx.log.error({ err: error, provider: provider.name }, 'provider failed');
  return ctx.t('providers.Failed');
}

/** Reads from a source, or throws `Unavailable`. No failure is remembered, so the next read may succeed. */
export async function readSource<Result>(
  ctx: Context,
  provider: Provider,
  work: Work<Result>,
  most?: number,
): Promise<Result> {
  try {
    return await inTime(ctx, provider, work, most);
  } catch (error) {
    const values = { source: labelOf(ctx, provider), reason: reasonFor(ctx, provider, error) };
    throw new Unavailable({ key: 'providers.Unavailable', values });
  }
}

/** For a caller that goes on without the source. */
export function orUnavailable<Result>(read: Promise<Result>): Promise<Result | Unavailable> {
  return read.catch((error: unknown) => {
    if (error instanceof Unavailable) return error;
    throw error;
  });
}

/** A write that fails without a refusal may still have happened, and the user is told so. */
export async function writeSource<Result>(ctx: Context, provider: Provider, work: Work<Result>): Promise<Result> {
  try {
    return await inTime(ctx, provider, work);
  } catch (error) {
    if (error instanceof Refusal) throw error;
    const values = { source: labelOf(ctx, provider), reason: reasonFor(ctx, provider, error) };
    throw refuse('failed', 'providers.Unconfirmed', values);
  }
}
