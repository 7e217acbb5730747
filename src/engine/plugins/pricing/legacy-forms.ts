import {
  type Action,
  addBlock,
  asReadOnly,
  type BlockChange,
  cell,
  type Context,
  defineAction,
  definePanel,
  entityFields,
  type EntityView,
  getView,
  makeView,
  MAX_TAGS,
  Refusal,
  refuse,
  refuseValue,
  required,
  type Subject,
  text,
  textCell,
} from '../../core/index.ts';
import { addedModel } from './create.ts';
import { priceField, quantityField } from './fields.ts';
import { newTier, quantityKey, SNAPSHOT, tagKey, type Tier, tiersIn } from './model.ts';
import type { PricingSettings } from './settings.ts';
import { onDraft, snapshotIn } from './snapshots.ts';
import { bookCurrencies, currencyField, repeatedTier } from './tier-grid.ts';

// One tier or tag at a time, for scripts. A row's id is `<snapshot id>|<tier id or tag>`.

const TIERS = 'PriceSnapshotTiers';
const TAGS = 'PriceSnapshotTags';
const TIER_VIEW = 'PriceTierDetails';
const TAG_VIEW = 'PriceTagDetails';

function inRow<Item>({ itemId, holder }: Subject, items: Item[], keyOf: (item: Item) => string): Item {
  const key = itemId.slice(holder.Id.length + 1).toLowerCase();
  const item = items.find((candidate) => keyOf(candidate) === key);
  if (item === undefined) throw refuse('notFound', 'pricing.NoSuchRow', { id: itemId });
  return item;
}

const rowTier = (subject: Subject): Tier => inRow(subject, snapshotIn(subject).Tiers, (tier) => tier.Id);
const rowTag = (subject: Subject): string => inRow(subject, snapshotIn(subject).Tags, tagKey);

const addTier = (settings: PricingSettings): Action =>
  defineAction({
    ...{ ...onDraft, name: 'AddPriceTier', view: TIER_VIEW, offers: [{ panel: TIERS }] },
    form: async (ctx, subject) => ({
      fields: {
        Currency: currencyField(ctx, await bookCurrencies(ctx, settings, subject)),
        Quantity: quantityField,
        Price: required(priceField({ currencyField: 'Currency' })),
      },
    }),
    run(ctx, subject, { values: { Currency, Quantity, Price } }) {
      const snapshot = snapshotIn(subject);
      if (tiersIn(snapshot, Currency).some((tier) => quantityKey(tier.Quantity) === quantityKey(Quantity)))
        throw new Refusal('invalid', [repeatedTier(ctx, Currency, Quantity)]);
      const tier = newTier(Currency, Quantity, Price);
      snapshot.Tiers.push(tier);
      return { models: [addedModel('PriceTier', { PriceTierId: tier.Id })] };
    },
  });

const editTier = defineAction({
  ...onDraft,
  ...{ name: 'EditPriceTier', view: TIER_VIEW },
  offers: [{ panel: TIERS, onRows: 'oneAtATime' }],
  form(ctx, subject) {
    const tier = rowTier(subject);
    const fixed = asReadOnly({ Currency: currencyField(ctx, [tier.Currency]), Quantity: quantityField });
    return { fields: { ...fixed, Price: required(priceField({ currency: tier.Currency })) }, values: tier };
  },
  run(_, subject, { values }) {
    rowTier(subject).Price = values.Price;
  },
});

const removeTier = defineAction({
  ...{ ...onDraft, name: 'RemovePriceTier', view: '', confirm: true, offers: [{ panel: TIERS, onRows: true }] },
  run(_, subject) {
    const { Tiers } = snapshotIn(subject);
    Tiers.splice(Tiers.indexOf(rowTier(subject)), 1);
  },
});

const addTag = defineAction({
  ...{ ...onDraft, name: 'AddPriceTag', view: TAG_VIEW, offers: [{ panel: TAGS }] },
  form: () => ({ fields: { Name: text({ required: true, maxLength: 100, label: 'pricing.fields.Tag' }) } }),
  run(_, subject, { values: { Name: tag } }) {
    const { Tags } = snapshotIn(subject);
    if (Tags.map(tagKey).includes(tagKey(tag))) throw refuseValue('Name', 'pricing.TagRepeated', { tag });
    if (Tags.length >= MAX_TAGS) throw refuseValue('Name', 'pricing.TooManyTags', { max: MAX_TAGS });
    Tags.push(tag);
  },
});

const removeTag = defineAction({
  ...{ ...onDraft, name: 'RemovePriceTag', view: '', confirm: true, offers: [{ panel: TAGS, onRows: true }] },
  run(_, subject) {
    const { Tags } = snapshotIn(subject);
    Tags.splice(Tags.indexOf(rowTag(subject)), 1);
  },
});

type Row = [key: string, Properties: EntityView['Properties']];

function listPanel(name: string, rowView: string, rows: (ctx: Context, subject: Subject) => Row[]): BlockChange {
  return definePanel({
    ...{ name, pages: [SNAPSHOT], rank: 300 },
    content: (ctx, subject) => ({
      UiHint: 'Table',
      ChildViews: rows(ctx, subject).map(([key, Properties]) =>
        makeView(rowView, { ...entityFields(subject.entity), ItemId: `${subject.holder.Id}|${key}`, Properties }),
      ),
    }),
  });
}

export const legacyPanels = [
  listPanel(TIERS, TIER_VIEW, (ctx, subject) =>
    snapshotIn(subject).Tiers.map(({ Id, Currency: currency, Quantity, Price }) => [
      Id,
      [
        textCell(ctx, 'Currency', currency),
        cell(ctx, 'Quantity', quantityField, Quantity),
        cell(ctx, 'Price', priceField({ currency }), Price),
      ],
    ]),
  ),
  listPanel(TAGS, TAG_VIEW, (ctx, subject) =>
    snapshotIn(subject).Tags.map((tag) => [tag, [textCell(ctx, 'Name', tag, { label: 'pricing.fields.Tag' })]]),
  ),
  // They repeat what the page shows, so they answer only to their names.
  addBlock(getView, {
    name: 'Pricing.LeaveOutLegacyPanels',
    when: (_, { subject, only }) => subject.page === SNAPSHOT && only === undefined,
    run(_, { view }) {
      view.ChildViews = view.ChildViews.filter(({ Name }) => Name !== TIERS && Name !== TAGS);
    },
  }),
];

export const legacyActions = (settings: PricingSettings): Action[] => [
  addTier(settings),
  editTier,
  removeTier,
  addTag,
  removeTag,
];
