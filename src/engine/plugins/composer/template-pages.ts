import {
  addBlock,
  cell,
  type Context,
  definePanel,
  defineTable,
  entityLinkCell,
  entityRow,
  type EntityView,
  type FactSource,
  getForm,
  getView,
  integer,
  makeView,
  notice,
  sameName,
  tags,
  textCell,
} from '../../core/index.ts';
import type { FieldDefinition, TemplateDefinition } from './definition.ts';
import { rulesText, typeText } from './describe.ts';
import { labelOf } from './field-kinds.ts';
import { labelFor } from './forms.ts';
import { DASHBOARD, TEMPLATE, TEMPLATES_PANEL } from './model.ts';
import { definitionsOf } from './stored.ts';
import { definitionOf } from './templates.ts';
import { sectionView } from './values.ts';

function linksOf(
  ctx: Context,
  { LinkedEntities, Tags, ItemDefinitions }: TemplateDefinition,
): Record<string, string[]> {
  return {
    LinkedEntities: LinkedEntities.map((page) => ctx.optionalTerm(`types.${page}`) ?? page),
    Tags,
    ItemDefinitions: ItemDefinitions.map(({ Catalog, Definition }) => `${Definition} (${Catalog})`),
  };
}

export const templateTable = defineTable({
  ...{ name: TEMPLATES_PANEL, pages: [DASHBOARD], rank: 100, paginate: 'PaginateTemplatesList' },
  load: (ctx, _, range) => ctx.store.entities.ofType(TEMPLATE, ctx.audience, range),
  row(ctx, template) {
    const definition = definitionOf(template);
    return entityRow(TEMPLATE, template, [
      entityLinkCell(ctx, 'DisplayName', template.DisplayName, template.Id, { label: 'columns.Name' }),
      cell(ctx, 'AppliesTo', tags(labelFor('AppliesTo')), Object.values(linksOf(ctx, definition)).flat()),
      cell(ctx, 'Fields', integer(labelFor('Fields')), definition.Sections.flatMap(({ Fields }) => Fields).length),
    ]);
  },
});

const details = definePanel({
  ...{ name: 'Details', pages: [TEMPLATE], rank: 100 },
  content(ctx, { entity }) {
    const links = Object.entries(linksOf(ctx, definitionOf(entity)));
    const isLinked = links.some(([, entries]) => entries.length > 0);
    return {
      Properties: [
        textCell(ctx, 'Name', entity.Name),
        textCell(ctx, 'DisplayName', entity.DisplayName),
        ...links.map(([name, entries]) => cell(ctx, name, tags(labelFor(name)), entries)),
      ],
      Policies: isLinked ? [] : [notice(ctx.t('composer.NotLinked'))],
    };
  },
});

function fieldRow(ctx: Context, field: FieldDefinition): EntityView {
  const Properties = [
    textCell(ctx, 'DisplayName', ctx.t(labelOf(field)), labelFor('Property')),
    textCell(ctx, 'Name', field.Name),
    textCell(ctx, 'PropertyType', typeText(ctx, field), labelFor('Type')),
    textCell(ctx, 'Rules', rulesText(ctx, field), { ...labelFor('Rules'), uiType: 'MultiLine' }),
  ];
  return makeView('Property', { ItemId: field.Name, Properties });
}

const fieldTables = addBlock(getView, {
  name: 'Composer.TemplateSections',
  when: (_, { subject }) => subject.page === TEMPLATE,
  async run(ctx, { subject, view, only }) {
    for (const section of definitionsOf(subject.entity).filter(({ Name }) => sameName(only ?? Name, Name))) {
      const ChildViews = section.Fields.map((field) => fieldRow(ctx, field));
      view.ChildViews.push(await sectionView(ctx, subject, section, { DisplayRank: 200, UiHint: 'Table', ChildViews }));
    }
  },
});

const effectNotice = addBlock(getForm, {
  name: 'Composer.TemplateNotice',
  when: (_, { subject, action, isFinal }) => isFinal && subject.page === TEMPLATE && action.effect === 'edit',
  run: (ctx, { view }) => void view.Policies.push(notice(ctx.t('texts.TakesEffectAtOnce'))),
});

export const linkFacts: FactSource = {
  pages: [TEMPLATE],
  facts: (ctx, { entity }) =>
    Object.entries(linksOf(ctx, definitionOf(entity))).map(([key, value]) => ({
      key,
      ...labelFor(key),
      field: tags(),
      value,
    })),
};

export const templatePanels = [templateTable.panel, details, fieldTables, effectNotice];
