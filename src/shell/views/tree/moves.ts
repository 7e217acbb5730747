import { keyOf, parentOf, type TreeRow } from './rows.ts';

export interface Destination {
  parent: string[];
  /** The place among its new siblings; the last by default. */
  index?: number;
}

export type DropZone = 'before' | 'into' | 'after';

export const canTake = (row: TreeRow): boolean => !row.turn && !row.isFixed;

export const canMove = (row: TreeRow): boolean => row.path.length > 1 && canTake(row);

export function dropDestination(moved: TreeRow, target: TreeRow, zone: DropZone): Destination {
  if (zone === 'into') return { parent: target.path };
  const parent = parentOf(target);
  const leavesGap = parentOf(moved).at(-1) === parent.at(-1) && moved.index < target.index;
  return { parent, index: target.index + Number(zone === 'after') - Number(leavesGap) };
}

/** As in an outline: up, down, out of its parent, or into the sibling above. */
export function keyDestination(key: string, row: TreeRow, rows: TreeRow[]): Destination | undefined {
  const parent = parentOf(row);
  if (key === 'ArrowUp' && row.index > 0) return { parent, index: row.index - 1 };
  if (key === 'ArrowDown' && row.index + 1 < row.siblings) return { parent, index: row.index + 1 };
  const outer = rows.find((other) => other.key === keyOf(parent));
  if (key === 'ArrowLeft' && outer && canMove(outer)) return dropDestination(row, outer, 'after');
  const above = rows.find(
    (other) => canTake(other) && other.index === row.index - 1 && keyOf(parentOf(other)) === keyOf(parent),
  );
  return key === 'ArrowRight' && above ? { parent: above.path } : undefined;
}
