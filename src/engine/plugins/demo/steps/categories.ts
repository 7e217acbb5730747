import { type Context, type Entity, loadEntity, newEntity } from '../../../core/index.ts';
import { CATALOG, CATEGORY, categoryFriendlyId, linkBetween } from '../../catalog/index.ts';
import { asMerchandiser } from '../cast.ts';
import { CATEGORIES, type CategoryData } from '../data/categories.ts';
import { CATALOG_ID, CATALOG_NAME, categoryId } from '../ids.ts';
import { setText } from '../texts.ts';
import { createLive } from '../workflow.ts';

const DAYS_AGO = 300;

export async function placeIn(ctx: Context, parentId: string, child: Entity): Promise<void> {
  await ctx.store.relationships.add(linkBetween(await loadEntity(ctx, parentId), child));
}

export async function seedCategories(ctx: Context): Promise<void> {
  const author = asMerchandiser(ctx, DAYS_AGO);
  await createLive(ctx, newEntity(author, CATALOG, CATALOG_NAME, { DisplayName: 'Trail & Field' }), DAYS_AGO);
  for (const [Name, { parent, name, description }] of Object.entries<CategoryData>(CATEGORIES)) {
    const category = newEntity(author, CATEGORY, categoryFriendlyId(CATALOG_NAME, Name), { Name });
    setText(ctx, category, 'DisplayName', name);
    setText(ctx, category, 'Description', description);
    await placeIn(author, parent ? categoryId(parent) : CATALOG_ID, await createLive(ctx, category, DAYS_AGO));
  }
}
