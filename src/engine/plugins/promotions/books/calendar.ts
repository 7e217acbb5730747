import {
  boolean,
  cell,
  choice,
  type Context,
  day,
  decodeDay,
  defineParameterPanel,
  encodeDay,
  type Entity,
  entityRow,
  type EntityView,
  instant,
  makePolicy,
  makeView,
  notice,
  statusCell,
  textCell,
  type ViewProperty,
} from '../../../core/index.ts';
import { promotionStatus } from '../authoring/status.ts';
import { exclusiveWinner } from '../calculation/order.ts';
import type { Promotion } from '../calculation/types.ts';
import { allPromotions, promotionOf } from '../carts/stored-promotions.ts';
import { BOOK, DASHBOARD, labelled, labelOf } from '../model.ts';
import { nameCell, wordsCell } from '../views.ts';
import { Speaker } from '../wording/speaker.ts';
import { token, type Wording, wording } from '../wording/wording.ts';
import { startOfDay, wallDay } from './days.ts';

const WEEKS = [2, 4, 8, 13, 26, 52];
const MOST_BARS = 100;
const MOST_RIVALS = 3;
const WEEK = 7 * 86_400_000;

const endOf = ({ validTo, disabledAt }: Promotion): number => Math.min(validTo, disabledAt);
const overlaps = (promotion: Promotion, from: number, to: number): boolean =>
  Math.max(promotion.validFrom, from) < Math.min(endOf(promotion), to);

/** How it fares against each exclusive promotion of its book that runs at the same time. */
function collisionsOf(own: Promotion, exclusives: Promotion[]): Wording[] {
  const isRival = (other: Promotion): boolean =>
    other !== own && other.bookId === own.bookId && overlaps(other, own.validFrom, endOf(own));
  return (own.isExclusive ? exclusives.filter(isRival) : []).map((rival) => {
    const isUpToShopper = own.needsCoupon && rival.needsCoupon && own.priority === rival.priority;
    const key = isUpToShopper ? 'ties' : exclusiveWinner([own, rival], []) === own ? 'wins' : 'loses';
    return wording(`calendar.${key}`, { promotion: token('promotion', rival.id) });
  });
}

function timeCell(ctx: Context, name: string, time: number): ViewProperty {
  return cell(ctx, name, instant({ hidden: true }), Number.isFinite(time) ? new Date(time).toISOString() : '');
}

async function bar(ctx: Context, speaker: Speaker, entity: Entity, collisions: Wording[]): Promise<EntityView> {
  const promotion = promotionOf(entity);
  const more = collisions.length - MOST_RIVALS;
  const notes = [...collisions.slice(0, MOST_RIVALS), ...(more > 0 ? [wording('calendar.more', { count: more })] : [])];
  const badge = ctx.t(collisions.length > 0 ? 'promotions.calendar.collides' : 'promotions.fields.IsExclusive');
  const tone = makePolicy('TonePolicy', { Tone: collisions.length > 0 ? 'critical' : 'neutral' });
  return entityRow('Promotion', entity, [
    nameCell(ctx, entity),
    statusCell(ctx, promotionStatus(ctx, entity)),
    textCell(ctx, 'Exclusive', promotion.isExclusive ? badge : '', {
      ...{ ...labelOf('IsExclusive'), uiType: 'Badge', policies: [tone] },
    }),
    wordsCell(ctx, 'Collisions', (await Promise.all(notes.map((note) => speaker.say(note)))).join(' ')),
    timeCell(ctx, 'From', promotion.validFrom),
    timeCell(ctx, 'To', endOf(promotion)),
  ]);
}

export const calendar = defineParameterPanel({
  name: 'PromotionCalendar',
  pages: [DASHBOARD, BOOK],
  rank: 250,
  action: 'ShowPromotionCalendar',
  parameters(ctx) {
    const spans = WEEKS.map((count) => ({
      Name: String(count),
      DisplayName: ctx.t('promotions.calendar.weeks', { count }),
    }));
    return {
      fields: labelled({
        Start: day({ required: true }),
        Weeks: choice(spans, { required: true }),
        WithDrafts: boolean({ hidden: ctx.audience === 'live' }),
      }),
      values: {
        Start: encodeDay(wallDay(new Date(ctx.effectiveDate.getTime() - 2 * WEEK), ctx.formats.timeZone)),
        Weeks: '8',
        WithDrafts: true,
      },
    };
  },
  async results(ctx, { loaded: book }, { Start, Weeks, WithDrafts }) {
    const { timeZone } = ctx.formats;
    const first = decodeDay(Start) ?? wallDay(ctx.now, timeZone);
    const [from, to] = [startOfDay(first, timeZone), startOfDay(first, timeZone, 7 * Number(Weeks))];
    const running = (await allPromotions(ctx))
      .map((entity) => ({ entity, promotion: promotionOf(entity) }))
      .filter(({ promotion }) => !book || promotion.bookId === book.Id)
      .filter(({ promotion }) => (WithDrafts || promotion.isApproved) && overlaps(promotion, from, to))
      .sort((one, other) => one.promotion.validFrom - other.promotion.validFrom);
    const exclusives = running.map(({ promotion }) => promotion).filter((promotion) => promotion.isExclusive);
    const speaker = new Speaker(ctx);
    const bars = running
      .slice(0, MOST_BARS)
      .map(({ entity, promotion }) => bar(ctx, speaker, entity, collisionsOf(promotion, exclusives)));
    const cut = ctx.t('promotions.texts.FirstOf', { shown: MOST_BARS, total: running.length });
    return [
      makeView('PromotionSchedule', {
        DisplayName: ctx.t('promotions.fields.Promotions'),
        UiHint: 'Schedule',
        Properties: [timeCell(ctx, 'From', from), timeCell(ctx, 'To', to)],
        ChildViews: await Promise.all(bars),
        Policies: [
          makePolicy('PanelPolicy', { HidesTitle: true, EmptyText: ctx.t('promotions.calendar.empty') }),
          ...(running.length > MOST_BARS ? [notice(cut)] : []),
        ],
      }),
    ];
  },
});
