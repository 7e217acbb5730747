import { entityIdOf } from '../../core/index.ts';
import { CATALOG, CATEGORY, categoryFriendlyId, ITEM } from '../catalog/index.ts';

export const CATALOG_NAME = 'TrailAndField';
export const CATALOG_ID = entityIdOf(CATALOG, CATALOG_NAME);

export const categoryId = (name: string): string => entityIdOf(CATEGORY, categoryFriendlyId(CATALOG_NAME, name));
export const itemId = (productId: string): string => entityIdOf(ITEM, productId);
