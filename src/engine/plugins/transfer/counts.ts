import type { Entity } from '../../core/index.ts';
import { CATALOG, CATEGORY, ITEM, variantsOf } from '../catalog/index.ts';
import type { Counts } from './report.ts';

export function addToCounts(counts: Counts, entity: Entity): void {
  if (entity.Type === CATALOG) counts.catalogs++;
  if (entity.Type === CATEGORY) counts.categories++;
  if (entity.Type === ITEM) counts.items++;
  counts.variants += variantsOf(entity).length;
}
