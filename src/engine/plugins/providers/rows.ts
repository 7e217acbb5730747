import {
  cell,
  type Context,
  displayNameOf,
  entityIdOf,
  entityLinkCell,
  type EntityView,
  findEntity,
  hasRole,
  integer,
  makePolicy,
  makeView,
  textCell,
  type ViewProperty,
} from '../../core/index.ts';
import { ITEM } from '../catalog/index.ts';
import { recordIdOf, SOURCE, sourcePath } from './addresses.ts';
import type { Provider, SourceNode } from './provider.ts';

const USUAL_COLUMNS = 4;

export function linkCell(ctx: Context, provider: Provider, id: string, title: string, name = 'Title'): ViewProperty {
  const policies = [makePolicy('LinkPolicy', { Href: sourcePath(provider, id) })];
  return textCell(ctx, name, title, { uiType: 'EntityLink', label: 'columns.Name', policies });
}

export const sourceRow = (provider: Provider, id: string, Properties: ViewProperty[]): EntityView =>
  makeView(SOURCE, { ItemId: recordIdOf(provider, id), Properties });

export function valueCells(ctx: Context, { fields }: Provider, node: SourceNode, names: string[]): ViewProperty[] {
  return names.flatMap((name) => (fields[name] ? cell(ctx, name, fields[name], node.values?.[name]) : []));
}

export async function inCatalogCells(ctx: Context, { productId }: SourceNode): Promise<ViewProperty[]> {
  if (!productId || !hasRole(ctx.user, ctx.registry.entityType(ITEM).roles)) return [];
  const item = await findEntity(ctx, entityIdOf(ITEM, productId));
  const options = { label: 'providers.InCatalog' };
  return [
    item
      ? entityLinkCell(ctx, 'InCatalog', displayNameOf(ctx, item), item.Id, options)
      : textCell(ctx, 'InCatalog', ctx.t('providers.NotInCatalog'), options),
  ];
}

export async function nodeRow(ctx: Context, provider: Provider, node: SourceNode): Promise<EntityView> {
  const { columns = Object.keys(provider.fields).slice(0, USUAL_COLUMNS) } = provider;
  const rest =
    node.kind === 'folder'
      ? [cell(ctx, 'Entries', integer({ label: 'views.SourceEntries' }), node.count)]
      : [...valueCells(ctx, provider, node, columns), ...(await inCatalogCells(ctx, node))];
  return sourceRow(provider, node.id, [linkCell(ctx, provider, node.id, node.title), ...rest]);
}
