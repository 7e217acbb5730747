import {
  type Context,
  createEntity,
  displayNameOf,
  type Entity,
  type Outcome,
  pagePath,
  refuseValue,
} from '../../core/index.ts';

/** Stores a new book or card, and goes to its page. A taken name is refused at `nameField`. */
export async function create(ctx: Context, entity: Entity, nameField: string): Promise<Outcome> {
  if ((await ctx.store.entities.heads(entity.Id)).length > 0)
    throw refuseValue(nameField, 'messages.EntityExists', { id: entity.Name });
  const saved = await createEntity(ctx, entity);
  return {
    saved,
    redirect: pagePath({ entityId: saved.Id }),
    message: ctx.t('pricing.Created', { name: displayNameOf(ctx, saved) }),
    models: [addedModel(entity.Type, { [`${entity.Type}FriendlyId`]: saved.FriendlyId })],
  };
}

/** Tells a script what was made, such as `PriceCardAdded`. */
export function addedModel(kind: string, ids: Record<string, string>): NonNullable<Outcome['models']>[number] {
  return { '@odata.type': `#Sitecore.Commerce.Plugin.Pricing.${kind}Added`, Name: `${kind}Added`, ...ids };
}
