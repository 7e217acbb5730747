import { addBlock, type FactSource, money, saveEntity } from '../../core/index.ts';
import { snapshotTitle } from './entity-types.ts';
import { snapshotFields } from './fields.ts';
import { CARD, quantityKey, SNAPSHOT, snapshotsOf, tierPrice } from './model.ts';
import { snapshotIn } from './snapshots.ts';

export const snapshotFacts: FactSource = {
  pages: [SNAPSHOT],
  facts(_, subject) {
    const { BeginDate, Tags, Tiers } = snapshotIn(subject);
    return [
      { key: 'BeginDate', label: 'pricing.fields.BeginDate', field: snapshotFields.BeginDate, value: BeginDate },
      { key: 'Tags', label: 'properties.Tags', field: snapshotFields.IncludedTags, value: Tags },
      ...Tiers.map((tier) => ({
        key: `Tier.${tier.Currency}.${quantityKey(tier.Quantity)}`,
        label: 'pricing.fields.Price',
        field: money(),
        value: tierPrice(tier),
      })),
    ];
  },
};

/** The core names a part by its id, and a snapshot's id means nothing to a person. */
export const nameSnapshotInHistory = addBlock(
  saveEntity,
  {
    name: 'Pricing.NameSnapshotInHistory',
    when: (_, { entity, kind }) => entity.Type === CARD && kind === 'edit',
    run(ctx, save) {
      const { entity, origin = entity, event } = save;
      const snapshot = [entity, origin].flatMap(snapshotsOf).find(({ Id }) => Id === event.values?.part);
      if (snapshot)
        save.event = { ...event, term: `pricing.${event.term}`, values: { part: snapshotTitle(ctx, snapshot) } };
    },
  },
  { before: 'Core.History' },
);
