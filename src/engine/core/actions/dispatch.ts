import { isDeepStrictEqual } from 'node:util';
import { ODATA } from '../../../protocol/policies.ts';
import type { SubmittedView } from '../../../protocol/schemas.ts';
import type {
  Command,
  EntityView,
  Model,
  PersistedEntityModel,
  RedirectUrlModel,
  ViewRequest,
} from '../../../protocol/types.ts';
import { findProperty, sameName } from '../../../protocol/views.ts';
import type { Entity } from '../../store/documents.ts';
import { requireRole } from '../access.ts';
import { type Context, inTransaction } from '../context.ts';
import { isOldVersion } from '../entities/versions.ts';
import { saveEdit } from '../entities/write.ts';
import { definePipeline, runPipeline } from '../pipeline.ts';
import { refuse } from '../refusal.ts';
import type { Subject } from '../subject.ts';
import { type Action, type Outcome, type Step, stepsBefore, termOf } from './action.ts';
import { readAnswers } from './answers.ts';
import { requireAvailable } from './availability.ts';
import { formView, saveCounterFor } from './form-view.ts';
import { resolveAction, subjectFor } from './resolve.ts';
import { answersBefore, formOf, nextForm } from './steps.ts';

export interface ActionRun {
  action: Action;
  view: SubmittedView;
  /** As it is stored. `subject.entity` is the action's own copy. */
  origin?: Entity;
  subject: Subject;
  outcome: Outcome;
}

/** Runs an action's last step, in one transaction. */
export const doAction = definePipeline<ActionRun>('DoAction', [
  {
    name: 'Core.Run',
    async run(ctx, state) {
      const { action, subject, view } = state;
      const { earlier } = await answersBefore(ctx, subject, action, view);
      const answers = readAnswers(ctx, await formOf(ctx, subject, action, earlier, view.Name), view);
      state.outcome = (await action.run(ctx, subject, { ...answers, earlier, view: view.Name })) ?? {};
    },
  },
  {
    name: 'Core.SaveEdit',
    when: (_, { action }) => action.effect === 'edit',
    async run(ctx, { origin, subject, outcome }) {
      if (!origin || isDeepStrictEqual(origin, subject.entity)) {
        outcome.message = ctx.t('texts.NothingChanged');
        return;
      }
      outcome.saved = await saveEdit(ctx, origin, subject.entity);
      if (ctx.registry.entityType(origin.Type).versioned)
        outcome.message ??= ctx.t('texts.DraftSaved', { version: outcome.saved.EntityVersion });
    },
  },
]);

/** Whatever changes a version must say which save it saw. Other actions are checked only if they say so. */
async function requireFreshVersion(
  ctx: Context,
  action: Action,
  origin: Entity | undefined,
  view: SubmittedView,
): Promise<void> {
  const sent = findProperty(view, 'Version')?.Value.trim();
  if (!origin || (!sent && action.effect !== 'edit' && action.effect !== 'state')) return;
  // A version keeps its save counter when a later one goes live.
  const isOvertaken = action.effect === 'edit' && (await isOldVersion(ctx, origin));
  if (isOvertaken || sent !== String(origin.Version)) throw refuse('invalid', 'messages.OptimisticConcurrencyFailure');
}

export function okCommand(Models: Model[], message?: string, warnings: string[] = []): Command {
  const note = { MessageDate: new Date().toISOString(), Code: 'Information', CommerceTermKey: '' };
  return {
    '@odata.type': ODATA.command,
    ResponseCode: 'Ok',
    Messages: [
      ...(message ? [{ ...note, Text: message }] : []),
      ...warnings.map((Text) => ({ ...note, Code: 'Warning', Text })),
    ],
    Models,
  };
}

function outcomeModels(ctx: Context, { saved, redirect, models = [] }: Outcome): Model[] {
  const persisted: PersistedEntityModel | undefined = saved && {
    ...{ '@odata.type': ODATA.persistedEntity, Name: ctx.registry.entityType(saved.Type).fullName },
    ...{ EntityId: saved.Id, EntityFriendlyId: saved.FriendlyId, EntityUniqueId: saved.UniqueId },
    ...{ Version: saved.Version, EntityVersion: saved.EntityVersion },
  };
  const redirection: RedirectUrlModel | undefined = redirect
    ? { '@odata.type': ODATA.redirect, RedirectUrl: redirect }
    : undefined;
  return [persisted, redirection, ...models].filter((model) => model !== undefined);
}

async function runQuery(ctx: Context, view: SubmittedView): Promise<Command | undefined> {
  const queries = ctx.registry.all('queries').filter((query) => sameName(query.name, view.Action));
  for (const query of queries) {
    requireRole(ctx, query.roles);
    const result = await query.run(ctx, view);
    if (result) return okCommand([result]);
  }
  if (queries.length > 0) throw refuse('notFound', 'messages.ActionDoesNotApply', { name: view.Action });
  return undefined;
}

async function runAction(ctx: Context, view: SubmittedView): Promise<Command> {
  const request = {
    name: view.Action,
    entityId: view.EntityId,
    entityVersion: view.EntityVersion,
    itemId: view.ItemId,
  };
  const { actions, stage, origin } = await resolveAction(ctx, request);
  const [action] = actions;
  // A version that was published or replaced since its form was opened is a conflict too, so this comes first.
  if (!action.changes) await requireFreshVersion(ctx, action, origin, view);
  const subject = subjectFor(ctx, action, origin, view.ItemId);
  await requireAvailable(ctx, subject, action);
  if (action.changes && findProperty(view, 'Version')?.Value !== String(await saveCounterFor(ctx, subject, action))) {
    throw refuse('invalid', 'messages.OptimisticConcurrencyFailure');
  }
  if (stage !== action) return okCommand([await nextForm(ctx, subject, actions, stage as Step, view)]);

  const { outcome } = await runPipeline(ctx, doAction, { action, view, origin, subject, outcome: {} });
  return okCommand(
    outcomeModels(ctx, outcome),
    outcome.message ?? ctx.optionalTerm(termOf(action, 'done')),
    outcome.warnings,
  );
}

export async function submitView(ctx: Context, view: SubmittedView): Promise<Command> {
  return (await runQuery(ctx, view)) ?? inTransaction(ctx, (inner) => runAction(inner, view));
}

/** The first form of an action. */
export async function readForm(ctx: Context, request: ViewRequest, entityVersion?: number): Promise<EntityView> {
  const query = ctx.registry.all('queries').find(({ name }) => sameName(name, request.forAction));
  if (query?.form) {
    requireRole(ctx, query.roles);
    return query.form(ctx);
  }
  const {
    actions,
    stage: named,
    origin,
  } = await resolveAction(ctx, { ...request, name: request.forAction, entityVersion });
  const [action] = actions;
  const subject = subjectFor(ctx, action, origin, request.itemId);
  await requireAvailable(ctx, subject, action);
  const stage = named === action && action.alsoAlone ? action : (stepsBefore(action)[0] ?? action);
  const viewName = request.viewName || action.view;
  return formView(
    ctx,
    subject,
    { action, stage, viewName, answered: [] },
    await formOf(ctx, subject, stage, {}, viewName),
  );
}
