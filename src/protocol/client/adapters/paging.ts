import { findPolicy } from '../../policies.ts';
import type { EntityView } from '../../types.ts';
import { decodeList } from '../../values.ts';
import { actionsOf, findProperty, valueOf, withValues } from '../../views.ts';

export interface PageChoice {
  /** From 1. */
  page: number;
  size: number;
}

export const isPagingAction = (name: string): boolean => /^paginate/i.test(name);

/** A list that was not counted to its end has `CountAbove` in place of `Count`. */
export function countOf(view: EntityView | undefined, name: 'Count' | 'CountAbove' = 'Count'): number | undefined {
  const count = view && valueOf(view, name);
  return count && /^\d+$/.test(count) ? Number(count) : undefined;
}

/** Inferred: the action is named in `Action`, among the actions, or in a property, and needs `Skip` and `Top`. */
export function pagingActionOf(view: EntityView): string | undefined {
  const names = [
    view.Action,
    ...actionsOf(view).map(({ Name }) => Name),
    ...view.Properties.map(({ Value }) => Value ?? ''),
  ];
  return names.find(isPagingAction);
}

export function canPage(view: EntityView): boolean {
  return pagingActionOf(view) !== undefined && ['Skip', 'Top'].every((name) => findProperty(view, name));
}

export function firstPageSize(view: EntityView): number {
  return Number(valueOf(view, 'Top')) || (findPolicy(view, 'PaginationPolicy')?.PageSize ?? 10);
}

/** Inferred: a stock list that cannot be paged and has no count may have been cut off at a full page. */
export function mayBeCutOff(view: EntityView, isStock: boolean): boolean {
  const [count, shown] = [countOf(view), view.ChildViews.length];
  if (count !== undefined) return count > shown;
  return pagingActionOf(view) === undefined ? isStock && shown === firstPageSize(view) : shown >= firstPageSize(view);
}

export function pageSizesOf(view: EntityView): number[] {
  const listed =
    decodeList(valueOf(view, 'TopOptions'))
      ?.map(Number)
      .filter((size) => size > 0) ?? [];
  const sizes =
    listed.length > 0 ? listed : (findPolicy(view, 'PaginationPolicy')?.PageSizeOptions ?? [5, 10, 25, 100]);
  return [...new Set([...sizes, firstPageSize(view)])].sort((left, right) => left - right);
}

/** The handler appends to the rows it is sent, so it is sent none. */
export function pageRequest(
  view: EntityView,
  Action: string,
  { page, size }: PageChoice,
  values: Record<string, string> = {},
): EntityView {
  return {
    ...withValues(view, { ...values, Skip: String((page - 1) * size), Top: String(size) }),
    Action,
    ChildViews: [],
  };
}
