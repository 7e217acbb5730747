import i18next from 'i18next';
import { findPolicy } from '../../protocol/policies.ts';
import type { ViewProperty } from '../../protocol/types.ts';

/** Undefined where the engine has said nothing, as for a pick that is not saved yet. What is gone has no path. */
export function knownTarget(property: ViewProperty, id: string): { name: string; href?: string } | undefined {
  const target = findPolicy(property, 'NamesPolicy')?.Targets.find(({ Id }) => Id === id);
  return target && { name: target.DisplayName ?? i18next.t('reference.gone'), href: target.Href };
}
