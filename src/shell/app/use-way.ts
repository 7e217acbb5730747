import { useState } from 'react';
import { useLocation } from 'react-router';
import type { Crumb } from '../../protocol/extensions.ts';
import { isRecord } from '../../protocol/json.ts';
import { parsePagePath } from '../../protocol/paths.ts';
import { findPolicy } from '../../protocol/policies.ts';
import type { EntityView } from '../../protocol/types.ts';

export const entityIdsOf = (trail: Crumb[]): string[] =>
  trail.flatMap(({ Href }) => parsePagePath(Href)?.entityId || []);

/** Of several ways to a page, the one closest to what its link named in `state.way`, or to the page before. */
export function useWay(view: EntityView | undefined, isLeaving: boolean): { taken?: Crumb[]; others: Crumb[][] } {
  const state: unknown = useLocation().state;
  const [last, setLast] = useState<string[]>([]);
  const known: unknown[] = !isLeaving && isRecord(state) && Array.isArray(state.way) ? state.way : last;
  const trails = (view && findPolicy(view, 'TrailsPolicy')?.Trails) ?? [];
  const shared = (trail: Crumb[]): number => entityIdsOf(trail).filter((id) => known.includes(id)).length;
  const isExact = (trail: Crumb[]): boolean =>
    entityIdsOf(trail).join() === known.filter((id) => id !== view?.EntityId).join();
  const best = trails.find(isExact) ?? trails.toSorted((left, right) => shared(right) - shared(left))[0];
  const taken = best ?? (view && findPolicy(view, 'PagePolicy')?.Breadcrumbs);
  const way = [...entityIdsOf(taken ?? []), view?.EntityId ?? ''];
  if (view && way.join() !== last.join()) setLast(way);
  return { taken, others: trails.filter((trail) => trail !== taken) };
}
