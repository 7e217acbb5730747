import { pagePath, parsePagePath } from '../../paths.ts';
import { findPolicy } from '../../policies.ts';
import type { ActionView, EntityView, ViewProperty } from '../../types.ts';
import { sameName, valueOf } from '../../views.ts';

/** Engines write page addresses relative or with a host. Only the page is kept, so no link can leave the app. */
export function inAppPath(url: string): string | undefined {
  const address = parsePagePath(url);
  const query = /^[^?#]*(\?[^#]*)/.exec(url)?.[1] ?? '';
  return address && pagePath(address) + query;
}

export function relatedListPath({ EntityView: target }: ActionView): string {
  return inAppPath(target) ?? inAppPath(`/entityView/${target}`) ?? '/';
}

export function entityIdOfRow(row: EntityView): string {
  return row.ItemId.startsWith('Entity-') ? row.ItemId : row.EntityId || valueOf(row, 'EntityId');
}

/** Inferred: where each kind of link leads, given the row that holds it. */
export function linkTarget(property: ViewProperty, row: EntityView): string | undefined {
  const explicit = findPolicy(property, 'LinkPolicy')?.Href;
  if (explicit) return inAppPath(explicit);

  if (sameName(property.UiType, 'EntityLink')) {
    const [entityId] = entityIdOfRow(row).split('|');
    return entityId
      ? pagePath({ entityId, entityVersion: Number(valueOf(row, 'EntityVersion')) || row.EntityVersion })
      : undefined;
  }
  const [owner = '', part] = row.ItemId.split('|');
  const isPair = sameName(property.UiType, 'SubItemLink') && part !== undefined;
  const [entityId, itemId] = isPair ? [owner, part] : [row.EntityId, row.ItemId];
  return pagePath({ viewName: row.Name, entityVersion: row.EntityVersion || 1, entityId, itemId });
}
