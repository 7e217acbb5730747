import {
  type Action,
  type Context,
  defineAction,
  deleteAll,
  deleteEntity,
  type Entity,
  findEntity,
  pagePath,
  refuse,
  type Subject,
  SUMMARY_VIEW,
  text,
} from '../../core/index.ts';
import { labelField, nameField, requireFreeSectionName } from './forms.ts';
import { COMPOSERS, DASHBOARD, LIMITS, TEMPLATE, TEMPLATES_PANEL } from './model.ts';
import { definitionsOf, keysOf } from './stored.ts';
import { templateWarning } from './structure.ts';
import { allTemplates, countTemplates, createTemplate, templatedSections } from './templates.ts';

const create = defineAction({
  ...{ name: 'CreateTemplate', view: 'CreateTemplate', pages: [DASHBOARD], roles: COMPOSERS, icon: 'add' },
  effect: 'create',
  offers: [{ panel: TEMPLATES_PANEL }],
  form: () => ({
    fields: {
      ...{ Name: nameField(), DisplayName: labelField() },
      ViewName: nameField('composer.fields.ViewName'),
      ViewDisplayName: labelField('composer.fields.ViewDisplayName'),
    },
  }),
  async run(ctx, _, { values: { Name, DisplayName, ViewName, ViewDisplayName } }) {
    requireFreeSectionName(ctx, 'ViewName', ViewName, await templatedSections(ctx));
    const section = { Name: ViewName, DisplayName: ViewDisplayName || ViewName, Fields: [] };
    return createTemplate(ctx, Name, { DisplayName: DisplayName || Name, Sections: [section] });
  },
});

const rename = defineAction({
  ...{ name: 'RenameTemplate', view: 'RenameTemplate', pages: [TEMPLATE], roles: COMPOSERS, icon: 'edit' },
  effect: 'edit',
  offers: [{ panel: SUMMARY_VIEW }],
  form: (_, { entity: { DisplayName } }) => ({
    fields: { DisplayName: text({ required: true, maxLength: LIMITS.label }) },
    values: { DisplayName },
  }),
  run: (_, { entity }, { values }) => void Object.assign(entity, values),
});

const keysIn = (templates: Entity[]): string[] =>
  templates.flatMap(definitionsOf).flatMap((section) => keysOf(section));

async function namedTemplate(ctx: Context, { loaded, itemId }: Subject): Promise<Entity> {
  const template = loaded ?? (await findEntity(ctx, itemId));
  if (template?.Type !== TEMPLATE) throw refuse('notFound', 'messages.EntityNotFound', { id: itemId });
  return template;
}

const removing = { view: '', roles: COMPOSERS, effect: 'immediate', confirm: true, icon: 'delete' } as const;

const remove = defineAction({
  ...{ ...removing, name: 'RemoveTemplate', pages: [DASHBOARD, TEMPLATE] },
  offers: [
    { panel: TEMPLATES_PANEL, onRows: 'oneAtATime', emphasis: 'danger' },
    { panel: SUMMARY_VIEW, emphasis: 'danger' },
  ],
  target: async (ctx, subject) => (await namedTemplate(ctx, subject)).DisplayName,
  form: async (ctx, subject) => ({
    fields: {},
    policies: await templateWarning(ctx, keysIn([await namedTemplate(ctx, subject)])),
  }),
  async run(ctx, subject) {
    await deleteEntity(ctx, await namedTemplate(ctx, subject));
    return subject.loaded && { redirect: pagePath({ viewName: DASHBOARD }) };
  },
});

const clear = defineAction({
  ...{ ...removing, name: 'ClearTemplates', pages: [DASHBOARD] },
  offers: [{ panel: TEMPLATES_PANEL, emphasis: 'danger' }],
  unavailable: async (ctx) => ((await countTemplates(ctx)) > 0 ? undefined : { key: 'composer.NoTemplates' }),
  form: async (ctx) => ({ fields: {}, policies: await templateWarning(ctx, keysIn(await allTemplates(ctx))) }),
  run: async (ctx) => deleteAll(ctx, await allTemplates(ctx)),
});

export const templateActions: Action[] = [create, rename, remove, clear];
