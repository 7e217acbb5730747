import {
  choice,
  type Context,
  defineAction,
  definePanel,
  displayNameOf,
  ensureComponent,
  type Entity,
  entityIdOf,
  type FactSource,
  findComponent,
  findEntity,
  type Holder,
  listOf,
  newComponent,
  ownText,
  plain,
  textCell,
  textOf,
} from '../../core/index.ts';
import { CATALOG, catalogNameOf, EDITORS, ITEM, parentsOf } from '../catalog/index.ts';

// Where an archive has an item's definition: in one child for each of its catalogs.
const [CATALOGS, IN_CATALOG] = ['CatalogsComponent', 'CatalogComponent'];
const PANEL = 'SellableItemDefinitions';

export const definitionNamesOf = (catalog: Entity): string[] =>
  listOf(findComponent(catalog, 'ItemDefinitionsComponent'), 'Definitions');

/** By the catalog's name. */
export function itemDefinitionsOf(item: Holder): Map<string, string> {
  const entries = findComponent(item, CATALOGS)?.Components ?? [];
  return new Map(
    entries
      .filter((it) => textOf(it, 'ItemDefinition'))
      .map((it) => [textOf(it, 'Name'), textOf(it, 'ItemDefinition')]),
  );
}

function setItemDefinition(item: Entity, Name: string, ItemDefinition: string): void {
  const entries = (ensureComponent(item, CATALOGS).Components ??= []);
  const entry = entries.find((it) => it.Name === Name);
  if (entry) entry.ItemDefinition = ItemDefinition;
  else entries.push(newComponent(IN_CATALOG, { Name, ItemDefinition }));
}

/** The catalogs in which the item has a definition, or can choose one. */
async function definingCatalogs(ctx: Context, item: Entity): Promise<Entity[]> {
  const chosen = itemDefinitionsOf(item);
  const names = new Set([...(await parentsOf(ctx, item.Id)).map(catalogNameOf), ...chosen.keys()]);
  const catalogs = await Promise.all([...names].map((name) => findEntity(ctx, entityIdOf(CATALOG, name))));
  return catalogs.flatMap((it) => (it && (chosen.has(it.FriendlyId) || definitionNamesOf(it).length > 0) ? it : []));
}

const propertyOf = ({ FriendlyId }: Entity): string => `ItemDefinition-${FriendlyId}`;

export const itemDefinitionPanel = definePanel({
  name: PANEL,
  pages: [ITEM],
  rank: 690,
  async content(ctx, { entity }) {
    const chosen = itemDefinitionsOf(entity);
    const Properties = (await definingCatalogs(ctx, entity)).map((catalog) =>
      textCell(ctx, propertyOf(catalog), chosen.get(catalog.FriendlyId) ?? '', {
        label: ownText(displayNameOf(ctx, catalog)),
      }),
    );
    return Properties.length > 0 ? { Properties } : undefined;
  },
});

export const manageItemDefinitions = defineAction({
  ...{ name: 'ManageItemDefinitions', view: 'ManageItemDefinitions', pages: [ITEM], roles: EDITORS, icon: 'edit' },
  effect: 'edit',
  offers: [{ panel: PANEL }],
  async form(ctx, { entity }) {
    const [catalogs, chosen] = [await definingCatalogs(ctx, entity), itemDefinitionsOf(entity)];
    const fields = catalogs.map((catalog) => {
      const choices = definitionNamesOf(catalog).map((Name) => ({ Name, DisplayName: Name }));
      return [propertyOf(catalog), choice(choices, { label: ownText(displayNameOf(ctx, catalog)) })] as const;
    });
    return {
      fields: Object.fromEntries(fields),
      values: Object.fromEntries(catalogs.map((catalog) => [propertyOf(catalog), chosen.get(catalog.FriendlyId)])),
    };
  },
  async run(ctx, { entity }, { values, changed }) {
    for (const catalog of await definingCatalogs(ctx, entity)) {
      const name = propertyOf(catalog);
      if (changed.includes(name)) setItemDefinition(entity, catalog.FriendlyId, values[name] ?? '');
    }
  },
});

export const itemDefinitionFacts: FactSource = {
  pages: [ITEM],
  facts: (_, { entity }) =>
    [...itemDefinitionsOf(entity)].map(([qualifier, value]) => ({
      ...{ key: `ItemDefinition.${qualifier}`, label: `views.${PANEL}`, qualifier, field: plain(), value },
    })),
};
