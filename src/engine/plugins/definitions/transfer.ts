import {
  type Context,
  isRecord,
  markDefinitionsChanged,
  type Phrase,
  refuse,
  Refusal,
  runPipeline,
  sameName,
} from '../../core/index.ts';
import { type Difference, differences } from './differences.ts';
import { type DefinitionKind, listDefinitionKinds } from './kinds.ts';
import { escapePlaceholders, fillPlaceholders } from './placeholders.ts';

const FORMAT = 1;

export interface Imported {
  kind: string;
  name: string;
  effect: 'created' | 'changed' | 'unchanged';
  differences: Difference[];
}

class RollBack extends Error {}

/** Runs `work`, and takes its writes back unless its result is to be kept. */
async function tentatively<Result>(
  ctx: Context,
  work: (ctx: Context) => Promise<Result>,
  isKept: (result: Result) => boolean,
): Promise<Result> {
  let result!: Result;
  try {
    await ctx.store.attempt(async (store) => {
      result = await work({ ...ctx, store, audience: 'latest' });
      if (!isKept(result)) throw new RollBack();
    });
  } catch (error) {
    if (!(error instanceof RollBack)) throw error;
  }
  return result;
}

async function kindsOf(ctx: Context): Promise<DefinitionKind[]> {
  const { kinds } = await runPipeline(ctx, listDefinitionKinds, { kinds: [] });
  return kinds.sort((left, right) => left.rank - right.rank);
}

const readAll = async (ctx: Context, kind: DefinitionKind): Promise<Map<string, unknown>> =>
  new Map(Object.entries(await kind.read(ctx)));

/** Kinds in the order of importing, and names in an order that no locale changes. */
export function exportDefinitions(ctx: Context): Promise<{ document: unknown; count: number }> {
  return ctx.store.snapshot(async (store) => {
    const document: Record<string, unknown> = { format: FORMAT };
    let count = 0;
    for (const kind of await kindsOf(ctx)) {
      const entries = [...(await readAll({ ...ctx, store, audience: 'latest' }, kind))];
      document[kind.name] = Object.fromEntries(entries.sort(([left], [right]) => (left < right ? -1 : 1)));
      count += entries.length;
    }
    return { document: escapePlaceholders(document), count };
  });
}

const named = (all: Map<string, unknown>, name: string): unknown =>
  all.get(name) ?? [...all].find(([other]) => sameName(other, name.trim()))?.[1];

/** What it reads as afterwards tells what changed, so a default that the file leaves out is no change. */
async function importOne(ctx: Context, kind: DefinitionKind, name: string, definition: unknown): Promise<Imported> {
  const stored = await readAll(ctx, kind);
  const unchanged: Imported = { kind: kind.name, name, effect: 'unchanged', differences: [] };
  if (stored.has(name) && differences(stored.get(name), definition).length === 0) return unchanged;
  await kind.write(ctx, name, definition);
  const now = await readAll(ctx, kind);
  if (now.size > stored.size) return { ...unchanged, effect: 'created' };
  const found = differences(named(stored, name), named(now, name));
  return found.length > 0 ? { ...unchanged, effect: 'changed', differences: found } : unchanged;
}

const isChange = ({ effect }: Imported): boolean => effect !== 'unchanged';

async function importAll(
  ctx: Context,
  kinds: DefinitionKind[],
  sections: Record<string, unknown>,
): Promise<Imported[]> {
  const [results, problems]: [Imported[], Phrase[]] = [[], []];
  for (const kind of kinds) {
    const section = sections[kind.name] ?? {};
    if (!isRecord(section)) throw refuse('invalid', 'definitions.NotAMap', { name: kind.name });
    for (const [name, definition] of Object.entries(section)) {
      try {
        results.push(await tentatively(ctx, (inner) => importOne(inner, kind, name, definition), isChange));
      } catch (error) {
        if (!(error instanceof Refusal)) throw error;
        for (const { Text: cause } of error.messages(ctx.t))
          problems.push({ key: 'definitions.Problem', values: { kind: kind.name, name, cause } });
      }
    }
  }
  if (problems.length > 0) throw new Refusal('invalid', problems);
  if (results.some(isChange)) await markDefinitionsChanged(ctx);
  return results;
}

/** Creates and replaces, and deletes nothing. One refusal leaves everything as it was, and so does a dry run. */
export async function importDefinitions(
  ctx: Context,
  { format, ...written }: Record<string, unknown>,
  { values, dryRun }: { values: ReadonlyMap<string, string>; dryRun: boolean },
): Promise<Imported[]> {
  if (format !== FORMAT) throw refuse('invalid', 'definitions.WrongFormat', { format: FORMAT });
  const kinds = await kindsOf(ctx);
  const known = kinds.map(({ name }) => name);
  const sections = fillPlaceholders(written, values) as Record<string, unknown>;
  const unknown = Object.keys(sections).filter((name) => !known.includes(name));
  if (unknown.length > 0) throw refuse('invalid', 'definitions.UnknownKinds', { unknown, known });
  return tentatively(
    ctx,
    (inner) => importAll(inner, kinds, sections),
    () => !dryRun,
  );
}
