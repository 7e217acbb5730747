import { type Context, type Fact, type FactSource, plain, type Subject, titleOf } from '../../core/index.ts';
import type { FieldDefinition, Labelled } from './definition.ts';
import { labelOf } from './field-kinds.ts';
import { sectionName } from './model.ts';
import { definitionsOf } from './stored.ts';

const SHOWN_OPTIONS = 8;

export const typeTerm = (type: string, part = 'label'): string =>
  `composer.types.${type.replace('System.', '')}.${part}`;

/** A dialog's subtitle: the entity, then the section or field that it is about. */
export const recapOf = (ctx: Context, subject: Subject, ...parts: Labelled[]): string =>
  [titleOf(ctx, subject), ...parts.map((part) => ctx.t(labelOf(part)))].join(' · ');

export function typeText(ctx: Context, { Type, Entry, Members, Currency, Target }: FieldDefinition): string {
  const single = Members?.map((member) => ctx.t(labelOf(member))).join(', ') ?? ctx.t(typeTerm(Entry ?? Type));
  const details = [Currency, Target && ctx.t(`types.${Target}`)].filter(Boolean);
  return [Entry ? ctx.t('composer.ListOf', { entry: single }) : single, ...details].join(' · ');
}

export function rulesText(ctx: Context, field: FieldDefinition, mostOptions = SHOWN_OPTIONS): string {
  const { Minimum, Maximum, Options = [] } = field;
  const options = Options.map(({ Value, DisplayName }) =>
    Value === DisplayName ? Value : `${DisplayName} (${Value})`,
  );
  const shown = options.length > mostOptions ? [...options.slice(0, mostOptions), '…'] : options;
  return [
    field.Required && ctx.t('composer.fields.Required'),
    Minimum && ctx.t('composer.rules.AtLeast', { bound: ctx.formats.number(Minimum) }),
    Maximum && ctx.t('composer.rules.AtMost', { bound: ctx.formats.number(Maximum) }),
    shown.length > 0 && ctx.t('composer.rules.OneOf', { options: shown.join(', ') }),
    field.Translatable && ctx.t('composer.fields.Translatable'),
    field.Searchable === false && ctx.t('composer.rules.NotSearched'),
    field.InStorefront && ctx.t('composer.fields.InStorefront'),
  ]
    .filter(Boolean)
    .join(' · ');
}

/** An approver sees which sections and fields a draft adds, besides their values. */
export function definitionFacts(pages: string[]): FactSource {
  return {
    pages,
    facts: (ctx, { holder }) =>
      definitionsOf(holder).flatMap((section): Fact[] => {
        const [key, title, field] = [`Definition.${sectionName(section.Name)}`, ctx.t(labelOf(section)), plain()];
        return [
          { key, label: 'composer.Section', field, value: title },
          ...section.Fields.map((it) => ({
            ...{ key: `${key}.${it.Name}`, label: labelOf(it), qualifier: ctx.t('composer.FieldOf', { title }), field },
            value: [ctx.t(labelOf(it)), typeText(ctx, it), rulesText(ctx, it, Infinity)].filter(Boolean).join(' · '),
          })),
        ];
      }),
  };
}
