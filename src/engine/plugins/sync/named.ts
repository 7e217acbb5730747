import { type Context, type Entity, entityIdOf, findEntity, refuseValue } from '../../core/index.ts';
import { CATALOG, CATEGORY, categoryFriendlyId, ITEM } from '../catalog/index.ts';

// The entities that a row names. A refusal names the column.

export type Cells = Map<string, string>;

export function requiredCell(cells: Cells, column: string): string {
  const cell = cells.get(column);
  if (!cell) throw refuseValue(column, 'values.Required', { label: column });
  return cell;
}

async function named(ctx: Context, cells: Cells, column: string, type: string, friendlyId: string): Promise<Entity> {
  const entity = await findEntity(ctx, entityIdOf(type, friendlyId));
  if (!entity) throw refuseValue(column, `sync.missing.${type}`, { name: requiredCell(cells, column).slice(0, 130) });
  return entity;
}

export const itemIn = (ctx: Context, cells: Cells): Promise<Entity> =>
  named(ctx, cells, 'Item', ITEM, requiredCell(cells, 'Item'));

const catalogIn = (ctx: Context, cells: Cells): Promise<Entity> =>
  named(ctx, cells, 'Catalog', CATALOG, requiredCell(cells, 'Catalog'));

export async function categoryIn(ctx: Context, cells: Cells, column = 'Category'): Promise<Entity> {
  const { FriendlyId } = await catalogIn(ctx, cells);
  return named(ctx, cells, column, CATEGORY, categoryFriendlyId(FriendlyId, requiredCell(cells, column)));
}

/** The category in `column`, or the catalog itself where that is blank. */
export const placeIn = (ctx: Context, cells: Cells, column = 'Category'): Promise<Entity> =>
  cells.has(column) ? categoryIn(ctx, cells, column) : catalogIn(ctx, cells);
