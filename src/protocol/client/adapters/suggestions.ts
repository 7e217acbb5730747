import { findPolicy } from '../../policies.ts';
import type { EntityView, SearchRequest, ViewProperty } from '../../types.ts';
import { decodeList } from '../../values.ts';
import { findProperty, sameName, valueOf, visibleProperties } from '../../views.ts';
import { entityIdOfRow } from './links.ts';

export interface Suggestion {
  value: string;
  label: string;
  /** What tells it from others of that name. */
  detail: string;
}

export const friendlyId = (id: string): string => id.replace(/^Entity-[^-]+-/, '').replace('|', ' · ');

/** Inferred: an autocomplete searches its policy's scope, for the term as a prefix. */
export function suggestionRequest(property: ViewProperty, term: string): SearchRequest | undefined {
  const scope = findPolicy(property, 'SearchScopePolicy')?.Name;
  return scope ? { scope, term: `${friendlyId(term)}*`, filter: '', orderBy: '', skip: '0', top: '50' } : undefined;
}

function packedList(hit: EntityView, name: string): string[] {
  const text = valueOf(hit, name);
  return decodeList(text) ?? text.split('|');
}

export function hitLabel(hit: EntityView): string {
  return (
    valueOf(hit, 'DisplayName') ||
    valueOf(hit, 'Name') ||
    visibleProperties(hit).find(({ Value, UiType }) => Value && UiType !== 'Image')?.Value ||
    friendlyId(entityIdOfRow(hit))
  );
}

/** Inferred: hits repeat per version, may be of other types, and pack their variants as a JSON array or with bars. */
export function suggestionsFrom(property: ViewProperty, results: EntityView | undefined): Suggestion[] {
  const [type, ...options] =
    property.Policies.find((policy) => sameName(policy.PolicyId ?? '', 'EntityType'))?.Models ?? [];
  const prefix = type?.Name ? `entity-${type.Name.toLowerCase()}-` : '';
  const wantsVariants = options.some((option) => sameName(option.Name ?? '', 'SearchVariants'));

  const suggestions = (results?.ChildViews ?? []).flatMap((hit): Suggestion[] => {
    const [id, label] = [entityIdOfRow(hit), hitLabel(hit)];
    if (!id || !id.toLowerCase().startsWith(prefix)) return [];
    const names = packedList(hit, 'VariantDisplayName');
    const variants = (wantsVariants ? packedList(hit, 'VariantId') : []).map((variantId, index) => ({
      value: `${id}|${variantId}`,
      label: names[index] || label,
      detail: friendlyId(`${id}|${variantId}`),
    }));
    return [{ value: id, label, detail: findProperty(hit, 'Path')?.Value || friendlyId(id) }, ...variants];
  });
  return [...new Map(suggestions.map((suggestion) => [suggestion.value, suggestion])).values()];
}
