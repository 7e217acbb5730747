import * as v from 'valibot';
import { type Context, ensureComponent, findComponent, type Holder, listOf } from '../../core/index.ts';
import { type FieldDefinition, type SectionDefinition, sectionSchema } from './definition.ts';
import { signatureOf } from './field-kinds.ts';
import { COMPONENTS, sectionName } from './model.ts';

/** The sections that a template, entity or variant defines. An archive can have brought anything, so they are checked. */
export function definitionsOf(holder: Holder): SectionDefinition[] {
  return listOf(findComponent(holder, COMPONENTS.sections), 'Sections').filter((it) => v.is(sectionSchema, it));
}

/** Settings that are undefined are left out, as they are once stored. */
export function setDefinitions(holder: Holder, sections: SectionDefinition[]): void {
  ensureComponent(holder, COMPONENTS.sections).Sections = JSON.parse(JSON.stringify(sections));
}

const sectionPrefix = (section: SectionDefinition): string => `${sectionName(section.Name)}.`;

/** The key holds the type, so a field never reads what a namesake of another type has left. */
export const keyOf = (section: SectionDefinition, field: FieldDefinition): string =>
  `${sectionPrefix(section)}${field.Name}:${signatureOf(field)}`;

export const keysOf = (section: SectionDefinition, fields = section.Fields): string[] =>
  fields.map((field) => keyOf(section, field));

/** How many entities hold a value under any of these keys, in their latest or their live version. */
export function countHolders(ctx: Context, keys: string[]): Promise<number> {
  return ctx.store.entities.countHolding(
    COMPONENTS.values,
    keys.map((key) => `${JSON.stringify(key)}:`),
  );
}

export function holdsAny(holder: Holder, keys: string[]): boolean {
  const storage = findComponent(holder, COMPONENTS.values);
  return keys.some((key) => (storage?.[key] ?? storage?.Translations?.[key]) !== undefined);
}

export function dropValues(holder: Holder, keys: string[]): void {
  const storage = findComponent(holder, COMPONENTS.values);
  if (!storage) return;
  for (const key of keys)
    for (const values of [storage, storage.Translations ?? {}]) Reflect.deleteProperty(values, key);
}
