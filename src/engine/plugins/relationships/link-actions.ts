import {
  choice,
  type Context,
  defineAction,
  defineStep,
  displayNameOf,
  type Entity,
  loadEntity,
  reference,
  refuse,
  refuseValue,
  sameName,
  type Subject,
} from '../../core/index.ts';
import { CATEGORY, EDITORS, ITEM, pickedEntity, SCOPES, VERSIONED_TYPES } from '../catalog/index.ts';
import { EMPTY_LISTS, LIST, listDefinitions, listName, targetOf, titleOfDefinition } from './model.ts';

export const DISASSOCIATE = 'DisassociateEntity';

const linking = { pages: VERSIONED_TYPES, roles: EDITORS, effect: 'immediate' } as const;
const SCOPE_OF: Record<string, string> = { [ITEM]: SCOPES.items, [CATEGORY]: SCOPES.categories };

/** The one that was chosen, or else the list's own. */
async function definitionFor(ctx: Context, { entity, itemId }: Subject, chosen?: string): Promise<Entity> {
  const name = chosen || itemId;
  const definition = (await listDefinitions(ctx, entity.Type)).find(({ Name }) => sameName(Name, name));
  if (!definition) throw refuse('notFound', 'relationships.UnknownDefinition', { name });
  return definition;
}

const selectRelationship = defineStep({
  name: 'SelectRelationship',
  async form(ctx, { entity }) {
    const shown = (await listDefinitions(ctx, entity.Type)).filter(({ RenderList }) => RenderList === true);
    const choices = shown.map((it) => ({ Name: it.Name, DisplayName: titleOfDefinition(ctx, it) }));
    return { fields: { Relationship: choice(choices, { required: true, label: 'relationships.Relationship' }) } };
  },
});

const associate = defineAction({
  ...linking,
  name: 'AssociateEntity',
  view: 'AssociateEntity',
  icon: 'link',
  after: selectRelationship,
  alsoAlone: true,
  offers: [{ panel: LIST, alone: true }, { panel: EMPTY_LISTS }],
  async form(ctx, subject, { earlier }) {
    const definition = await definitionFor(ctx, subject, earlier.Relationship);
    const entityType = targetOf(definition);
    const scope = SCOPE_OF[entityType] ?? SCOPES.parents;
    return {
      fields: { Id: reference({ scope, entityType, required: true, label: `types.${entityType}` }) },
      recap: `${displayNameOf(ctx, subject.entity)} · ${titleOfDefinition(ctx, definition)}`,
    };
  },
  async run(ctx, subject, { values, earlier }) {
    const definition = await definitionFor(ctx, subject, earlier.Relationship);
    const target = await pickedEntity(ctx, 'Id', values.Id, [targetOf(definition)]);
    const names = { name: displayNameOf(ctx, target), list: titleOfDefinition(ctx, definition) };
    if (target.Id === subject.entity.Id) throw refuseValue('Id', 'relationships.LinkToItself', names);
    const link = { type: definition.Name, sourceId: subject.entity.Id, targetId: target.Id };
    if (!(await ctx.store.relationships.add(link))) throw refuseValue('Id', 'relationships.AlreadyLinked', names);
    return { message: ctx.t('relationships.Linked', names) };
  },
});

const disassociate = defineAction({
  ...linking,
  name: DISASSOCIATE,
  view: '',
  confirm: true,
  offers: [{ panel: LIST, onRows: true }],
  target: async (ctx, { itemId }) => displayNameOf(ctx, await loadEntity(ctx, itemId)),
  async run(ctx, { entity, itemId }, { view }) {
    // Without a list's name, the target must be in just one.
    const types = (await listDefinitions(ctx, entity.Type))
      .filter((definition) => !view.startsWith(LIST) || listName(definition) === view)
      .map(({ Name }) => Name);
    const [link, another] = (await ctx.store.relationships.from(entity.Id, types)).filter(
      ({ targetId }) => targetId === itemId,
    );
    if (!link) throw refuse('notFound', 'relationships.NotLinked');
    if (another) throw refuse('invalid', 'relationships.WhichList', { view: `${LIST}-${link.type}` });
    await ctx.store.relationships.remove(link);
  },
});

export const linkActions = [associate, disassociate];
