import { decodeEntries, encodeEntries, entryModel, isCompound } from '../../protocol/compound.ts';
import type { ViewProperty } from '../../protocol/types.ts';

const only = (entries: string[], ...others: string[][]): string[] =>
  entries.filter((entry) => others.every((other) => other.includes(entry)));

/** Both sides' changes to a list. Undefined where they touched the same entry, or both changed the order. */
export function mergeEntries(list: ViewProperty, mine: string, theirs: string): string | undefined {
  const model = entryModel(list);
  const [base, left, right] = [list.Value ?? '', mine, theirs].map(decodeEntries);
  if (!model || !base || !left || !right) return undefined;
  // An entry is known only by its content, so twins cannot be told apart.
  if ([base, left, right].some((entries) => new Set(entries).size < entries.length)) return undefined;
  if (base.some((entry) => !left.includes(entry) && !right.includes(entry))) return undefined;
  const isReordered = (side: string[]): boolean => only(side, base).join('\0') !== only(base, side).join('\0');
  if (isReordered(left) && isReordered(right)) return undefined;

  const [leading, other] = isReordered(left) ? [left, right] : [right, left];
  const merged = leading.filter((entry) => other.includes(entry) || !base.includes(entry));
  for (const [index, entry] of other.entries()) {
    if (base.includes(entry) || merged.includes(entry)) continue;
    const next = other.slice(index + 1).find((later) => merged.includes(later));
    merged.splice(next === undefined ? merged.length : merged.indexOf(next), 0, entry);
  }
  return encodeEntries(merged.map((text) => ({ text, isCompound: isCompound(model) })));
}
