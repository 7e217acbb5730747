import {
  addBlock,
  type BlockChange,
  type Context,
  describeStatus,
  type Entity,
  getForm,
  getView,
  listActions,
  notice,
  saveEntity,
} from '../../core/index.ts';
import { NOT_SCHEDULED, readProgress, stateLabel, stateOf, writeProgress } from './progress.ts';
import { goLiveTime, isScheduled } from './schedule.ts';
import type { Workflows } from './settings.ts';

function isDraft(ctx: Context, entity: Entity | undefined): boolean {
  return entity !== undefined && !entity.Published && ctx.registry.entityType(entity.Type).versioned;
}

export function workflowBlocks(workflows: Workflows): BlockChange[] {
  const firstState = (entity: Entity): string => workflows.of(entity.Type).states[0].name;
  const currentState = (entity: Entity): string => stateOf(workflows.of(entity.Type), entity).name;

  // Whatever changes a draft sends it back to the start, so that nothing goes live that was not reviewed.
  const restartOnEdit = addBlock(
    saveEntity,
    {
      name: 'Workflow.RestartOnEdit',
      when: (ctx, { kind, entity }) => kind !== 'state' && kind !== 'revert' && isDraft(ctx, entity),
      run(ctx, { entity, origin, kind }) {
        const authors = origin && !origin.Published ? readProgress(origin).Authors : [];
        writeProgress(entity, {
          State: firstState(entity),
          Authors: [...new Set([...authors, ctx.user.name])],
          Promoters: [],
          ...NOT_SCHEDULED,
          ...(kind === 'copy' && { RejectedBy: '', RejectionComment: '' }),
        });
      },
    },
    { before: 'Core.Store' },
  );

  const restartWarning = addBlock(getForm, {
    name: 'Workflow.RestartWarning',
    when: (ctx, { action, isFinal, subject }) => isFinal && action.effect === 'edit' && isDraft(ctx, subject.loaded),
    run(ctx, { subject: { entity }, view }) {
      if (isScheduled(entity)) {
        view.Policies.push(notice(ctx.t('workflow.EditVoids', { time: goLiveTime(ctx, entity) }), 'Warning'));
        return;
      }
      if (currentState(entity) === firstState(entity)) return;
      const values = { state: stateLabel(ctx, currentState(entity)), first: stateLabel(ctx, firstState(entity)) };
      view.Policies.push(notice(ctx.t('workflow.EditRestarts', values), 'Warning'));
    },
  });

  const status = addBlock(describeStatus, {
    name: 'Workflow.Status',
    when: (_, { standing }) => standing === 'draft',
    run(ctx, state) {
      const { entity } = state;
      const isFirst = currentState(entity) === firstState(entity);
      if (isScheduled(entity)) state.status = { Text: ctx.t('workflow.statuses.Scheduled'), Tone: 'positive' };
      else if (isFirst && readProgress(entity).RejectedBy)
        state.status = { Text: ctx.t('workflow.statuses.Rejected'), Tone: 'critical' };
      else state.status = { Text: stateLabel(ctx, currentState(entity)), Tone: isFirst ? 'neutral' : 'warning' };
    },
  });

  const rejectionNotice = addBlock(getView, {
    name: 'Workflow.RejectionNotice',
    when: (ctx, { subject }) => isDraft(ctx, subject.loaded),
    run(ctx, { subject, view }) {
      const { RejectedBy: user, RejectionComment: comment } = readProgress(subject.entity);
      if (user)
        view.Policies.push(
          notice(ctx.t(comment ? 'workflow.RejectedBecause' : 'workflow.Rejected', { user, comment }), 'Warning'),
        );
    },
  });

  // Its status alone looks like that of a draft beside a live version.
  const unpublishedNotice = addBlock(getView, {
    name: 'Workflow.UnpublishedNotice',
    when: (ctx, { subject }) => isDraft(ctx, subject.loaded),
    async run(ctx, { subject, view }) {
      const last = (await ctx.store.entities.heads(subject.entity.Id)).find((head) => head.isLive || head.isWithdrawn);
      if (last?.isWithdrawn)
        view.Policies.push(notice(ctx.t('workflow.OutOfShops', { version: last.entityVersion }), 'Warning'));
    },
  });

  // These two would be disabled on almost every page.
  const rareActions = addBlock(listActions, {
    name: 'Workflow.RareActions',
    when: (_, { subject }) => subject.loaded !== undefined,
    run(_, state) {
      const { entity } = state.subject;
      const hidden = [!isScheduled(entity) && 'CancelSchedule', !entity.Published && 'Unpublish'];
      state.actions = state.actions.filter(({ Name }) => !hidden.includes(Name));
    },
  });

  return [rareActions, restartOnEdit, restartWarning, status, rejectionNotice, unpublishedNotice];
}
