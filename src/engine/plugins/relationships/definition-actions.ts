import {
  choice,
  type Context,
  defineAction,
  displayNameOf,
  type Entity,
  type Field,
  languageLabel,
  notice,
  PAGE_HEADING,
  refuse,
  setTextIn,
  type Subject,
} from '../../core/index.ts';
import { ENTITIES, sourceNamed, sourcePath } from './dashboard.ts';
import { addDefinition, contentFields, contentOf, definitionName, editDefinition } from './definitions.ts';
import {
  DASHBOARD,
  DEFINITIONS,
  listDefinitions,
  MANAGERS,
  shortName,
  targetsFor,
  titleOfDefinition,
} from './model.ts';

const managing = { view: 'Details', pages: [DASHBOARD, DEFINITIONS], roles: MANAGERS, effect: 'immediate' } as const;

/** The page's type, or on the dashboard the row's. */
const sourceIn = ({ record, itemId }: Subject): string => sourceNamed((record?.value as string | undefined) ?? itemId);

function targetField(ctx: Context, source: string): Field<string> {
  const choices = targetsFor(source).map((Name) => ({ Name, DisplayName: ctx.t(`relationships.types.${Name}`) }));
  const field = choice(choices, { required: true, label: 'relationships.TargetType' });
  // Stock clients name a type with its namespace and assembly.
  return { ...field, decode: (submitted, sibling) => field.decode(shortName(submitted), sibling) };
}

const add = defineAction({
  ...managing,
  name: 'AddRelationshipDefinition',
  icon: 'add',
  offers: [
    { panel: PAGE_HEADING, pages: [DEFINITIONS], emphasis: 'primary' },
    { panel: ENTITIES, onRows: 'oneAtATime' },
  ],
  target: (ctx, subject) => ctx.t(`relationships.from.${sourceIn(subject)}`),
  form(ctx, subject) {
    const { RenderList, ...texts } = contentFields;
    const source = sourceIn(subject);
    return {
      fields: { Name: definitionName, ...texts, TargetType: targetField(ctx, source), RenderList },
      values: { TargetType: targetsFor(source)[0] },
    };
  },
  async run(ctx, subject, { values: { Name, TargetType: target, ...content } }) {
    const source = sourceIn(subject);
    await addDefinition(ctx, Name, { source, target }, content);
    return { redirect: subject.record ? undefined : sourcePath(source) };
  },
});

async function definitionIn(ctx: Context, { itemId }: Subject): Promise<Entity> {
  const definition = (await listDefinitions(ctx)).find(({ Id }) => Id === itemId);
  if (!definition) throw refuse('notFound', 'messages.EntityNotFound', { id: itemId });
  return definition;
}

const edit = defineAction({
  ...managing,
  name: 'EditRelationshipDefinition',
  icon: 'edit',
  offers: [{ panel: DEFINITIONS, onRows: 'oneAtATime' }],
  changes: definitionIn,
  target: async (ctx, subject) => titleOfDefinition(ctx, await definitionIn(ctx, subject)),
  async form(ctx, subject) {
    const definition = await definitionIn(ctx, subject);
    const note = { language: languageLabel(ctx, ctx.language), fields: [ctx.t('properties.DisplayName')] };
    return {
      fields: contentFields,
      values: { ...contentOf(definition), DisplayName: displayNameOf(ctx, definition) },
      policies: ctx.language === ctx.shop.languages[0] ? [] : [notice(ctx.t('texts.EditsTranslation', note))],
    };
  },
  async run(ctx, subject, { values, changed }) {
    if (changed.length === 0) return { message: ctx.t('texts.NothingChanged') };
    const definition = await definitionIn(ctx, subject);
    const content = { ...structuredClone(definition), ...values, DisplayName: definition.DisplayName };
    if (changed.includes('DisplayName')) setTextIn(ctx, content, 'DisplayName', ctx.language, values.DisplayName);
    await editDefinition(ctx, definition, content);
    return {};
  },
});

export const definitionActions = [add, edit];
