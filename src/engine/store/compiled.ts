import { type Compilable, CompiledQuery } from 'kysely';
import type { Database } from './schema.ts';

/** By dialect, then by a query's name. */
const texts = new WeakMap<object, Map<string, string>>();

/** Building a small query costs more than running it, so it is built once for a name. `build` binds just `parameters`. */
export async function runCompiled<Row>(
  db: Database,
  name: string,
  parameters: unknown[],
  build: () => Compilable<Row>,
): Promise<Row[]> {
  const { adapter } = db.getExecutor();
  const known = texts.get(adapter) ?? new Map<string, string>();
  const text = known.get(name) ?? build().compile().sql;
  texts.set(adapter, known.set(name, text));
  return (await db.executeQuery<Row>(CompiledQuery.raw(text, parameters))).rows;
}
