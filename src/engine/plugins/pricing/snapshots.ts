import {
  type Context,
  defineAction,
  type Entity,
  pagePath,
  type Phrase,
  refuseValue,
  type Subject,
  SUMMARY_VIEW,
  unlessInState,
} from '../../core/index.ts';
import { addedModel } from './create.ts';
import { snapshotFields } from './fields.ts';
import {
  beginOf,
  CARD,
  distinctTags,
  isApproved,
  newSnapshot,
  PANELS,
  PRICERS,
  SNAPSHOT,
  type Snapshot,
  snapshotsOf,
} from './model.ts';
import { snapshotPath } from './rows.ts';

export const snapshotIn = ({ holder }: Subject): Snapshot => holder as Snapshot;

/** What every action that changes a snapshot has in common. */
export const onDraft = {
  pages: [SNAPSHOT],
  roles: PRICERS,
  effect: 'edit',
  unavailable: (ctx: Context, { holder }: Subject): Phrase | undefined => unlessInState(ctx, holder, 'Draft'),
} as const;

function requireFreeDate(ctx: Context, card: Entity, date: string): void {
  const [time, snapshots] = [Date.parse(date), snapshotsOf(card)];
  if (snapshots.some((other) => beginOf(other) === time)) throw refuseValue('BeginDate', 'pricing.BeginDateTaken');
  const latest = snapshots.find(isApproved);
  if (latest && beginOf(latest) > time)
    throw refuseValue('BeginDate', 'pricing.BeginDateTooEarly', {
      date: ctx.formats.instant(new Date(beginOf(latest))),
    });
}

const addSnapshot = defineAction({
  name: 'AddPriceSnapshot',
  view: SNAPSHOT,
  pages: [CARD],
  roles: PRICERS,
  effect: 'edit',
  icon: 'add',
  offers: [{ panel: PANELS.snapshots }],
  form: () => ({ fields: snapshotFields }),
  run(ctx, { entity: card }, { values: { BeginDate, IncludedTags } }) {
    requireFreeDate(ctx, card, BeginDate);
    const snapshot = newSnapshot(BeginDate, distinctTags(IncludedTags));
    (card.Components ??= []).push(snapshot);
    return {
      redirect: snapshotPath(card, snapshot),
      models: [addedModel('PriceSnapshot', { PriceSnapshotId: snapshot.Id })],
    };
  },
});

const editSnapshot = defineAction({
  ...onDraft,
  name: 'EditPriceSnapshot',
  view: SNAPSHOT,
  icon: 'edit',
  offers: [{ panel: 'Details' }, { panel: PANELS.snapshots, pages: [CARD], onRows: 'oneAtATime' }],
  form(_, subject) {
    const { BeginDate, Tags: IncludedTags } = snapshotIn(subject);
    return { fields: snapshotFields, values: { BeginDate, IncludedTags } };
  },
  run(ctx, subject, { values: { BeginDate, IncludedTags }, changed }) {
    if (changed.includes('BeginDate')) requireFreeDate(ctx, subject.entity, BeginDate);
    Object.assign(snapshotIn(subject), { BeginDate, Tags: distinctTags(IncludedTags) });
  },
});

const removeSnapshot = defineAction({
  ...onDraft,
  name: 'RemovePriceSnapshot',
  view: '',
  confirm: true,
  offers: [
    { panel: SUMMARY_VIEW, emphasis: 'danger' },
    { panel: PANELS.snapshots, pages: [CARD], onRows: true, emphasis: 'danger' },
  ],
  run(_, { entity: card, holder }) {
    card.Components = card.Components?.filter((component) => component !== holder);
    return { redirect: pagePath({ entityId: card.Id }) };
  },
});

export const snapshotActions = [addSnapshot, editSnapshot, removeSnapshot];
