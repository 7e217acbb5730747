import type { Holder } from '../../store/documents.ts';
import type { Action, Form } from '../actions/action.ts';
import type { Context } from '../context.ts';
import { labelTerm, mapFields } from '../fields/field.ts';
import type { BlockChange } from '../pipeline.ts';
import { cell, notice } from '../views/builders.ts';
import { definePanel } from '../views/panel.ts';
import { languageLabel } from '../views/tools.ts';
import type { Policy } from '../../../protocol/types.ts';
import { applySection, readSection, type Section } from './section.ts';

export function sectionPanel(section: Section): BlockChange {
  return definePanel({
    ...section,
    content(ctx, subject) {
      if (section.appliesTo?.(ctx, subject) === false) return undefined;
      const values = readSection(ctx, section, subject.holder);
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

export function sectionForm(ctx: Context, section: Section, holder: Holder): Form {
  return {
    fields: mapFields(section.fields, (field) => (field.fixed ? { readOnly: true, help: undefined } : {})),
    values: readSection(ctx, section, holder),
    policies: translationNotice(ctx, section),
  };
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
    appliesTo: (ctx, subject) => section.appliesTo?.(ctx, subject) ?? true,
    form: (ctx, { holder }) => sectionForm(ctx, section, holder),
    run: async (ctx, subject, answers) => ({ warnings: await applySection(ctx, section, subject, answers) }),
  };
}
