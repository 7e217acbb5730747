import {
  boolean,
  cell,
  type Context,
  defineAction,
  definePanel,
  displayNameOf,
  ensureComponent,
  type Entity,
  entityFields,
  entityLinkCell,
  type EntityView,
  type FactSource,
  findComponent,
  findEntity,
  integer,
  makeView,
  type Phrase,
  plain,
  reference,
  refuse,
  refuseValue,
  required,
  type Subject,
  textCell,
  type Values,
} from '../../core/index.ts';
import { splitMemberId } from './bundle-links.ts';
import { pickedEntity } from './hierarchy.ts';
import { type BundleItem, bundleItemsOf, COMPONENTS, EDITORS, ITEM, SCOPES, variantsOf } from './model.ts';
import { variantLabel } from './rows.ts';

const PANEL = 'SellableItemToBundle';
const QUANTITY = 'EditSellableItemBundleQuantity';

const isDynamic = (bundle: Entity): boolean => findComponent(bundle, COMPONENTS.bundle)?.BundleType === 'Dynamic';
const shortId = (memberId: string): string => memberId.replace(`Entity-${ITEM}-`, '').replace('|', ' · ');

const amountFields = {
  [QUANTITY]: required(integer({ min: 1, max: 9999, label: 'properties.Quantity' })),
  MaximumQuantity: integer({ min: 1, max: 9999 }),
  Optional: boolean(),
};

/** Only in a dynamic bundle does the shopper have a say. */
function amountFieldsOf(bundle: Entity): typeof amountFields {
  const closed = isDynamic(bundle) ? {} : { hidden: true, readOnly: true };
  const { MaximumQuantity, Optional } = amountFields;
  return { ...amountFields, MaximumQuantity: { ...MaximumQuantity, ...closed }, Optional: { ...Optional, ...closed } };
}

function amountsFrom(bundle: Entity, values: Values<typeof amountFields>): Omit<BundleItem, 'SellableItemId'> {
  const { [QUANTITY]: Quantity, MaximumQuantity, Optional } = values;
  if ((MaximumQuantity ?? Quantity) < Quantity) throw refuseValue('MaximumQuantity', 'values.BelowQuantity');
  return isDynamic(bundle) ? { Quantity, MaximumQuantity, Optional } : { Quantity };
}

async function memberName(ctx: Context, memberId: string): Promise<string> {
  const { itemId, variantId } = splitMemberId(memberId);
  const item = await findEntity(ctx, itemId);
  const variant = item && variantsOf(item).find(({ Id }) => Id === variantId);
  if (variant) return variantLabel(ctx, variant);
  return item ? displayNameOf(ctx, item) : shortId(memberId);
}

async function memberRow(ctx: Context, bundle: Entity, member: BundleItem): Promise<EntityView> {
  const id = member.SellableItemId;
  const { MaximumQuantity, Optional } = amountFields;
  const choices = [
    cell(ctx, 'MaximumQuantity', MaximumQuantity, member.MaximumQuantity),
    cell(ctx, 'Optional', Optional, member.Optional),
  ];
  return makeView('BundleItem', {
    ...entityFields(bundle),
    ItemId: id,
    Properties: [
      entityLinkCell(ctx, 'DisplayName', await memberName(ctx, id), splitMemberId(id).itemId, {
        label: 'columns.Name',
      }),
      textCell(ctx, 'ProductId', shortId(id)),
      cell(ctx, 'Quantity', integer(), member.Quantity),
      ...(isDynamic(bundle) ? choices : []),
    ],
  });
}

export const bundlePanel = definePanel({
  name: PANEL,
  pages: [ITEM],
  rank: 300,
  async content(ctx, { entity }) {
    if (!entity.IsBundle) return undefined;
    return {
      UiHint: 'Table',
      ChildViews: await Promise.all(bundleItemsOf(entity).map((member) => memberRow(ctx, entity, member))),
    };
  },
});

function rowMember({ entity, itemId }: Subject): BundleItem {
  const member = bundleItemsOf(entity).find((candidate) => candidate.SellableItemId === itemId);
  if (!member) throw refuse('notFound', 'messages.PartNotFound', { id: shortId(itemId), name: entity.DisplayName });
  return member;
}

async function requireNewMember(ctx: Context, bundle: Entity, memberId: string): Promise<void> {
  const { itemId, variantId } = splitMemberId(memberId);
  const item = await pickedEntity(ctx, 'SellableItem', itemId, [ITEM]);
  if (item.IsBundle) throw refuseValue('SellableItem', 'messages.BundleInBundle');
  if (variantId && !variantsOf(item).some((variant) => variant.Id === variantId)) {
    throw refuseValue('SellableItem', 'messages.PartNotFound', { id: variantId, name: displayNameOf(ctx, item) });
  }
  if (bundleItemsOf(bundle).some((member) => member.SellableItemId === memberId)) {
    throw refuseValue('SellableItem', 'messages.AlreadyThere', {
      child: await memberName(ctx, memberId),
      parent: displayNameOf(ctx, bundle),
    });
  }
}

const onBundle = {
  pages: [ITEM],
  roles: EDITORS,
  effect: 'edit',
  unavailable: (_: Context, { entity }: Subject): Phrase | undefined =>
    entity.IsBundle ? undefined : { key: 'messages.NotABundle' },
} as const;

const target = (ctx: Context, subject: Subject): Promise<string> => memberName(ctx, rowMember(subject).SellableItemId);

const addMember = defineAction({
  ...onBundle,
  name: 'AssociateSellableItemToBundle',
  view: 'Details',
  icon: 'add',
  offers: [{ panel: PANEL }],
  form: (_, { entity }) => ({
    fields: {
      SellableItem: reference({ scope: SCOPES.items, entityType: ITEM, variants: true, required: true }),
      ...amountFieldsOf(entity),
    },
    values: { [QUANTITY]: 1 },
  }),
  async run(ctx, { entity }, { values }) {
    const { itemId, variantId } = splitMemberId(values.SellableItem);
    const SellableItemId = variantId ? `${itemId}|${variantId}` : itemId;
    await requireNewMember(ctx, entity, SellableItemId);
    ensureComponent(entity, COMPONENTS.bundle).BundleItems = [
      ...bundleItemsOf(entity),
      { SellableItemId, ...amountsFrom(entity, values) },
    ];
  },
});

const editMember = defineAction({
  ...onBundle,
  name: QUANTITY,
  view: QUANTITY,
  icon: 'edit',
  offers: [{ panel: PANEL, onRows: true }],
  target,
  form(_, subject) {
    const { SellableItemId, Quantity, MaximumQuantity, Optional } = rowMember(subject);
    return {
      fields: { SellableItem: plain({ hidden: true, readOnly: true }), ...amountFieldsOf(subject.entity) },
      values: { SellableItem: SellableItemId, [QUANTITY]: Quantity, MaximumQuantity, Optional },
    };
  },
  run(_, subject, { values, changed }) {
    if (changed.length > 0) Object.assign(rowMember(subject), amountsFrom(subject.entity, values));
  },
});

const removeMember = defineAction({
  ...onBundle,
  name: 'RemoveSellableItemFromBundle',
  view: '',
  confirm: true,
  offers: [{ panel: PANEL, onRows: true, emphasis: 'danger' }],
  target,
  run(_, subject) {
    const removed = rowMember(subject);
    ensureComponent(subject.entity, COMPONENTS.bundle).BundleItems = bundleItemsOf(subject.entity).filter(
      (member) => member !== removed,
    );
  },
});

export const bundleActions = [addMember, editMember, removeMember];

export const bundleFacts: FactSource = {
  pages: [ITEM],
  facts: (_, { entity }) =>
    bundleItemsOf(entity).flatMap((member) =>
      (['Quantity', 'MaximumQuantity', 'Optional'] as const).map((name) => ({
        key: `Bundle.${member.SellableItemId}.${name}`,
        label: name === 'Quantity' ? `views.${PANEL}` : `properties.${name}`,
        qualifier: shortId(member.SellableItemId),
        field: name === 'Optional' ? boolean() : integer(),
        value: member[name],
      })),
    ),
};
