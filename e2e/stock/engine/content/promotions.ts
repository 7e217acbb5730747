import {
  action,
  DATE,
  entity,
  INTEGER,
  invalid,
  listText,
  properties,
  property,
  READ_ONLY,
  refuse,
  REQUIRED,
  row,
  section,
  table,
} from '../build.ts';
import type { Content, Context } from '../types.ts';
import { entityRow, listOf, ofType, save } from './lists.ts';

const TOTAL_CODES = 20;
const MOMENT = { ...DATE, ...REQUIRED, UiType: 'FullDateTime' };

const detailFields = ({ entity: { values } }: Context) =>
  properties(values, { Name: READ_ONLY, DisplayText: REQUIRED, ValidFrom: MOMENT, ValidTo: MOMENT });

export const promotions: Content = {
  seed: () => [
    entity('Promotion', 'Garden-Spring', {
      Name: 'Spring',
      DisplayText: 'Spring sale',
      ValidFrom: '2031-03-01T08:00:00.0000000+00:00',
      ValidTo: '2031-03-31T20:00:00.0000000+00:00',
    }),
  ],
  pages: {
    PromotionsDashboard: ({ state }) => ({
      DisplayName: 'Promotions',
      ChildViews: [
        table(
          'Promotions',
          ofType(state, 'Promotion').map((each) => entityRow(each, 'Name', 'DisplayText')),
        ),
      ],
    }),
    'Promotion/Master': (context) => ({
      DisplayName: context.entity.values.DisplayText,
      ChildViews: [
        section('Details', detailFields(context), action('EditPromotion', 'Details')),
        table(
          'Allocations',
          listOf(context.entity, 'Allocations').map((each) =>
            row('AllocationDetails', each, { Count: INTEGER, Codes: { UiType: 'DownloadCsv', OriginalType: 'List' } }),
          ),
          action('NewAllocation', 'AllocationDetails'),
        ),
      ],
    }),
  },
  actions: {
    EditPromotion: {
      view: 'Details',
      form: (context) => ({ Properties: detailFields(context) }),
      run(context, values) {
        const from = Date.parse(values.ValidFrom ?? '');
        if (Number.isNaN(from)) return invalid('ValidFrom');
        return Date.parse(values.ValidTo ?? '') > from ? save(context, values) : invalid('ValidTo');
      },
    },
    NewAllocation: {
      view: 'AllocationDetails',
      form: () => ({ Properties: [property('Count', '', { ...REQUIRED, ...INTEGER })] }),
      run({ entity: group }, { Count }) {
        if (!Count || !/^[1-9]\d*$/.test(Count)) return invalid('Count');
        const allocations = listOf(group, 'Allocations');
        const used = allocations.reduce((sum, each) => sum + Number(each.Count), 0);
        if (used + Number(Count) > TOTAL_CODES) return refuse(`Only ${TOTAL_CODES - used} codes remain.`);
        const CouponCodes = Array.from(
          { length: Number(Count) },
          (_, index) => `SPR${String(used + index + 1).padStart(6, '0')}X`,
        );
        allocations.push({ Id: `allocation-${allocations.length + 1}`, Count, Codes: listText(CouponCodes) });
        return {
          models: [
            {
              '@odata.type': '#Sitecore.Commerce.Plugin.Coupons.PrivateCouponList',
              CouponCodes,
              GroupFriendlyId: 'SPR-X',
            },
          ],
        };
      },
    },
  },
};
