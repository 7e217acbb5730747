import { type Context, definePipeline } from '../../core/index.ts';

/** One sort of definition that can move between installations, such as templates. */
export interface DefinitionKind {
  /** Its key in the file. */
  name: string;
  /** Lower ranks are imported first. */
  rank: number;
  /** Each by its name, as plain and readable data: no dates, counters or generated ids. */
  read(ctx: Context): Promise<Record<string, unknown>>;
  /** Checks one definition from a file, and creates or replaces it. Throws a refusal that names the cause. */
  write(ctx: Context, name: string, definition: unknown): Promise<void>;
}

/** Each plugin adds its kinds with a block. */
export const listDefinitionKinds = definePipeline<{ kinds: DefinitionKind[] }>('ListDefinitionKinds');
