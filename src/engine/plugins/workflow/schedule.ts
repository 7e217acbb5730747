import {
  type Action,
  addBlock,
  type Context,
  defineAction,
  type Entity,
  getView,
  type JobKind,
  notice,
  refuseValue,
  saveEntity,
  saveState,
  standingOf,
  SUMMARY_VIEW,
} from '../../core/index.ts';
import { NOT_SCHEDULED, publishingRoles, readProgress, writeProgress } from './progress.ts';
import type { WorkflowCommand, Workflows } from './settings.ts';

const JOB = 'GoLive';

export const isScheduled = (entity: Entity): boolean => readProgress(entity).GoLiveAt !== '';

export const goLiveTime = (ctx: Context, entity: Entity): string =>
  ctx.formats.instant(new Date(readProgress(entity).GoLiveAt));

/** The version is approved, and stays a draft until its job publishes it. */
export function schedule(
  ctx: Context,
  draft: Entity,
  command: WorkflowCommand,
  GoLiveAt: string,
  comment: string,
): Promise<Entity> {
  if (new Date(GoLiveAt) <= ctx.now) throw refuseValue('GoLiveAt', 'workflow.NotInFuture');
  const entity = structuredClone(draft);
  writeProgress(entity, { GoLiveAt, GoLiveState: command.to, RejectedBy: '', RejectionComment: '' });
  return saveState(ctx, draft, entity, { term: 'history.Scheduled', times: { time: GoLiveAt }, comment });
}

export const goLiveJob: JobKind = {
  name: JOB,
  async run(ctx, { id = '', version }) {
    const draft = await ctx.store.entities.find(id, Number(version));
    // It may have been deleted, or overtaken by a later version.
    if (!draft || !isScheduled(draft) || (await standingOf(ctx, draft)) !== 'draft') return;
    const entity = { ...structuredClone(draft), Published: true };
    writeProgress(entity, { State: readProgress(draft).GoLiveState, ...NOT_SCHEDULED });
    await saveState(ctx, draft, entity, { term: 'history.WentLive' });
  },
};

/** The job follows the version in the same transaction, whatever set or cleared its time. */
const keepJob = addBlock(saveEntity, {
  name: 'Workflow.KeepJob',
  when: (_, { entity, origin }) => isScheduled(entity) || (origin !== undefined && isScheduled(origin)),
  async run(ctx, { entity, kind }) {
    const { Id: id, EntityVersion: entityVersion } = entity;
    const key = `${JOB}|${entityVersion}|${id}`;
    if (isScheduled(entity)) {
      const payload = { id, version: String(entityVersion) };
      return ctx.store.jobs.put({ key, kind: JOB, dueAt: readProgress(entity).GoLiveAt, payload });
    }
    await ctx.store.jobs.remove(key);
    if (kind !== 'edit') return;
    const entry = { entityId: id, entityVersion, userName: ctx.user.name, happenedAt: ctx.now.toISOString() };
    await ctx.store.history.add({ ...entry, event: { term: 'history.ScheduleVoided' } });
  },
});

const scheduleNotice = addBlock(getView, {
  name: 'Workflow.ScheduleNotice',
  when: (_, { subject }) => subject.loaded !== undefined && isScheduled(subject.loaded),
  async run(ctx, { subject: { entity }, view }) {
    if ((await standingOf(ctx, entity)) === 'draft')
      view.Policies.push(notice(ctx.t('workflow.GoesLiveAt', { time: goLiveTime(ctx, entity) })));
  },
});

export const scheduleBlocks = [keepJob, scheduleNotice];

export function cancelScheduleAction(workflows: Workflows, type: string): Action {
  return defineAction({
    name: 'CancelSchedule',
    view: '',
    pages: [type],
    roles: publishingRoles(workflows.of(type)),
    effect: 'state',
    confirm: true,
    offers: [{ panel: SUMMARY_VIEW }],
    unavailable: async (ctx, { entity }) =>
      isScheduled(entity) && (await standingOf(ctx, entity)) === 'draft' ? undefined : { key: 'workflow.NotScheduled' },
    async run(ctx, { entity: draft }) {
      const entity = structuredClone(draft);
      writeProgress(entity, NOT_SCHEDULED);
      return { saved: await saveState(ctx, draft, entity, { term: 'history.ScheduleCancelled' }) };
    },
  });
}
