import type { Entity, Relationship } from '../../../core/index.ts';
import { BUNDLE_LINK, bundleItemsOf, splitMemberId } from '../../catalog/index.ts';
import { dotNetList, type JsonObject, STRING_TYPE } from '../archive/dotnet-json.ts';
import { readList, readName } from '../archive/values.ts';
import { catalogType } from './names.ts';

export const RELATIONSHIPS = 'Relationships';
export const RELATIONSHIP_TYPE = catalogType('ImportRelationshipsArgument');

export const MEMBER_TO_BUNDLE = 'SellableItemToBundle';
const BUNDLE_TO_VARIANT = 'BundleToSellableItemVariant';

/** These repeat what a bundle's own component says. */
export const BUNDLE_LINKS = [BUNDLE_LINK, BUNDLE_TO_VARIANT, MEMBER_TO_BUNDLE];

export function decodeRelationships(record: JsonObject): Relationship[] {
  const type = readName(record.RelationshipType, 'RelationshipType');
  const sourceId = readName(record.SourceId, 'SourceId');
  return readList(record.TargetIds, 'TargetIds', readName).map((targetId) => ({ type, sourceId, targetId }));
}

/** One record for each type among the links that start at one version. */
export function encodeRelationships(source: Entity, links: Relationship[]): JsonObject[] {
  return [...new Set(links.map((link) => link.type))].map((type) => {
    const targets = new Set(links.filter((link) => link.type === type).map((link) => link.targetId));
    return {
      $type: RELATIONSHIP_TYPE,
      SourceId: source.Id,
      SourceEntityVersion: source.EntityVersion,
      TargetIds: dotNetList(STRING_TYPE, [...targets]),
      RelationshipType: type,
    };
  });
}

/** A link to a variant names only its item. */
export function linksToMembers(bundle: Entity): Relationship[] {
  return bundleItemsOf(bundle).map((member) => {
    const { itemId, variantId } = splitMemberId(member.SellableItemId);
    return { type: variantId ? BUNDLE_TO_VARIANT : BUNDLE_LINK, sourceId: bundle.Id, targetId: itemId };
  });
}
