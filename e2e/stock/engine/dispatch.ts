import { CORE, entity, HIDDEN, INTEGER, invalid, property, refuse, REQUIRED, valuesOf, view } from './build.ts';
import { actions, pages } from './content/index.ts';
import type { Context, Entity, Outcome, State, View } from './types.ts';

export const versionsOf = (state: State, id: string) =>
  [...state.olderVersions, ...Object.values(state.entities)].filter((each) => each.id === id);

export function findEntity(state: State, id: string, version?: number): Entity | undefined {
  if (!id) return { ...entity('', '', {}), id: '' };
  return version ? versionsOf(state, id).find((each) => each.entityVersion === version) : state.entities[id];
}

/** Views belong to the page's entity unless they name another. */
export const stamp = (target: View, owner: Entity): View => ({
  EntityVersion: owner.entityVersion,
  ...target,
  EntityId: target.EntityId ?? owner.id,
  ...(target.ChildViews && { ChildViews: target.ChildViews.map((child) => stamp(child, owner)) }),
});

export function readPage(context: Context, name: string) {
  const { type } = context.entity;
  const page = pages[type ? `${type}/${name}` : name];
  if (page) return view(name, { ItemId: context.itemId, ...page(context) });
  return pages[`${type}/Master`]?.(context).ChildViews?.find((child) => child.Name === name);
}

export function readForm(context: Context, name: string, forAction: string) {
  const action = actions[forAction];
  if (action?.view !== name) return undefined;
  const form = view(name, { Action: forAction, ItemId: context.itemId, ...action.form?.(context) });
  if (!context.entity.id || action.unlocked) return form;
  const version = property('Version', String(context.entity.version), { ...HIDDEN, ...REQUIRED, ...INTEGER });
  return { ...form, Properties: [version, ...(form.Properties ?? [])] };
}

export function runAction(context: Context, submitted: View): Outcome {
  const { entity: target, state, itemId } = context;
  const name = submitted.Action ?? '';
  const action = actions[name];
  if (!action?.run) return refuse(`The action '${name}' is not known.`);

  const fields = submitted.Properties ?? [];
  if (target.id && !action.unlocked && fields.find(({ Name }) => Name === 'Version')?.Value !== `${target.version}`) {
    return refuse(`'${target.id}' was changed by someone else.`, 'ValidationError', 'OptimisticConcurrencyFailure');
  }
  const empty = fields.find((field) => field.IsRequired && !field.Value);
  if (empty) return invalid(empty.Name);

  const values = valuesOf(submitted);
  const outcome = action.run(context, values, submitted) ?? {};
  if (outcome.refused || outcome.view || submitted.Name.startsWith('Search')) return outcome;

  state.applied.push({ action: name, entityId: target.id, itemId, values });
  if (!target.id) return outcome;
  target.version += 1;
  const persisted = {
    '@odata.type': `${CORE}PersistedEntityModel`,
    Name: `Sitecore.Commerce.Plugin.Sample.${target.type}`,
    EntityId: target.id,
    EntityFriendlyId: target.id.slice(`Entity-${target.type}-`.length),
    Version: target.version,
    EntityVersion: target.entityVersion,
  };
  return { ...outcome, models: [persisted, ...(outcome.models ?? [])] };
}
