import { countOf, firstPageSize } from '../../../protocol/client/adapters/paging.ts';
import { findPolicy } from '../../../protocol/policies.ts';
import type { EntityView } from '../../../protocol/types.ts';
import { valueOf } from '../../../protocol/views.ts';

/** A node can be under several parents, so a row is known by its whole path. */
export const keyOf = (path: string[]): string => path.join('\n');

export interface TreeRow {
  key: string;
  path: string[];
  label: string;
  /** Among all its siblings, from 0. */
  index: number;
  siblings: number;
  href?: string;
  count?: number;
  /** There are more than `count`. */
  hasMore?: boolean;
  note?: string;
  isFixed?: boolean;
  /** Undefined for a row without children. */
  isOpen?: boolean;
  /** Set on a row that turns its level's page. */
  turn?: { to: 'earlier' | 'later'; skip: number };
}

export const parentOf = (row: TreeRow): string[] => row.path.slice(0, -1);

/** The rows in sight, top to bottom. Each level shows one page, so there are never many. */
export function rowsBelow(
  parent: string[],
  levels: Map<string, EntityView>,
  isOpen: (path: string[]) => boolean,
): TreeRow[] {
  const level = levels.get(keyOf(parent));
  if (!level) return [];
  const [skip, size, siblings] = [Number(valueOf(level, 'Skip')), firstPageSize(level), countOf(level) ?? 0];
  const turn = (to: 'earlier' | 'later', next: number): TreeRow => {
    const path = [...parent, to];
    return { key: keyOf(path), path, label: '', index: 0, siblings, turn: { to, skip: next } };
  };
  const nodes = level.ChildViews.flatMap((node, offset): TreeRow[] => {
    const path = [...parent, node.ItemId];
    const {
      Href: href,
      Count,
      CountAbove,
      Note: note,
      HasChildren,
      IsFixed,
    } = findPolicy(node, 'TreeNodePolicy') ?? {};
    const place = { key: keyOf(path), path, index: skip + offset, siblings };
    const size = CountAbove ? { count: CountAbove, hasMore: true } : { count: Count };
    const row = { ...place, label: node.DisplayName, href, ...size, note, isFixed: IsFixed };
    if (!HasChildren) return [row];
    return isOpen(path) ? [{ ...row, isOpen: true }, ...rowsBelow(path, levels, isOpen)] : [{ ...row, isOpen: false }];
  });
  return [
    ...(skip > 0 ? [turn('earlier', Math.max(0, skip - size))] : []),
    ...nodes,
    ...(skip + size < siblings ? [turn('later', skip + size)] : []),
  ];
}
