import {
  type Action,
  boolean,
  cell,
  type Component,
  type Context,
  defineAction,
  defineTable,
  ensureComponent,
  type Entity,
  entityFields,
  type EntityView,
  type FactSource,
  findComponent,
  localizedText,
  makePolicy,
  makeView,
  newComponent,
  pageOf,
  pagePath,
  plain,
  refuseValue,
  statusCell,
  type Subject,
  SUMMARY_VIEW,
  textCell,
} from '../../core/index.ts';
import { requireInNoBundle } from './bundle-links.ts';
import { COMPONENTS, EDITORS, ITEM, VARIANT, variantsOf } from './model.ts';
import { extendedRow, priceCell, thumbnailCell, variantLabel } from './rows.ts';
import { displayProperties, idField, variantDetails } from './sections.ts';

const PANEL = 'SellableItemVariants';
const ENABLE = 'EnableSellableItemVariant';
const DISABLE = 'DisableSellableItemVariant';

async function variantRow(ctx: Context, variant: Component, item: Entity): Promise<EntityView> {
  const display = findComponent(variant, COMPONENTS.display);
  const isDisabled = variant.Disabled === true;
  const Href = pagePath({
    viewName: VARIANT,
    entityId: item.Id,
    entityVersion: item.EntityVersion,
    itemId: variant.Id,
  });
  return makeView(VARIANT, {
    ...entityFields(item),
    ItemId: variant.Id,
    Properties: [
      await thumbnailCell(ctx, variant, item),
      textCell(ctx, 'VariantId', variant.Id, { uiType: 'ItemLink', policies: [makePolicy('LinkPolicy', { Href })] }),
      ...['Color', 'Size'].map((name) => textCell(ctx, name, localizedText(ctx, display, name))),
      priceCell(ctx, variant, item),
      statusCell(ctx, {
        Text: ctx.t(isDisabled ? 'texts.Disabled' : 'texts.Enabled'),
        Tone: isDisabled ? 'neutral' : 'positive',
      }),
      cell(ctx, 'Disabled', boolean({ hidden: true }), isDisabled),
    ],
    Policies: [makePolicy('RowPolicy', { HiddenActions: [isDisabled ? DISABLE : ENABLE] })],
  });
}

export const variantTable = defineTable({
  name: PANEL,
  pages: [ITEM],
  rank: 300,
  paginate: 'PaginateSellableItemVariants',
  load: (_, { entity }, range) => (entity.IsBundle ? undefined : pageOf(variantsOf(entity), range)),
  row: async (ctx, variant, { entity: item }) =>
    extendedRow(ctx, { row: await variantRow(ctx, variant, item), item, variant }),
});

const { Name, DisplayName } = variantDetails.fields;
const { Color, Size } = displayProperties.fields;

const addVariant = defineAction({
  name: 'AddSellableItemVariant',
  view: VARIANT,
  pages: [ITEM],
  roles: EDITORS,
  effect: 'edit',
  icon: 'add',
  offers: [{ panel: PANEL }],
  unavailable: (_, { entity }) => (entity.IsBundle ? { key: 'messages.BundleHasNoVariants' } : undefined),
  form: (_, { entity }) => ({
    fields: { VariantId: idField, Name, DisplayName, Color, Size },
    values: { Name: entity.Name, DisplayName: entity.DisplayName },
  }),
  run(_, { entity }, { values: { VariantId: Id, Color, Size, ...names } }) {
    if (variantsOf(entity).some((variant) => variant.Id.toLowerCase() === Id.toLowerCase())) {
      throw refuseValue('VariantId', 'messages.EntityExists', { id: Id });
    }
    const Components = [
      newComponent(COMPONENTS.display, { Color, Size, DisplayOnSite: true, DisplayInProductList: true }),
    ];
    const variants = ensureComponent(entity, COMPONENTS.variants);
    (variants.Components ??= []).push(newComponent(COMPONENTS.variant, { Id, ...names, Disabled: false, Components }));
  },
});

const onVariant = {
  view: '',
  pages: [VARIANT],
  roles: EDITORS,
  effect: 'edit',
  target: (ctx: Context, { holder }: Subject): string => `${variantLabel(ctx, holder)} (${holder.Id})`,
} as const;

function switchVariant(name: string, Disabled: boolean): Action {
  return defineAction({
    ...onVariant,
    name,
    offers: [{ panel: PANEL, pages: [ITEM], onRows: true }, { panel: SUMMARY_VIEW }],
    unavailable: (_, { holder }) =>
      Boolean(holder.Disabled) === Disabled
        ? { key: `messages.Already${Disabled ? 'Disabled' : 'Enabled'}` }
        : undefined,
    run(_, { holder }) {
      holder.Disabled = Disabled;
    },
  });
}

const deleteVariant = defineAction({
  ...onVariant,
  name: 'DeleteSellableItemVariant',
  confirm: true,
  offers: [{ panel: PANEL, pages: [ITEM], onRows: true, emphasis: 'danger' }],
  async run(ctx, { entity, holder }) {
    await requireInNoBundle(ctx, entity, holder.Id);
    const variants = ensureComponent(entity, COMPONENTS.variants);
    variants.Components = variants.Components?.filter((variant) => variant !== holder);
  },
});

export const variantActions = [addVariant, switchVariant(ENABLE, false), switchVariant(DISABLE, true), deleteVariant];

export const variantFacts: FactSource = {
  pages: [VARIANT],
  facts: (ctx, { holder }) => [
    {
      key: 'Status',
      label: 'properties.Status',
      field: plain(),
      value: ctx.t(holder.Disabled ? 'texts.Disabled' : 'texts.Enabled'),
    },
  ],
};
