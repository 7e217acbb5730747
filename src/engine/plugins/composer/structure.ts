import {
  type Action,
  choice,
  type Context,
  type Field,
  hasRole,
  notice,
  type Phrase,
  type Policy,
  refuse,
  sameName,
  type Subject,
} from '../../core/index.ts';
import type { FieldDefinition, SectionDefinition } from './definition.ts';
import { labelOf } from './field-kinds.ts';
import { labelFor } from './forms.ts';
import { whyClosed } from './hosts.ts';
import { COMPOSERS, LIMITS, SECTION_PANEL, TEMPLATE } from './model.ts';
import { isNamedBy, linkedDefinition } from './sections.ts';
import { countHolders, definitionsOf, dropValues, holdsAny, keysOf, setDefinitions } from './stored.ts';

// What the actions share that change sections and fields. They work alike on a template and on one entity.

const findOwn = (subject: Subject): SectionDefinition | undefined =>
  definitionsOf(subject.holder).find((section) => isNamedBy(subject, section));

export function ownDefinition(subject: Subject): SectionDefinition {
  const section = findOwn(subject);
  if (!section) throw refuse('notFound', 'composer.NoSuchSection');
  return section;
}

export const mayCompose = (ctx: Context): boolean => hasRole(ctx.user, COMPOSERS);

type Common = Pick<Action, 'name' | 'view' | 'pages' | 'roles' | 'effect' | 'offers' | 'appliesTo' | 'unavailable'>;

/** Those who only fill sections in are not shown these actions. A linked section is changed on its template's page. */
export function onOwnSection(name: string, pages: string[]): Common {
  return {
    ...{ name, view: name, pages, roles: COMPOSERS, effect: 'edit', offers: [{ panel: SECTION_PANEL }] },
    appliesTo: (ctx, subject) => mayCompose(ctx) && findOwn(subject) !== undefined,
    unavailable: whyClosed,
  };
}

/** Without those that a linked template has taken over. */
export function ownFields(ctx: Context, subject: Subject): FieldDefinition[] {
  const { Name, Fields } = ownDefinition(subject);
  const linked = linkedDefinition(ctx, subject, Name)?.Fields ?? [];
  return Fields.filter((field) => !linked.some((other) => sameName(other.Name, field.Name)));
}

export function fieldChoice(ctx: Context, fields: FieldDefinition[]): Field<string> {
  const choices = fields.map((field) => ({ Name: field.Name, DisplayName: ctx.t(labelOf(field)) }));
  return choice(choices, { required: true, ...labelFor('Property') });
}

export function ownField(ctx: Context, subject: Subject, name: string): FieldDefinition {
  const field = ownFields(ctx, subject).find(({ Name }) => Name === name);
  if (!field) throw refuse('notFound', 'composer.NoSuchField', { name: name.slice(0, 80) });
  return field;
}

export function needsField(ctx: Context, subject: Subject): Phrase | undefined {
  return whyClosed(ctx, subject) ?? (ownFields(ctx, subject).length > 0 ? undefined : { key: 'composer.NoFields' });
}

export function requireWithinLimits(sections: SectionDefinition[]): void {
  if (sections.length > LIMITS.sections) throw refuse('invalid', 'composer.TooManySections', { max: LIMITS.sections });
  if (sections.flatMap(({ Fields }) => Fields).length > LIMITS.fields)
    throw refuse('invalid', 'composer.TooManyFields', { max: LIMITS.fields });
}

export function addSections({ holder }: Subject, added: SectionDefinition[]): void {
  const sections = [...definitionsOf(holder), ...added];
  requireWithinLimits(sections);
  setDefinitions(holder, sections);
}

/** Without `changed`, the section is removed. */
export function replaceSection(subject: Subject, changed?: SectionDefinition): void {
  const sections = definitionsOf(subject.holder).flatMap((it) => (isNamedBy(subject, it) ? (changed ?? []) : it));
  requireWithinLimits(sections);
  setDefinitions(subject.holder, sections);
}

export function replaceField(subject: Subject, changed: FieldDefinition): void {
  const section = ownDefinition(subject);
  replaceSection(subject, {
    ...section,
    Fields: section.Fields.map((it) => (it.Name === changed.Name ? changed : it)),
  });
}

/** What to know before the values under these keys leave every page. Nothing, if there are none. */
export async function templateWarning(ctx: Context, keys: string[]): Promise<Policy[]> {
  const count = await countHolders(ctx, keys);
  return count > 0
    ? [notice(`${ctx.t('composer.HoldValues', { count })} ${ctx.t('composer.ValuesAreKept')}`, 'Warning')]
    : [];
}

export async function removalWarning(ctx: Context, subject: Subject, fields: FieldDefinition[]): Promise<Policy[]> {
  const keys = keysOf(ownDefinition(subject), fields);
  if (subject.page === TEMPLATE) return templateWarning(ctx, keys);
  return holdsAny(subject.holder, keys) ? [notice(ctx.t('composer.OwnValuesGo'), 'Warning')] : [];
}

export function dropOwnValues(subject: Subject, fields: FieldDefinition[]): void {
  dropValues(subject.holder, keysOf(ownDefinition(subject), fields));
}
