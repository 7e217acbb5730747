import {
  addBlock,
  type BlockChange,
  type Context,
  describeStatus,
  type Entity,
  getForm,
  getView,
  notice,
  saveEntity,
} from '../../core/index.ts';
import { readProgress, stateLabel, stateOf, writeProgress } from './progress.ts';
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
      when: (ctx, { kind, entity }) => kind !== 'state' && isDraft(ctx, entity),
      run(ctx, { entity, origin }) {
        const authors = origin && !origin.Published ? readProgress(origin).Authors : [];
        writeProgress(entity, {
          State: firstState(entity),
          Authors: [...new Set([...authors, ctx.user.name])],
          Promoters: [],
        });
      },
    },
    { before: 'Core.Store' },
  );

  const restartWarning = addBlock(getForm, {
    name: 'Workflow.RestartWarning',
    when: (ctx, { action, isFinal, subject }) => isFinal && action.effect === 'edit' && isDraft(ctx, subject.loaded),
    run(ctx, { subject: { entity }, view }) {
      if (currentState(entity) === firstState(entity)) return;
      const values = { state: stateLabel(ctx, currentState(entity)), first: stateLabel(ctx, firstState(entity)) };
      view.Policies.push(notice(ctx.t('workflow.EditRestarts', values), 'Warning'));
    },
  });

  const status = addBlock(describeStatus, {
    name: 'Workflow.Status',
    when: (_, { standing }) => standing === 'draft',
    run(ctx, state) {
      const name = currentState(state.entity);
      state.status = { Text: stateLabel(ctx, name), Tone: name === firstState(state.entity) ? 'neutral' : 'warning' };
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

  return [restartOnEdit, restartWarning, status, rejectionNotice];
}
