import type { Action } from '../actions/action.ts';
import type { Context } from '../context.ts';
import type { Fact, FactSource } from '../entities/changes.ts';
import { textIn } from '../entities/translations.ts';
import { labelTerm, mapFields } from '../fields/field.ts';
import type { BlockChange } from '../pipeline.ts';
import { cell, notice } from '../views/builders.ts';
import { definePanel } from '../views/panel.ts';
import { languageLabel } from '../views/tools.ts';
import type { Policy } from '../../../protocol/types.ts';
import { findStorage, readSection, type Section, writeSection } from './section.ts';

export function sectionPanel(section: Section): BlockChange {
  return definePanel({
    ...section,
    content(ctx, { holder }) {
      const values = readSection(ctx, section, holder);
      return {
        Properties: Object.entries(section.fields).map(([name, field]) => cell(ctx, name, field, values[name])),
      };
    },
  });
}

function translationNotice(ctx: Context, section: Section): Policy[] {
  const translatable = Object.entries(section.fields).filter(([, field]) => field.translatable);
  if (translatable.length === 0 || ctx.language === ctx.shop.languages[0]) return [];
  const fields = translatable.map(([name, field]) => ctx.t(labelTerm(name, field)));
  return [notice(ctx.t('texts.EditsTranslation', { fields, language: languageLabel(ctx, ctx.language) }))];
}

export function sectionEditAction(section: Section): Action {
  return {
    name: section.action,
    view: section.actionView ?? section.name,
    pages: section.pages,
    roles: section.roles,
    effect: 'edit',
    icon: 'edit',
    offers: [{ panel: section.name }],
    unavailable: (ctx, subject) => section.unavailable?.(ctx, subject),
    form: (ctx, { holder }) => ({
      fields: mapFields(section.fields, (field) => (field.fixed ? { readOnly: true, help: undefined } : {})),
      values: readSection(ctx, section, holder),
      policies: translationNotice(ctx, section),
    }),
    async run(ctx, subject, answers) {
      await section.check?.(ctx, answers.values, subject);
      writeSection(ctx, section, subject.holder, answers);
      return { warnings: await section.doubts?.(ctx, answers, subject) };
    },
  };
}

export function sectionFacts(section: Section): FactSource {
  return {
    pages: section.pages,
    facts(ctx, { holder }) {
      const storage = findStorage(section, holder);
      return Object.entries(section.fields).flatMap(([name, field]): Fact[] => {
        const fact = { key: `${section.name}.${name}`, label: labelTerm(name, field), field };
        if (!field.translatable) return [{ ...fact, value: storage?.[name] }];
        return ctx.shop.languages.flatMap((language, index) => {
          const value = textIn(ctx, storage, name, language);
          const qualifier = value && index > 0 ? languageLabel(ctx, language) : undefined;
          return value ? { ...fact, key: `${fact.key}.${language}`, qualifier, value } : [];
        });
      });
    },
  };
}
