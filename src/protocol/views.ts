import { findPolicies } from './policies.ts';
import type { ActionView, EntityView, ViewProperty } from './types.ts';

export const MASTER_VIEW = 'Master';
/** The child view whose actions belong to the whole page. */
export const SUMMARY_VIEW = 'Summary';
export const CONFLICT_TERM = 'OptimisticConcurrencyFailure';

export function sameName(left: string, right: string): boolean {
  return left === right || left.toLowerCase() === right.toLowerCase();
}

export function findProperty<P extends { Name: string }>(view: { Properties: P[] }, name: string): P | undefined {
  return view.Properties.find((property) => sameName(property.Name, name));
}

export function valueOf(view: EntityView, name: string): string {
  return findProperty(view, name)?.Value ?? '';
}

export function visibleProperties(view: EntityView): ViewProperty[] {
  return view.Properties.filter((property) => !property.IsHidden);
}

export function actionsOf(view: EntityView): ActionView[] {
  return findPolicies(view, 'ActionsPolicy').flatMap((policy) => policy.Actions);
}

export function byRank(views: EntityView[]): EntityView[] {
  return views.toSorted((left, right) => left.DisplayRank - right.DisplayRank);
}

/** A copy with new values for those of the named properties that the view has. */
export function withValues(view: EntityView, values: Record<string, string>): EntityView {
  const changes = Object.entries(values);
  return {
    ...view,
    Properties: view.Properties.map((property) => {
      const change = changes.find(([name]) => sameName(name, property.Name));
      return change ? { ...property, Value: change[1] } : property;
    }),
  };
}

/** Words for a name that came without a label: `ListPrice` reads "List price". */
export function humanize(name: string): string {
  const words = name
    .replaceAll('_', ' ')
    .replace(/(\p{Ll})(\p{Lu})(?=\p{Ll})/gu, (_, end: string, start: string) => `${end} ${start.toLowerCase()}`);
  return words.charAt(0).toUpperCase() + words.slice(1);
}
