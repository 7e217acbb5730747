import { isRecord } from '../../protocol/json.ts';

export interface Origin {
  file?: string;
  /** The variables that the file's value names. */
  placeholders?: string[];
  variable?: string;
}

/** Objects are merged key by key. Anything else, lists included, is replaced. */
export function merge(weaker: unknown, stronger: unknown): unknown {
  if (!isRecord(weaker) || !isRecord(stronger)) return stronger;
  const merged = Object.entries(stronger).map(([key, value]) => [key, merge(weaker[key], value)] as const);
  return { ...weaker, ...Object.fromEntries(merged) };
}

/** Every plain value, empty list and empty object, by its dotted path. */
export function leavesOf(value: unknown, path = ''): [path: string, value: unknown][] {
  const entries = typeof value === 'object' && value !== null ? Object.entries(value) : [];
  if (entries.length === 0) return path ? [[path, value]] : [];
  return entries.flatMap(([key, entry]) => leavesOf(entry, path ? `${path}.${key}` : key));
}

/** Where values were given, by path. A path without an entry has its default. */
export class Origins {
  private readonly byPath = new Map<string, Origin>();

  /** A value takes the place of all that was given at and below its path. One given as JSON brings its parts. */
  set(path: string, origin: Origin, value: unknown): void {
    this.clear(path);
    for (const [leaf] of leavesOf(value, path)) this.byPath.set(leaf, origin);
  }

  /** An empty object replaces nothing, but a message about it can name its file. */
  mention(path: string, origin: Origin): void {
    this.byPath.set(path, origin);
  }

  clear(path: string): void {
    for (const known of this.byPath.keys())
      if (known === path || known.startsWith(`${path}.`)) this.byPath.delete(known);
  }

  of(path: string): Origin | undefined {
    return this.byPath.get(path);
  }

  /** For a message: the origin of the value, of a part of it, or else of the object that lacks it. */
  near(path: string): Origin | undefined {
    const found = this.of(path) ?? [...this.byPath].findLast(([known]) => known.startsWith(`${path}.`))?.[1];
    return found ?? (path.includes('.') ? this.near(path.replace(/\.[^.]*$/, '')) : undefined);
  }
}

export function valueAt(tree: unknown, path: string[]): unknown {
  return path.reduce((holder, key) => (holder as Record<string, unknown> | undefined)?.[key], tree);
}
