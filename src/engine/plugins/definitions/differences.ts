import { isDeepStrictEqual } from 'node:util';
import { isRecord } from '../../core/index.ts';

export interface Difference {
  /** Keys and positions, joined by dots. */
  path: string;
  before?: unknown;
  after?: unknown;
}

export function differences(before: unknown, after: unknown, path: string[] = []): Difference[] {
  if (isDeepStrictEqual(before, after)) return [];
  const isAlike = (isRecord(before) && isRecord(after)) || (Array.isArray(before) && Array.isArray(after));
  if (!isAlike) return [{ path: path.join('.'), before, after }];
  const [earlier, later] = [new Map(Object.entries(before)), new Map(Object.entries(after))];
  return [...new Set([...earlier.keys(), ...later.keys()])].flatMap((key) =>
    differences(earlier.get(key), later.get(key), [...path, key]),
  );
}
