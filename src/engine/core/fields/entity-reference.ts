import { entryModel, memberModels, partsOf } from '../../../protocol/compound.ts';
import { pagePath } from '../../../protocol/paths.ts';
import { findPolicy, makePolicy } from '../../../protocol/policies.ts';
import type { EntityView, ViewProperty } from '../../../protocol/types.ts';
import { sameName } from '../../../protocol/views.ts';
import type { Entity } from '../../store/documents.ts';
import { hasRole } from '../access.ts';
import type { Context } from '../context.ts';
import { subjectsWithin, titleOf } from '../subject.ts';
import { reference, type ReferenceOptions } from './choice-fields.ts';
import { type Field, InvalidValue } from './field.ts';

const UI_TYPE = 'Reference';

const entityIdOf = (value: string): string => value.split('|', 1)[0] ?? '';

/** Undefined for what is gone, and for what this user may not see. */
function targetOf(ctx: Context, value: string, entity: Entity | undefined): { name: string; href: string } | undefined {
  const type = ctx.registry.all('entityTypes').find(({ name }) => name === entity?.Type);
  if (!entity || !type || !hasRole(ctx.user, type.roles)) return undefined;
  const partId = value.slice(entity.Id.length + 1);
  const [whole, ...parts] = subjectsWithin(ctx, entity);
  const subject = partId ? parts.find(({ itemId }) => itemId === partId) : whole;
  if (!whole || !subject) return undefined;
  const name = [...new Set([titleOf(ctx, whole), titleOf(ctx, subject)])].join(' · ');
  return { name, href: pagePath({ ...subject.address, entityVersion: undefined }) };
}

/** The id of an entity that exists, picked by searching and shown as a link with its name. */
export function entityReference(options: ReferenceOptions): Field<string> {
  const { scope, entityType, variants } = options;
  return {
    ...reference({ uiType: UI_TYPE, ...options }),
    async verify(ctx, value) {
      if (value === '') return;
      const entity = await ctx.store.entities.find(entityIdOf(value), ctx.audience);
      const offered = ctx.registry.all('searchScopes').find(({ name }) => sameName(name, scope))?.entityTypes ?? [];
      const fits = entity && (entityType ? [entityType] : offered).includes(entity.Type);
      if (!fits || (value !== entity.Id && !variants) || !targetOf(ctx, value, entity))
        throw new InvalidValue('fieldKinds.NoSuchTarget', { value: value.slice(0, 80) });
    },
  };
}

function mayRefer(property: ViewProperty): boolean {
  const entry = entryModel(property);
  return property.UiType === UI_TYPE || (entry ? [entry] : memberModels(property)).some(mayRefer);
}

function referencesIn(property: ViewProperty): string[] {
  if (property.UiType !== UI_TYPE) return partsOf(property).flatMap(referencesIn);
  return property.Value ? [property.Value] : [];
}

function referringProperties(view: EntityView): [ViewProperty, string[]][] {
  const rows = findPolicy(view, 'SheetPolicy')?.Rows ?? [];
  const own = view.Properties.filter(mayRefer).map((property): [ViewProperty, string[]] => {
    const values = [property.Value, ...rows.map(({ Values }) => Values[property.Name] ?? '')];
    return [property, values.flatMap((Value) => referencesIn({ ...property, Value }))];
  });
  return [...own, ...view.ChildViews.flatMap(referringProperties)];
}

/** Gives each property that holds references a `NamesPolicy`, with one read of the store for the whole view. */
export async function nameReferences(ctx: Context, view: EntityView): Promise<EntityView> {
  const referring = referringProperties(view);
  const ids = new Set(referring.flatMap(([, values]) => values.map(entityIdOf)));
  if (ids.size === 0) return view;
  const entities = await ctx.store.entities.findAll([...ids], ctx.audience);
  for (const [property, values] of referring) {
    const Targets = [...new Set(values)].map((Id) => {
      const target = targetOf(ctx, Id, entities.get(entityIdOf(Id)));
      return { Id, DisplayName: target?.name, Href: target?.href };
    });
    property.Policies = [...property.Policies, makePolicy('NamesPolicy', { Targets })];
  }
  return view;
}
