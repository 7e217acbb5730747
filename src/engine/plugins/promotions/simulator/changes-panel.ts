import { definePanel, makePolicy, makeView, money, notice, statusCell } from '../../../core/index.ts';
import { SAVED_CART } from '../model.ts';
import { cells, proseCell } from '../views.ts';
import { Speaker } from '../wording/speaker.ts';
import { wording } from '../wording/wording.ts';
import { promotionCell } from './result-panels.ts';
import { differences, runOf, sameMoney, savedResultOf, savingsIn } from './results.ts';
import { requestOf } from './saved-cart.ts';

const TONES = { New: 'positive', Changed: 'warning', Vanished: 'critical' } as const;

/** This run against the saved one. */
export const changesPanel = definePanel({
  name: 'CartChanges',
  pages: [SAVED_CART],
  rank: 200,
  async content(ctx, subject) {
    const saved = savedResultOf(subject.entity);
    if (!saved) return { UiHint: 'Table' };
    const { result, cart, promotions } = await runOf(ctx, subject);
    const speaker = new Speaker(ctx);
    const earlier = new Map(saved.savings.map(({ promotionId, saving }) => [promotionId, saving]));

    const rows = differences(earlier, savingsIn(result, cart.currency)).map(async ({ promotionId, before, after }) => {
      const kind = before && after ? 'Changed' : before ? 'Vanished' : 'New';
      const verdict = result.verdicts.find((candidate) => candidate.promotionId === promotionId);
      const name = saved.savings.find((entry) => entry.promotionId === promotionId)?.name;
      return makeView('Change', {
        ItemId: promotionId,
        Properties: [
          promotionCell(ctx, promotions.get(promotionId), name),
          statusCell(ctx, { Text: ctx.t(`promotions.changes.${kind}`), Tone: TONES[kind] }),
          proseCell(ctx, 'Reason', after ? '' : await speaker.say(verdict?.reason ?? wording('reasons.Deleted'))),
          ...cells(ctx, { Then: money(), Now: money() }, { Then: before, Now: after }),
        ],
      });
    });

    const total = { CurrencyCode: cart.currency, Amount: result.totals.grandTotal };
    const date = ctx.formats.instant(new Date(saved.date));
    const totals = { before: ctx.formats.money(saved.total), after: ctx.formats.money(total) };
    const notes = [
      !sameMoney(saved.total, total) && ctx.t('promotions.changes.Total', { date, ...totals }),
      saved.request !== JSON.stringify(requestOf(subject.entity)) && ctx.t('promotions.changes.CartEdited'),
    ].filter((note) => note !== false);
    return {
      UiHint: 'Table',
      ChildViews: await Promise.all(rows),
      Policies: [
        makePolicy('PanelPolicy', { EmptyText: ctx.t('promotions.changes.None', { date }) }),
        ...(notes.length > 0 ? [notice(notes.join(' '))] : []),
      ],
    };
  },
});
