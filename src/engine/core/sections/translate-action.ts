import { sameName } from '../../../protocol/views.ts';
import { requireRole } from '../access.ts';
import { type Action, defineAction, defineStep } from '../actions/action.ts';
import type { Context } from '../context.ts';
import { setTextIn, textIn } from '../entities/translations.ts';
import { choice } from '../fields/choice-fields.ts';
import { type Field, labelTerm } from '../fields/field.ts';
import { refuse, Refusal } from '../refusal.ts';
import { languageLabel } from '../views/tools.ts';
import { ensureStorage, findStorage, type Section } from './section.ts';

const translatableFields = (section: Section): [string, Field<unknown>][] =>
  Object.entries(section.fields).filter(([, field]) => field.translatable);

/** The two-step dialog of all sections: pick a property, then fill in a row per language. */
export function translateAction(allSections: Section[]): Action {
  const sections = allSections.filter((section) => translatableFields(section).length > 0);
  const sectionShown = (ctx: Context, page: string, view: string): Section => {
    const section = sections.find(({ name, pages }) => sameName(name, view) && pages.includes(page));
    if (!section) throw refuse('notFound', 'messages.UnknownView', { name: view });
    requireRole(ctx, section.roles);
    return section;
  };

  const selectProperty = defineStep({
    name: 'SelectLocalizableProperty',
    form(ctx, { page }, { view }) {
      const choices = translatableFields(sectionShown(ctx, page, view)).map(([Name, field]) => ({
        Name,
        DisplayName: ctx.t(labelTerm(Name, field)),
      }));
      return { fields: { LocalizableProperty: choice(choices, { required: true }) } };
    },
  });

  return defineAction({
    name: 'LocalizeProperty',
    view: sections[0]?.name ?? '',
    pages: [...new Set(sections.flatMap((section) => section.pages))],
    roles: [...new Set(sections.flatMap((section) => section.roles))],
    effect: 'edit',
    icon: 'languages',
    after: selectProperty,
    unavailable: (ctx, subject) =>
      sections
        .filter(({ pages }) => pages.includes(subject.page))
        .map((section) => section.unavailable?.(ctx, subject))
        .find(Boolean),
    offers: sections.map(({ name, pages, roles }) => ({ panel: name, view: name, pages, roles })),
    form(ctx, { holder, page }, { earlier: { LocalizableProperty: name }, view }) {
      const section = sectionShown(ctx, page, view);
      const languages = ctx.shop.languages.map((Name) => ({ Name, DisplayName: languageLabel(ctx, Name) }));
      const original = section.fields[name] as Field<string>;
      const fields = {
        Language: choice(languages, { readOnly: true }),
        LocalizedValue: { ...original, label: labelTerm(name, original), help: undefined, required: false },
      };
      const values = ctx.shop.languages.map((Language) => ({
        Language,
        LocalizedValue: textIn(ctx, findStorage(section, holder), name, Language),
      }));
      return { fields: {}, rows: { name: 'LocalizedValue', key: 'Language' as const, fields, values } };
    },
    run(ctx, { holder, page }, { earlier: { LocalizableProperty: name }, rows, view }) {
      const section = sectionShown(ctx, page, view);
      for (const [rowIndex, { values, changed }] of rows.entries()) {
        if (changed.length === 0) continue;
        if (!values.LocalizedValue && values.Language === ctx.shop.languages[0] && section.fields[name]?.required) {
          throw new Refusal('invalid', [{ key: 'values.FallbackRequired', property: 'LocalizedValue', rowIndex }]);
        }
        setTextIn(ctx, ensureStorage(section, holder), name, values.Language, values.LocalizedValue);
      }
    },
  });
}
