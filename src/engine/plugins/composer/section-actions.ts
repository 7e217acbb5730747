import {
  type Action,
  choice,
  type Context,
  defineAction,
  refuseValue,
  sameName,
  type Subject,
  SUMMARY_VIEW,
} from '../../core/index.ts';
import type { SectionDefinition } from './definition.ts';
import { recapOf } from './describe.ts';
import { labelOf } from './field-kinds.ts';
import { labelField, labelsForm, nameField, readLabels, requireFreeSectionName } from './forms.ts';
import { whyClosed } from './hosts.ts';
import { COMPOSERS, SECTION_PANEL, TEMPLATE } from './model.ts';
import { composedSectionsOf } from './sections.ts';
import {
  addSections,
  dropOwnValues,
  mayCompose,
  onOwnSection,
  ownDefinition,
  ownFields,
  removalWarning,
  replaceSection,
} from './structure.ts';
import { allTemplates, countTemplates, createTemplate, definitionOf, templatedSections } from './templates.ts';

const onPage = {
  roles: COMPOSERS,
  effect: 'edit',
  icon: 'add',
  offers: [{ panel: SUMMARY_VIEW }],
} satisfies Partial<Action>;

const shownSections = (ctx: Context, subject: Subject): SectionDefinition[] =>
  composedSectionsOf(ctx, subject).map(({ definition }) => definition);

const addChildView = (pages: string[]): Action =>
  defineAction({
    ...{ ...onPage, name: 'AddChildView', view: 'AddChildView', pages, appliesTo: mayCompose, unavailable: whyClosed },
    form: () => ({ fields: { Name: nameField(), DisplayName: labelField() } }),
    async run(ctx, subject, { values: { Name, DisplayName } }) {
      const taken = subject.page === TEMPLATE ? await templatedSections(ctx) : shownSections(ctx, subject);
      requireFreeSectionName(ctx, 'Name', Name, taken);
      addSections(subject, [{ Name, DisplayName: DisplayName || Name, Fields: [] }]);
    },
  });

const addFromTemplate = (pages: string[]): Action =>
  defineAction({
    ...{ ...onPage, name: 'AddChildViewFromTemplate', view: 'AddChildViewFromTemplate', pages, appliesTo: mayCompose },
    unavailable: async (ctx, subject) =>
      whyClosed(ctx, subject) ?? ((await countTemplates(ctx)) > 0 ? undefined : { key: 'composer.NoTemplates' }),
    async form(ctx) {
      const choices = (await allTemplates(ctx)).map(({ Name, DisplayName }) => ({ Name, DisplayName }));
      const options = { required: true, label: `types.${TEMPLATE}`, help: 'composer.help.Template' };
      return { fields: { Template: choice(choices, options) } };
    },
    async run(ctx, subject, { values }) {
      const shown = shownSections(ctx, subject);
      const lacking = (await allTemplates(ctx))
        .flatMap((template) => (template.Name === values.Template ? definitionOf(template).Sections : []))
        .filter((section) => !shown.some(({ Name }) => sameName(Name, section.Name)));
      if (lacking.length === 0) throw refuseValue('Template', 'composer.NothingToAdd');
      addSections(subject, lacking);
    },
  });

const renameView = (pages: string[]): Action =>
  defineAction({
    ...onOwnSection('RenameView', pages),
    form: (ctx, subject) => ({
      ...labelsForm(ctx, ownDefinition(subject)),
      recap: recapOf(ctx, subject, ownDefinition(subject)),
    }),
    run(ctx, subject, { values }) {
      const section = ownDefinition(subject);
      replaceSection(subject, { ...section, ...readLabels(ctx, section, values) });
    },
  });

const makeTemplate = (pages: string[]): Action =>
  defineAction({
    ...onOwnSection('MakeTemplate', pages),
    ...{ effect: 'create', unavailable: undefined },
    form: (ctx, subject) => ({
      fields: { Name: nameField(), DisplayName: labelField() },
      recap: recapOf(ctx, subject, ownDefinition(subject)),
    }),
    async run(ctx, subject, { values: { Name, DisplayName } }) {
      const section = ownDefinition(subject);
      requireFreeSectionName(ctx, 'Name', section.Name, await templatedSections(ctx));
      return createTemplate(ctx, Name, { DisplayName: DisplayName || Name, Sections: [section] });
    },
  });

const removeView = (pages: string[]): Action =>
  defineAction({
    ...onOwnSection('RemoveView', pages),
    ...{ view: '', confirm: true, icon: 'delete', offers: [{ panel: SECTION_PANEL, emphasis: 'danger' }] },
    target: (ctx, subject) => ctx.t(labelOf(ownDefinition(subject))),
    form: async (ctx, subject) => ({
      fields: {},
      policies: await removalWarning(ctx, subject, ownFields(ctx, subject)),
    }),
    run(ctx, subject) {
      dropOwnValues(subject, ownFields(ctx, subject));
      replaceSection(subject);
    },
  });

export function sectionActions(hostPages: string[]): Action[] {
  const pages = [TEMPLATE, ...hostPages];
  return [
    addChildView(pages),
    addFromTemplate(hostPages),
    renameView(pages),
    makeTemplate(hostPages),
    removeView(pages),
  ];
}
