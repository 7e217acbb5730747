import { sameName } from '../../../protocol/views.ts';
import { requireRole } from '../access.ts';
import { type Action, defineAction, defineStep } from '../actions/action.ts';
import type { Context } from '../context.ts';
import { choice } from '../fields/choice-fields.ts';
import { type Field, labelTerm } from '../fields/field.ts';
import { refuse, Refusal } from '../refusal.ts';
import type { Subject } from '../subject.ts';
import { languageLabel } from '../views/tools.ts';
import { type SectionSource, sectionsOf } from './lookup.ts';
import { readTranslation, type Section, writeSection } from './section.ts';

/** A plugin that draws a section itself asks for the actions of this panel, and gives them the section's name as view. */
export const TRANSLATED_SECTION = 'TranslatedSection';

const translatableFields = (section: Section): [string, Field<unknown>][] =>
  Object.entries(section.fields).filter(([, field]) => field.translatable);

/** The two-step dialog of all sections: pick a property, then fill in a row per language. */
export function translateAction(allSections: Section[], sources: SectionSource[]): Action {
  const sections = allSections.filter((section) => translatableFields(section).length > 0);
  const sectionShown = (ctx: Context, subject: Subject, view: string): Section => {
    const section = sectionsOf(ctx, subject).find((it) => sameName(it.name, view) && translatableFields(it).length > 0);
    if (!section) throw refuse('notFound', 'messages.UnknownView', { name: view });
    requireRole(ctx, section.roles);
    return section;
  };

  const selectProperty = defineStep({
    name: 'SelectLocalizableProperty',
    form(ctx, subject, { view }) {
      const choices = translatableFields(sectionShown(ctx, subject, view)).map(([Name, field]) => ({
        Name,
        DisplayName: ctx.t(labelTerm(Name, field)),
      }));
      return { fields: { LocalizableProperty: choice(choices, { required: true }) } };
    },
  });

  return defineAction({
    name: 'LocalizeProperty',
    view: sections[0]?.name ?? '',
    pages: [...new Set([...sections, ...sources].flatMap((section) => section.pages))],
    roles: [...new Set([...sections, ...sources].flatMap((section) => section.roles))],
    effect: 'edit',
    icon: 'languages',
    after: selectProperty,
    unavailable: (ctx, subject) =>
      sectionsOf(ctx, subject)
        .filter((section) => translatableFields(section).length > 0)
        .map((section) => section.unavailable?.(ctx, subject))
        .find(Boolean),
    offers: [
      ...sections
        .filter((section) => !section.hasOwnScreens)
        .map(({ name, pages, roles }) => ({ panel: name, view: name, pages, roles })),
      { panel: TRANSLATED_SECTION },
    ],
    form(ctx, subject, { earlier: { LocalizableProperty: name }, view }) {
      const section = sectionShown(ctx, subject, view);
      const languages = ctx.shop.languages.map((Name) => ({ Name, DisplayName: languageLabel(ctx, Name) }));
      const original = section.fields[name] as Field<string>;
      const fields = {
        Language: choice(languages, { readOnly: true }),
        LocalizedValue: { ...original, label: labelTerm(name, original), help: undefined, required: false },
      };
      const values = ctx.shop.languages.map((Language) => ({
        Language,
        LocalizedValue: readTranslation(ctx, section, subject.holder, name, Language),
      }));
      return { fields: {}, rows: { name: 'LocalizedValue', key: 'Language' as const, fields, values } };
    },
    run(ctx, subject, { earlier: { LocalizableProperty: name }, rows, view }) {
      const section = sectionShown(ctx, subject, view);
      for (const [rowIndex, { values, changed }] of rows.entries()) {
        if (changed.length === 0) continue;
        if (!values.LocalizedValue && values.Language === ctx.shop.languages[0] && section.fields[name]?.required) {
          throw new Refusal('invalid', [{ key: 'values.FallbackRequired', property: 'LocalizedValue', rowIndex }]);
        }
        const answers = { values: { [name]: values.LocalizedValue }, changed: [name] };
        writeSection({ ...ctx, language: values.Language }, section, subject.holder, answers);
      }
    },
  });
}
