import {
  boolean,
  cell,
  definePanel,
  defineTable,
  makePolicy,
  makeView,
  pageOf,
  pagePath,
  type RecordType,
  refuse,
  requireRole,
  textCell,
} from '../../core/index.ts';
import { VERSIONED_TYPES } from '../catalog/index.ts';
import { contentOf } from './definitions.ts';
import {
  DASHBOARD,
  DEFINITIONS,
  listDefinitions,
  MANAGERS,
  qualifiedName,
  shortName,
  sourceOf,
  targetOf,
  titleOfDefinition,
} from './model.ts';

export const ENTITIES = 'RelationshipEntities';

export const sourcePath = (source: string): string =>
  pagePath({ viewName: DEFINITIONS, entityId: `${DEFINITIONS}-${source}` });

export function sourceNamed(name: string): string {
  const source = shortName(name);
  if (VERSIONED_TYPES.includes(source)) return source;
  throw refuse('notFound', 'relationships.UnknownSource', { name, known: VERSIONED_TYPES });
}

export const sourceTable = definePanel({
  name: ENTITIES,
  pages: [DASHBOARD],
  rank: 100,
  async content(ctx) {
    const definitions = await listDefinitions(ctx);
    const ChildViews = VERSIONED_TYPES.map((source) => {
      const titles = definitions.filter((it) => sourceOf(it) === source).map((it) => titleOfDefinition(ctx, it));
      const link = { uiType: 'EntityLink', policies: [makePolicy('LinkPolicy', { Href: sourcePath(source) })] };
      const summary = ctx.t(titles.length > 0 ? 'relationships.Titles' : 'relationships.NoneYet', { titles });
      const Properties = [
        textCell(ctx, 'Name', ctx.t(`relationships.types.${source}`), { ...link, label: 'relationships.SourceType' }),
        textCell(ctx, 'Definitions', summary, { label: 'relationships.Definitions' }),
      ];
      return makeView('RelationshipEntity', { ItemId: qualifiedName(source), Properties });
    });
    return { UiHint: 'Table', ChildViews };
  },
});

export const sourcePage: RecordType = {
  view: DEFINITIONS,
  load(ctx, id) {
    requireRole(ctx, MANAGERS);
    const source = sourceNamed(id);
    const Breadcrumbs = [{ DisplayName: ctx.t(`views.${DASHBOARD}`), Href: pagePath({ viewName: DASHBOARD }) }];
    const heading = { Breadcrumbs, Navigation: DASHBOARD };
    return Promise.resolve({ title: ctx.t(`relationships.from.${source}`), heading, value: source });
  },
};

export const definitionTable = defineTable({
  name: DEFINITIONS,
  pages: [DEFINITIONS],
  rank: 100,
  paginate: 'PaginateRelationshipDefinitions',
  load: async (ctx, { record }, range) => pageOf(await listDefinitions(ctx, record?.value as string), range),
  row(ctx, definition) {
    const { RelationshipDescription, RenderList } = contentOf(definition);
    const target = ctx.t(`relationships.types.${targetOf(definition)}`);
    const Properties = [
      textCell(ctx, 'DisplayName', titleOfDefinition(ctx, definition), { label: 'columns.Name' }),
      textCell(ctx, 'Name', definition.Name),
      textCell(ctx, 'Description', RelationshipDescription),
      textCell(ctx, 'TargetType', target, { label: 'relationships.TargetType' }),
      cell(ctx, 'RenderList', boolean({ label: 'relationships.IsShown' }), RenderList),
    ];
    return makeView('RelationshipDefinition', { ItemId: definition.Id, Properties });
  },
});
