import {
  type Context,
  definePanel,
  type EntityView,
  listActions,
  makePolicy,
  makeView,
  type Policy,
  runPipeline,
  standingOf,
  type Subject,
} from '../../core/index.ts';
import { ITEM, type ReadinessCheck } from '../catalog/index.ts';
import { criteriaOf } from './checks.ts';

async function fixPolicy(ctx: Context, subject: Subject, check: ReadinessCheck): Promise<Policy> {
  const fix = await check.fix(ctx, subject.entity);
  if ('href' in fix) return makePolicy('LinkPolicy', { Href: fix.href });
  const { actions } = await runPipeline(ctx, listActions, { subject, panel: fix.panel, actions: [] });
  return makePolicy('FixPolicy', { Action: actions.find(({ Name }) => Name === fix.action) });
}

/** Only the latest and the live version have marks, and only they can be sold. */
export const readyPanel = definePanel({
  name: 'ReadyToSell',
  pages: [ITEM],
  rank: 890,
  region: 'aside',
  async content(ctx, subject) {
    const { entity } = subject;
    const isLatest = (await ctx.store.entities.heads(entity.Id))[0]?.entityVersion === entity.EntityVersion;
    if (!isLatest && (await standingOf(ctx, entity)) !== 'live') return undefined;
    const shown: Context = { ...ctx, audience: isLatest ? ctx.audience : 'live' };
    const ChildViews: EntityView[] = [];
    for (const check of (await criteriaOf(ctx)).checks) {
      const IsMet = await ctx.store.marks.test(entity.Id, shown.audience, check.passes);
      const Policies = [makePolicy('CheckPolicy', { IsMet }), ...(IsMet ? [] : [await fixPolicy(ctx, subject, check)])];
      const DisplayName = await check.text(shown, entity, IsMet);
      ChildViews.push(makeView('Check', { ItemId: check.name, DisplayName, Policies }));
    }
    return { UiHint: 'Checklist', ChildViews };
  },
});
