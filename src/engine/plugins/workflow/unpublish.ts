import {
  type Action,
  defineAction,
  multiLine,
  pagePath,
  standingOf,
  SUMMARY_VIEW,
  unpublish,
} from '../../core/index.ts';
import { publishingRoles } from './progress.ts';
import { goLiveTime, isScheduled } from './schedule.ts';
import type { Workflows } from './settings.ts';

export function unpublishAction(workflows: Workflows, type: string): Action {
  return defineAction({
    name: 'Unpublish',
    view: 'Unpublish',
    pages: [type],
    roles: publishingRoles(workflows.of(type)),
    effect: 'state',
    offers: [{ panel: SUMMARY_VIEW, emphasis: 'danger' }],
    unavailable: async (ctx, { entity }) =>
      (await standingOf(ctx, entity)) === 'live' ? undefined : { key: 'workflow.NotLive' },
    form: () => ({ fields: { Comment: multiLine({ maxLength: 2000 }) } }),
    async run(ctx, { entity }, { values }) {
      const saved = await unpublish(ctx, entity, values.Comment);
      const redirect = pagePath({ entityId: saved.Id, entityVersion: saved.EntityVersion });
      const version = saved.EntityVersion;
      const message = isScheduled(saved)
        ? ctx.t('workflow.UnpublishedUntil', { version, time: goLiveTime(ctx, saved) })
        : ctx.t('workflow.Unpublished', { version });
      return { saved, redirect, message };
    },
  });
}
