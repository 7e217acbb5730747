import {
  cell,
  type Choice,
  type Context,
  displayNameOf,
  type Entity,
  entityFields,
  entityLinkCell,
  type EntityView,
  type Fields,
  makePolicy,
  makeView,
  type Model,
  type Policy,
  textCell,
  type ViewProperty,
} from '../../core/index.ts';
import { labelled, labelOf } from './model.ts';

export const UNTITLED: Policy = makePolicy('PanelPolicy', { HidesTitle: true });

export function wordsCell(ctx: Context, name: string, text: string): ViewProperty {
  return textCell(ctx, name, text, labelOf(name));
}

/** Text that may run over several lines. */
export function proseCell(ctx: Context, name: string, text: string): ViewProperty {
  return textCell(ctx, name, text, { ...labelOf(name), uiType: 'MultiLine' });
}

export function nameCell(ctx: Context, entity: Entity): ViewProperty {
  return entityLinkCell(ctx, 'DisplayName', displayNameOf(ctx, entity), entity.Id, { label: 'columns.Name' });
}

export function cells(ctx: Context, fields: Fields, values: Record<string, unknown>): ViewProperty[] {
  return Object.entries(labelled(fields)).map(([name, field]) => cell(ctx, name, field, values[name]));
}

/** A row for something that lives inside `owner`. */
export function partRow(
  name: string,
  owner: Entity,
  ItemId: string,
  Properties: ViewProperty[],
  HiddenActions: string[] = [],
): EntityView {
  const Policies = [makePolicy('RowPolicy', { HiddenActions })];
  return makeView(name, { ...entityFields(owner), ItemId, Properties, Policies });
}

/** Choices named by the terms `promotions.choices.<name>`, and explained by `promotions.explained.<name>`. */
export function choicesOf(ctx: Context, names: readonly string[]): Choice[] {
  return names.map((Name) => ({
    Name,
    DisplayName: ctx.t(`promotions.choices.${Name}`),
    Description: ctx.optionalTerm(`promotions.explained.${Name}`),
  }));
}

export function stockModel(type: string, fields: object): Model {
  return { '@odata.type': `#Sitecore.Commerce.Plugin.${type}`, Name: '', ...fields };
}
