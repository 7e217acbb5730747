import {
  type ActionView,
  addBlock,
  BUSINESS_USER,
  type Context,
  type Entity,
  entityFields,
  type EntityView,
  FIRST_PAGE,
  getView,
  listActions,
  loadEntity,
  makePolicy,
  makeView,
  type Page,
  pagingProperties,
  type Query,
  type Range,
  readRange,
  refuse,
  runPipeline,
  sameName,
  Subject,
  submittedText,
} from '../../core/index.ts';
import { groupRow, ITEM, itemRow, VERSIONED_TYPES } from '../catalog/index.ts';
import { DISASSOCIATE } from './link-actions.ts';
import { EMPTY_LISTS, LIST, listDefinitions, listName, titleOfDefinition } from './model.ts';

const PAGINATE = 'PaginateRelationshipList';
const RANK = 850;
/** More empty lists than these share one line. */
const MOST_EMPTY_LISTS = 2;
const NOTHING: Page<Entity> = { items: [], count: 0 };

async function actionsOn(ctx: Context, subject: Subject, panel: string): Promise<ActionView[]> {
  return (await runPipeline(ctx, listActions, { subject, panel, actions: [] })).actions;
}

const targetsOf = (ctx: Context, source: Entity, definition: Entity, range: Range): Promise<Page<Entity>> =>
  ctx.store.relationships.targets(source.Id, definition.Name, ctx.audience, range);

async function listView(
  ctx: Context,
  subject: Subject,
  definition: Entity,
  { items, count }: Page<Entity>,
  range = FIRST_PAGE,
): Promise<EntityView> {
  const name = listName(definition);
  // A row's id is its target's, so the view's name tells which list it is to leave.
  const Actions = (await actionsOn(ctx, subject, LIST)).map((action) =>
    action.Name === DISASSOCIATE ? { ...action, EntityView: name } : action,
  );
  return makeView(name, {
    ...entityFields(subject.entity),
    ...{ ItemId: definition.Name, DisplayName: titleOfDefinition(ctx, definition), DisplayRank: RANK },
    ...{ UiHint: 'Table', Action: PAGINATE, Properties: pagingProperties(ctx, range, count) },
    ChildViews: await Promise.all(items.map((target) => (target.Type === ITEM ? itemRow : groupRow)(ctx, target))),
    Policies: [
      makePolicy('PanelPolicy', { EmptyText: ctx.t('relationships.NoLinks') }),
      makePolicy('ActionsPolicy', { Actions }),
    ],
  });
}

async function emptyListsView(ctx: Context, subject: Subject, definitions: Entity[]): Promise<EntityView> {
  const titles = definitions.map((definition) => titleOfDefinition(ctx, definition));
  return makeView(EMPTY_LISTS, {
    ...entityFields(subject.entity),
    ...{ DisplayName: ctx.t(`views.${EMPTY_LISTS}`), DisplayRank: RANK + 1, UiHint: 'Table' },
    Policies: [
      makePolicy('PanelPolicy', { EmptyText: ctx.t('relationships.NoLinksIn', { titles }) }),
      makePolicy('ActionsPolicy', { Actions: await actionsOn(ctx, subject, EMPTY_LISTS) }),
    ],
  });
}

async function listsOnPage(ctx: Context, subject: Subject): Promise<EntityView[]> {
  const shown = (await listDefinitions(ctx, subject.page)).filter(({ RenderList }) => RenderList === true);
  const used = shown.length > 0 ? await ctx.store.relationships.typesFrom(subject.entity.Id) : [];
  const empty = shown.filter(({ Name }) => !used.includes(Name));
  // Where nothing can be added, an empty list is of no use.
  const isLive = ctx.audience === 'live';
  const isFolded = !isLive && empty.length > MOST_EMPTY_LISTS;
  const views: EntityView[] = [];
  for (const definition of shown) {
    const page = empty.includes(definition) ? NOTHING : await targetsOf(ctx, subject.entity, definition, FIRST_PAGE);
    if (page.count > 0 || !(isLive || isFolded)) views.push(await listView(ctx, subject, definition, page));
  }
  return isFolded ? [...views, await emptyListsView(ctx, subject, empty)] : views;
}

/** Any list can be asked for by name, also one that the page leaves out. */
async function namedList(ctx: Context, subject: Subject, name: string, range: Range): Promise<EntityView | undefined> {
  const definition = (await listDefinitions(ctx, subject.page)).find((it) => sameName(listName(it), name));
  return (
    definition && listView(ctx, subject, definition, await targetsOf(ctx, subject.entity, definition, range), range)
  );
}

export const listsBlock = addBlock(getView, {
  name: 'Relationships.Lists',
  when: (_, { subject }) => VERSIONED_TYPES.includes(subject.page),
  async run(ctx, { subject, view, only }) {
    const lists =
      only === undefined ? await listsOnPage(ctx, subject) : [await namedList(ctx, subject, only, FIRST_PAGE)];
    view.ChildViews.push(...lists.filter((list) => list !== undefined));
  },
});

export const listPaging: Query = {
  name: PAGINATE,
  roles: [BUSINESS_USER],
  async run(ctx, view) {
    const source = await loadEntity(ctx, view.EntityId, view.EntityVersion);
    const range = readRange(submittedText(view, 'Skip'), submittedText(view, 'Top'));
    const list = await namedList(ctx, new Subject(source.Type, source), view.Name, range);
    if (!list) throw refuse('notFound', 'messages.UnknownView', { name: view.Name });
    return list;
  },
};
