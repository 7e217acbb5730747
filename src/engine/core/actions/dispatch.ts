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
import { recordTypeOf } from '../views/records.ts';
import { type Action, type Outcome, type Step, stepsBefore, termOf } from './action.ts';
import { requireAvailable } from './availability.ts';
import { formView, saveCounterFor } from './form-view.ts';
import { type ActionRequest, resolveAction, subjectFor } from './resolve.ts';
import { formOf, nextForm } from './steps.ts';
import { continuedForm, readSubmission } from './submission.ts';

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
      state.outcome = (await action.run(ctx, subject, await readSubmission(ctx, subject, action, view))) ?? {};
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

function requestIn(view: SubmittedView): ActionRequest {
  return { name: view.Action, entityId: view.EntityId, entityVersion: view.EntityVersion, itemId: view.ItemId };
}

async function prepareAction(ctx: Context, view: SubmittedView): Promise<void> {
  if (!ctx.registry.all('actions').some((action) => 'prepare' in action && sameName(action.name, view.Action))) return;
  const resolved = await resolveAction(ctx, requestIn(view));
  const [action] = resolved.actions;
  const subject = subjectFor(ctx, resolved, view.ItemId);
  await requireAvailable(ctx, subject, action);
  await action.prepare?.(ctx, subject, await readSubmission(ctx, subject, action, view));
}

async function runAction(ctx: Context, view: SubmittedView): Promise<Command> {
  const resolved = await resolveAction(ctx, requestIn(view));
  const { actions, stage, origin } = resolved;
  const [action] = actions;
  // A version that was published or replaced since its form was opened is a conflict too, so this comes first.
  if (!action.changes) await requireFreshVersion(ctx, action, origin, view);
  const subject = subjectFor(ctx, resolved, view.ItemId);
  await requireAvailable(ctx, subject, action);
  if (action.changes && findProperty(view, 'Version')?.Value !== String(await saveCounterFor(ctx, subject, action))) {
    throw refuse('invalid', 'messages.OptimisticConcurrencyFailure');
  }
  if (stage !== action) return okCommand([await nextForm(ctx, subject, actions, stage as Step, view)]);

  const { outcome } = await runPipeline(ctx, doAction, { action, view, origin, subject, outcome: {} });
  if (outcome.carry !== undefined) return okCommand([await continuedForm(ctx, subject, action, view, outcome.carry)]);
  return okCommand(
    outcomeModels(ctx, outcome),
    outcome.message ?? ctx.optionalTerm(termOf(action, 'done')),
    outcome.warnings,
  );
}

export async function submitView(ctx: Context, view: SubmittedView): Promise<Command> {
  const answer = await runQuery(ctx, view);
  if (answer) return answer;
  await prepareAction(ctx, view);
  if (recordTypeOf(ctx, view.EntityId)?.isOutside) return runAction(ctx, view);
  return inTransaction(ctx, (inner) => runAction(inner, view));
}

/** The first form of an action. */
export async function readForm(ctx: Context, request: ViewRequest, entityVersion?: number): Promise<EntityView> {
  const query = ctx.registry.all('queries').find(({ name }) => sameName(name, request.forAction));
  if (query?.form) {
    requireRole(ctx, query.roles);
    return query.form(ctx);
  }
  const resolved = await resolveAction(ctx, { ...request, name: request.forAction, entityVersion });
  const [action] = resolved.actions;
  const subject = subjectFor(ctx, resolved, request.itemId);
  await requireAvailable(ctx, subject, action);
  const stage = resolved.stage === action && action.alsoAlone ? action : (stepsBefore(action)[0] ?? action);
  const viewName = request.viewName || action.view;
  return formView(
    ctx,
    subject,
    { action, stage, viewName, answered: [] },
    await formOf(ctx, subject, stage, {}, viewName),
  );
}
