import type { Status } from '../../../protocol/extensions.ts';
import { pagePath } from '../../../protocol/paths.ts';
import { makePolicy, ODATA } from '../../../protocol/policies.ts';
import {
  DEFAULT_RANK,
  type EntityView,
  type MessageCode,
  type Policy,
  type ViewProperty,
} from '../../../protocol/types.ts';
import type { Entity } from '../../store/documents.ts';
import type { Context } from '../context.ts';
import { type Field, type FieldOptions, toProperty } from '../fields/field.ts';
import { plain } from '../fields/text-fields.ts';

export function makeView(Name: string, fields: Partial<EntityView> = {}): EntityView {
  const { ItemId = '', EntityVersion = 0 } = fields;
  // One literal: a page has thousands of views, and spreading into an object that grows is slow.
  const view: EntityView = {
    '@odata.type': ODATA.view,
    Name,
    DisplayName: Name,
    EntityId: '',
    EntityVersion,
    Action: '',
    ItemId,
    VersionedItemId: `${ItemId}-${EntityVersion || 1}`,
    DisplayRank: DEFAULT_RANK,
    UiHint: 'Flat',
    Icon: '',
    Properties: [],
    ChildViews: [],
    Policies: [],
  };
  return Object.assign(view, fields);
}

export function entityFields(entity: Entity | undefined): Partial<EntityView> {
  return entity ? { EntityId: entity.Id, EntityVersion: entity.EntityVersion } : {};
}

/** A read-only property, for pages and rows. */
export function cell<Value>(ctx: Context, name: string, field: Field<Value>, value: Value | undefined): ViewProperty {
  return toProperty(ctx, name, { ...field, readOnly: true, required: false, help: undefined }, value);
}

export function textCell(ctx: Context, name: string, value: string, options: FieldOptions = {}): ViewProperty {
  return cell(ctx, name, plain(options), value);
}

export function statusCell(ctx: Context, { Text, Tone }: Status, name = 'Status'): ViewProperty {
  return textCell(ctx, name, Text, { uiType: 'Badge', policies: [makePolicy('TonePolicy', { Tone })] });
}

/** The link names no version, so it opens the latest even from a list that was loaded long ago. */
export function entityLinkCell(
  ctx: Context,
  name: string,
  text: string,
  entityId: string,
  options: FieldOptions = {},
): ViewProperty {
  const link = makePolicy('LinkPolicy', { Href: pagePath({ entityId }) });
  return textCell(ctx, name, text, { uiType: 'EntityLink', ...options, policies: [link, ...(options.policies ?? [])] });
}

/** A row that stands for a whole entity. */
export function entityRow(name: string, entity: Entity, Properties: ViewProperty[]): EntityView {
  return makeView(name, { ...entityFields(entity), ItemId: entity.Id, Properties });
}

export function notice(Text: string, Code: MessageCode = 'Information'): Policy {
  return makePolicy('EntityViewMessagePolicy', { Code, Text });
}
