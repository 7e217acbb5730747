import {
  type Action,
  type ActionView,
  addBlock,
  applySection,
  type BlockChange,
  cell,
  type Context,
  defineAction,
  entityFields,
  type EntityView,
  type Fields,
  findPolicy,
  getView,
  makePolicy,
  makeView,
  offeredActions,
  ORIGINAL_TYPES,
  readSection,
  refuse,
  sameName,
  sectionForm,
  Subject,
  TRANSLATED_SECTION,
} from '../../core/index.ts';
import type { SectionDefinition } from './definition.ts';
import { recapOf } from './describe.ts';
import { labelOf } from './field-kinds.ts';
import type { Host } from './hosts.ts';
import { SECTION_PANEL } from './model.ts';
import { type ComposedSection, composedSectionsOf, isNamedBy, itemIdOf } from './sections.ts';

/** Pages and forms name the type as `AddProperty` does. */
function withStockTypes(fields: Fields): Fields {
  const entries = Object.entries(fields).map(([name, field]) =>
    field.originalType === ORIGINAL_TYPES.integer ? [name, { ...field, originalType: 'System.Int64' }] : [name, field],
  );
  return Object.fromEntries(entries) as Fields;
}

/** A composed section's view, with the actions that are open for that very section. */
export async function sectionView(
  ctx: Context,
  page: Subject,
  definition: SectionDefinition,
  content: Partial<EntityView>,
  moreActions: ActionView[] = [],
): Promise<EntityView> {
  const ItemId = itemIdOf(page, definition);
  const Actions = await offeredActions(ctx, new Subject(page.page, page.loaded, ItemId, page.part), SECTION_PANEL);
  return makeView(definition.Name, {
    ...{ ...entityFields(page.entity), ItemId, DisplayName: ctx.t(labelOf(definition)), ...content },
    Policies: [
      makePolicy('PanelPolicy', {
        EmptyText: ctx.t(definition.Fields.length > 0 ? 'composer.NoValues' : 'composer.NoFields'),
      }),
      makePolicy('ActionsPolicy', { Actions: Actions.toSpliced(1, 0, ...moreActions) }),
    ],
  });
}

/** The translation dialog knows a section by the view that it was started on. */
function onView(action: ActionView, EntityView: string): ActionView {
  const steps = findPolicy(action, 'MultiStepActionPolicy');
  if (steps) steps.FirstStep = { ...steps.FirstStep, EntityView };
  return { ...action, EntityView };
}

async function valuesView(ctx: Context, page: Subject, section: ComposedSection): Promise<EntityView> {
  const values = readSection(ctx, section, page.holder);
  const fields = Object.entries(withStockTypes(section.fields));
  const translating = fields.some(([, field]) => field.translatable)
    ? await offeredActions(ctx, page, TRANSLATED_SECTION)
    : [];
  const Properties = fields.map(([name, field]) => cell(ctx, name, field, values[name]));
  const actions = translating.map((action) => onView(action, section.name));
  return sectionView(ctx, page, section.definition, { DisplayRank: section.rank, Properties }, actions);
}

export function valuePanels(pages: string[]): BlockChange {
  return addBlock(getView, {
    name: 'Composer.Sections',
    when: (_, { subject }) => pages.includes(subject.page),
    async run(ctx, { subject, view, only }) {
      for (const section of composedSectionsOf(ctx, subject))
        if (only === undefined || sameName(only, section.definition.Name))
          view.ChildViews.push(await valuesView(ctx, subject, section));
    },
  });
}

function namedSection(ctx: Context, subject: Subject): ComposedSection {
  const section = composedSectionsOf(ctx, subject).find(({ definition }) => isNamedBy(subject, definition));
  if (!section) throw refuse('notFound', 'composer.NoSuchSection');
  return section;
}

/** One `EditView` for each type of entity, since each has its own editors. */
export function editViewActions(hosts: Host[]): Action[] {
  return hosts
    .filter(({ page, entityType }) => page === entityType)
    .map(({ entityType, roles }) =>
      defineAction({
        ...{ name: 'EditView', view: 'EditView', roles, icon: 'edit', offers: [{ panel: SECTION_PANEL }] },
        pages: hosts.filter((host) => host.entityType === entityType).map(({ page }) => page),
        effect: 'edit',
        appliesTo: (ctx, subject) => namedSection(ctx, subject).definition.Fields.length > 0,
        unavailable: (ctx, subject) => namedSection(ctx, subject).unavailable?.(ctx, subject),
        form(ctx, subject) {
          const section = namedSection(ctx, subject);
          const form = sectionForm(ctx, section, subject.holder);
          return { ...form, fields: withStockTypes(form.fields), recap: recapOf(ctx, subject, section.definition) };
        },
        run: async (ctx, subject, answers) => ({
          warnings: await applySection(ctx, namedSection(ctx, subject), subject, answers),
        }),
      }),
    );
}
