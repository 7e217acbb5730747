import {
  type Context,
  type Field,
  type Fields,
  languageLabel,
  ownText,
  refuseValue,
  sameName,
  text,
  textOf,
} from '../../core/index.ts';
import { isReserved, type Labelled, NAME_PATTERN } from './definition.ts';
import { LIMITS } from './model.ts';

export const labelFor = (name: string): { label: string } => ({ label: `composer.fields.${name}` });

export const nameField = (label = 'properties.Name'): Field<string> =>
  text({
    ...{ label, required: true, maxLength: LIMITS.name, help: 'composer.help.Name' },
    pattern: { matches: NAME_PATTERN, term: 'composer.AlphanumericOnly_NameValidationError' },
  });

export const labelField = (label = 'properties.DisplayName'): Field<string> =>
  text({ label, maxLength: LIMITS.label, help: 'composer.help.DisplayName' });

const propertyFor = (language: string): string => `DisplayName-${language}`;

/** A label, and its translation into each of the shop's other languages. */
export function labelsForm(
  ctx: Context,
  { DisplayName, Labels = {} }: Labelled,
): { fields: Fields; values: Record<string, unknown> } {
  const languages = ctx.shop.languages.slice(1);
  const fieldIn = (language: string): Field<string> => {
    const label = ctx.t('texts.Qualified', {
      label: ctx.t('properties.DisplayName'),
      qualifier: languageLabel(ctx, language),
    });
    return text({ label: ownText(label), maxLength: LIMITS.label });
  };
  return {
    fields: {
      DisplayName: text({ required: true, maxLength: LIMITS.label }),
      ...Object.fromEntries(languages.map((language) => [propertyFor(language), fieldIn(language)])),
    },
    values: {
      DisplayName,
      ...Object.fromEntries(languages.map((language) => [propertyFor(language), Labels[language]])),
    },
  };
}

/** Labels in the languages of other shops stay. */
export function readLabels(ctx: Context, earlier: Labelled, values: Record<string, unknown>): Labelled {
  const given = ctx.shop.languages
    .slice(1)
    .map((language) => [language, textOf(values, propertyFor(language))] as const);
  const labels = Object.entries({ ...earlier.Labels, ...Object.fromEntries(given) }).filter(([, label]) => label);
  return {
    DisplayName: textOf(values, 'DisplayName'),
    Labels: labels.length > 0 ? Object.fromEntries(labels) : undefined,
  };
}

/** Why a field or a group's member cannot have this name. */
export function fieldNameProblem(name: string, siblings: { Name: string }[]): string | undefined {
  if (isReserved(name)) return 'composer.ReservedName';
  return siblings.some(({ Name }) => sameName(Name, name)) ? 'messages.EntityExists' : undefined;
}

/** A section's view bears its name, so it cannot be that of a built-in view. */
export function requireFreeSectionName(ctx: Context, property: string, id: string, taken: { Name: string }[]): void {
  const spellings = [id, id.charAt(0).toUpperCase() + id.slice(1).toLowerCase()];
  const isBuiltIn =
    ['Master', ...ctx.registry.all('partTypes').map(({ view }) => view)].some((view) => sameName(view, id)) ||
    spellings.some((name) => name in {} || ctx.optionalTerm(`views.${name}`) !== undefined);
  if (isBuiltIn) throw refuseValue(property, 'composer.ReservedName', { id });
  if (taken.some(({ Name }) => sameName(Name, id))) throw refuseValue(property, 'composer.SectionExists', { id });
}
