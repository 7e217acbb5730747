import {
  type Action,
  boolean,
  choice,
  type Context,
  defineAction,
  defineStep,
  displayNameOf,
  type Entity,
  entityIdOf,
  loadEntity,
  ownText,
  tags,
} from '../../core/index.ts';
import { CATALOG } from '../catalog/index.ts';
import { hostsOf } from './hosts.ts';
import { definitionNamesOf } from './item-definitions.ts';
import { COMPOSERS, TEMPLATE } from './model.ts';
import { definitionOf } from './templates.ts';

const MAX_CATALOGS = 1000;

const linking = (name: string): Pick<Action, 'name' | 'view' | 'pages' | 'roles' | 'effect' | 'offers'> => ({
  ...{ name, view: name, pages: [TEMPLATE], roles: COMPOSERS, effect: 'edit', offers: [{ panel: 'Details' }] },
});

const linkToTypes = defineAction({
  ...linking('LinkTemplateToEntities'),
  icon: 'link',
  form(ctx, { entity }) {
    const [hosts, { LinkedEntities }] = [hostsOf(ctx), definitionOf(entity)];
    return {
      fields: Object.fromEntries(hosts.map(({ fullName, page }) => [fullName, boolean({ label: `types.${page}` })])),
      values: Object.fromEntries(hosts.map(({ fullName, page }) => [fullName, LinkedEntities.includes(page)])),
    };
  },
  run(ctx, { entity }, { values }) {
    const hosts = hostsOf(ctx);
    // A link to the type of a plugin that is switched off stays.
    const others = definitionOf(entity).LinkedEntities.filter((name) => !hosts.some(({ page }) => page === name));
    entity.LinkedEntities = [...hosts.filter(({ fullName }) => values[fullName]).map(({ page }) => page), ...others];
  },
});

const linkToTags = defineAction({
  ...linking('ManageTemplateTags'),
  icon: 'tag',
  form: (_, { entity }) => ({
    fields: { Tags: tags({ help: 'composer.help.Tags' }) },
    values: { Tags: definitionOf(entity).Tags },
  }),
  run: (_, { entity }, { values }) => void Object.assign(entity, values),
});

/** With those that the template is linked to, so that a link to a definition that is gone can be undone. */
function definitionsIn(catalog: Entity, template: Entity): { all: string[]; linked: string[] } {
  const links = definitionOf(template).ItemDefinitions.filter(({ Catalog }) => Catalog === catalog.FriendlyId);
  const linked = links.map(({ Definition }) => Definition);
  return { all: [...new Set([...definitionNamesOf(catalog), ...linked])], linked };
}

async function definingCatalogs(ctx: Context, template: Entity): Promise<Entity[]> {
  const { items } = await ctx.store.entities.ofType(CATALOG, 'latest', { skip: 0, top: MAX_CATALOGS });
  return items.filter((catalog) => definitionsIn(catalog, template).all.length > 0);
}

const selectCatalog = defineStep({
  name: 'SelectCatalogToAssociateComposerTemplateToItemDefinitions',
  async form(ctx, { entity }) {
    const choices = (await definingCatalogs(ctx, entity)).map((it) => ({
      Name: it.FriendlyId,
      DisplayName: displayNameOf(ctx, it),
    }));
    return { fields: { Catalog: choice(choices, { required: true, label: `types.${CATALOG}` }) } };
  },
});

/** A definition's box has its name, unless the form needs that itself. */
const boxOf = (definition: string): string =>
  /^(Catalog|Version)$/i.test(definition) || definition in {} ? `Definition-${definition}` : definition;

const linkToDefinitions = defineAction({
  ...linking('AssociateComposerTemplateToItemDefinitions'),
  after: selectCatalog,
  unavailable: async (ctx, { entity }) =>
    (await definingCatalogs(ctx, entity)).length > 0 ? undefined : { key: 'composer.NoItemDefinitions' },
  async form(ctx, { entity }, { earlier }) {
    const { all, linked } = definitionsIn(await loadEntity(ctx, entityIdOf(CATALOG, earlier.Catalog)), entity);
    return {
      fields: Object.fromEntries(all.map((name) => [boxOf(name), boolean({ label: ownText(name) })])),
      values: Object.fromEntries(linked.map((name) => [boxOf(name), true])),
    };
  },
  async run(ctx, { entity }, { values, earlier: { Catalog } }) {
    const { all } = definitionsIn(await loadEntity(ctx, entityIdOf(CATALOG, Catalog)), entity);
    entity.ItemDefinitions = [
      ...definitionOf(entity).ItemDefinitions.filter((link) => link.Catalog !== Catalog),
      ...all.filter((name) => values[boxOf(name)]).map((Definition) => ({ Catalog, Definition })),
    ];
  },
});

export const linkActions = [linkToTypes, linkToTags, linkToDefinitions];
