import {
  cell,
  type Component,
  type Context,
  definePipeline,
  displayNameOf,
  type Entity,
  entityLinkCell,
  entityRow,
  type EntityView,
  type FieldOptions,
  findComponent,
  type Holder,
  instant,
  localizedText,
  makePolicy,
  money,
  runPipeline,
  statusCell,
  statusOf,
  tags,
  textCell,
  type ViewProperty,
} from '../../core/index.ts';
import { existingMediaPath } from '../media/index.ts';
import { ancestorsOf } from './hierarchy.ts';
import { COMPONENTS, imagesOf, ITEM, listPriceIn, listPricesOf, variantsOf } from './model.ts';

export interface ListedRow {
  row: EntityView;
  item: Entity;
  /** Set in an item's table of variants. */
  variant?: Component;
  /** Set in the item list of a catalog or a category. */
  parent?: Entity;
}

/** Other plugins add their columns here, on every page of the table. */
export const extendRow = definePipeline<ListedRow>('ExtendRow');

export async function extendedRow(ctx: Context, listed: ListedRow): Promise<EntityView> {
  return (await runPipeline(ctx, extendRow, listed)).row;
}

function nameCell(ctx: Context, entity: Entity, options?: FieldOptions): ViewProperty {
  return entityLinkCell(ctx, 'DisplayName', displayNameOf(ctx, entity), entity.Id, {
    label: 'columns.Name',
    ...options,
  });
}

export async function thumbnailCell(ctx: Context, ...holders: Holder[]): Promise<ViewProperty> {
  return textCell(ctx, 'Image', await existingMediaPath(ctx, holders.flatMap(imagesOf)[0]), { uiType: 'Image' });
}

/** The first holder's price in the request's currency, else whatever price there is. */
export function priceCell(ctx: Context, ...holders: Holder[]): ViewProperty {
  const inCurrency = holders.map((holder) => listPriceIn(holder, ctx.currency)).find(Boolean);
  return cell(ctx, 'ListPrice', money(), inCurrency ?? holders.flatMap(listPricesOf)[0]);
}

/** A variant's name with the options that tell it from its siblings. */
export function variantLabel(ctx: Context, variant: Holder): string {
  const display = findComponent(variant, COMPONENTS.display);
  const name = displayNameOf(ctx, variant);
  const options = ['Color', 'Size', 'Style'].map((field) => localizedText(ctx, display, field));
  // A short option turns up by chance, as the size L does in "28 L daypack".
  const isInName = (option: string): boolean =>
    option.length > 3 ? name.includes(option) : name.endsWith(` ${option}`);
  return [name, ...options.filter((option) => option && !isInName(option))].join(' · ');
}

async function pathCell(ctx: Context, entity: Entity): Promise<ViewProperty> {
  const ancestors = await ancestorsOf(ctx, entity);
  return textCell(ctx, 'Path', ancestors.map((ancestor) => displayNameOf(ctx, ancestor)).join(' / '));
}

export async function groupRow(ctx: Context, group: Entity): Promise<EntityView> {
  return entityRow(group.Type, group, [
    nameCell(ctx, group),
    textCell(ctx, 'Name', group.Name),
    statusCell(ctx, await statusOf(ctx, group)),
  ]);
}

export async function parentRow(ctx: Context, parent: Entity): Promise<EntityView> {
  return entityRow(parent.Type, parent, [
    nameCell(ctx, parent),
    await pathCell(ctx, parent),
    statusCell(ctx, await statusOf(ctx, parent)),
  ]);
}

export async function itemRow(ctx: Context, item: Entity): Promise<EntityView> {
  const variants = variantsOf(item);
  return entityRow(ITEM, item, [
    await thumbnailCell(ctx, item, ...variants),
    nameCell(ctx, item),
    textCell(ctx, 'ProductId', item.FriendlyId),
    textCell(ctx, 'Brand', localizedText(ctx, item, 'Brand')),
    priceCell(ctx, item, ...variants),
    statusCell(ctx, await statusOf(ctx, item)),
  ]);
}

export async function draftRow(ctx: Context, draft: Entity): Promise<EntityView> {
  return entityRow(draft.Type, draft, [
    nameCell(ctx, draft),
    textCell(ctx, 'Kind', ctx.t(`types.${draft.Type}`)),
    textCell(ctx, 'UpdatedBy', draft.UpdatedBy),
    cell(ctx, 'DateUpdated', instant(), draft.DateUpdated),
    statusCell(ctx, await statusOf(ctx, draft)),
  ]);
}

const sortedBy = (Field: string): FieldOptions => ({ policies: [makePolicy('SortPolicy', { Field })] });

export async function searchRow(ctx: Context, hit: Entity): Promise<EntityView> {
  const variants = variantsOf(hit);
  const hidden = tags({ hidden: true });
  return entityRow('SearchResult', hit, [
    textCell(ctx, 'EntityId', hit.Id, { hidden: true }),
    await thumbnailCell(ctx, hit, ...variants),
    nameCell(ctx, hit, sortedBy('DisplayName')),
    textCell(ctx, 'ProductId', hit.Type === ITEM ? hit.FriendlyId : '', sortedBy('ProductId')),
    textCell(ctx, 'Kind', ctx.t(`types.${hit.IsBundle ? 'Bundle' : hit.Type}`)),
    textCell(ctx, 'Brand', localizedText(ctx, hit, 'Brand')),
    priceCell(ctx, hit, ...variants),
    statusCell(ctx, await statusOf(ctx, hit)),
    cell(
      ctx,
      'VariantId',
      hidden,
      variants.map((variant) => variant.Id),
    ),
    cell(
      ctx,
      'VariantDisplayName',
      hidden,
      variants.map((variant) => variantLabel(ctx, variant)),
    ),
  ]);
}

/** Categories often share a name, so a picker also shows where each one is. */
export async function groupSearchRow(ctx: Context, hit: Entity): Promise<EntityView> {
  return entityRow('SearchResult', hit, [
    textCell(ctx, 'EntityId', hit.Id, { hidden: true }),
    nameCell(ctx, hit),
    await pathCell(ctx, hit),
  ]);
}
