import {
  cell,
  defineAction,
  defineTable,
  type Entity,
  instant,
  integer,
  listOf,
  type Model,
  pageOf,
  Refusal,
  required,
  saveEdit,
  tags,
  textCell,
} from '../../../core/index.ts';
import { obstacle } from '../authoring/status.ts';
import { AUTHORS, COUPON_GROUP, labelOf } from '../model.ts';
import { partRow, stockModel } from '../views.ts';
import { allocatedCountOf, codesOf } from './codes.ts';

const PANEL = 'Allocations';

/** A run of the group's codes that was handed out. */
interface Allocation {
  Start: number;
  Count: number;
  Date: string;
  User: string;
}

const allocationsOf = (group: Entity): Allocation[] => listOf(group, PANEL);
const remainingIn = (group: Entity): number => codesOf(group).length - allocatedCountOf(group);
const codesIn = (group: Entity, { Start, Count }: Allocation): string[] => codesOf(group).slice(Start, Start + Count);

function codeList(group: Entity, allocation: Allocation): Model {
  const CouponCodes = codesIn(group, allocation);
  return stockModel('Coupons.PrivateCouponList', { CouponCodes, GroupFriendlyId: group.FriendlyId });
}

export const newAllocation = defineAction({
  ...{ name: 'NewAllocation', view: 'AllocationDetails', pages: [COUPON_GROUP], roles: AUTHORS, icon: 'add' },
  effect: 'create',
  offers: [{ panel: PANEL }],
  unavailable: (_, { entity }) => (remainingIn(entity) > 0 ? undefined : obstacle('AllAllocated')),
  form: () => ({
    fields: { Count: required(integer({ min: 1, ...labelOf('CodeCount'), help: 'promotions.help.Allocation' })) },
  }),
  async run(ctx, { entity }, { values: { Count } }) {
    const [Start, count] = [allocatedCountOf(entity), remainingIn(entity)];
    if (Count > count)
      throw new Refusal('failed', [{ ...obstacle('TooFewCodes'), values: { count }, property: 'Count' }]);
    const allocation = { Start, Count, Date: ctx.now.toISOString(), User: ctx.user.name };
    const edited = { ...entity, AllocatedCount: Start + Count, [PANEL]: [...allocationsOf(entity), allocation] };
    const saved = await saveEdit(ctx, entity, edited, { term: 'promotions.history.Allocated' });
    return { saved, models: [codeList(entity, allocation)] };
  },
});

/** For scripts. People use the button in the allocation's row. */
export const downloadCodes = defineAction({
  ...{ name: 'DownloadCouponCodes', view: '', pages: [COUPON_GROUP], roles: AUTHORS },
  effect: 'create',
  run(_, { entity, itemId }) {
    const allocation = allocationsOf(entity).find(({ Start }) => String(Start) === itemId);
    if (!allocation)
      throw new Refusal('notFound', [
        { key: 'messages.PartNotFound', values: { id: itemId, name: entity.DisplayName } },
      ]);
    return { models: [codeList(entity, allocation)] };
  },
});

export const allocationTable = defineTable({
  name: PANEL,
  pages: [COUPON_GROUP],
  rank: 200,
  paginate: 'PaginateCouponAllocations',
  load: (_, { entity }, range) => pageOf(allocationsOf(entity).toReversed(), range),
  row: (ctx, allocation, { entity }) =>
    partRow('AllocationDetails', entity, String(allocation.Start), [
      cell(ctx, 'Date', instant(), allocation.Date),
      textCell(ctx, 'User', allocation.User),
      cell(ctx, 'Count', integer(labelOf('CodeCount')), allocation.Count),
      cell(ctx, 'Codes', tags({ uiType: 'DownloadCsv', ...labelOf('Codes') }), codesIn(entity, allocation)),
    ]),
});
