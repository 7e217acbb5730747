import type { SubmittedView } from '../../../protocol/schemas.ts';
import type { EntityView, ViewProperty } from '../../../protocol/types.ts';
import { findProperty } from '../../../protocol/views.ts';
import type { Context } from '../context.ts';
import { asReadOnly, toProperties } from '../fields/field.ts';
import { withOwnFiles } from '../fields/file-field.ts';
import { verifyValues } from '../fields/verify.ts';
import { refuse } from '../refusal.ts';
import type { Subject } from '../subject.ts';
import { type Action, type Form, type Step, stepsBefore } from './action.ts';
import { readAnswers } from './answers.ts';
import { formView } from './form-view.ts';

export interface Progress {
  earlier: Record<string, unknown>;
  answered: ViewProperty[];
}

export async function formOf(
  ctx: Context,
  subject: Subject,
  stage: Action | Step,
  earlier: object,
  view: string,
  carried?: string,
): Promise<Form> {
  return (await stage.form?.(ctx, subject, { earlier, view, carried })) ?? { fields: {} };
}

/** The engine keeps nothing between steps: each submission carries all earlier answers, and they are checked again. */
async function answerSteps(ctx: Context, subject: Subject, steps: Step[], view: SubmittedView): Promise<Progress> {
  const progress: Progress = { earlier: {}, answered: [] };
  for (const [index, step] of steps.entries()) {
    const previous = steps[index - 1];
    if (previous) requireFollows(previous, step, progress);
    const form = await formOf(ctx, subject, step, progress.earlier, view.Name);
    const answers = readAnswers(ctx, form, view);
    await verifyValues(ctx, form.fields, answers, form.values);
    const values = await withOwnFiles(ctx, form.fields, answers.values);
    progress.earlier = { ...progress.earlier, ...values };
    progress.answered.push(...toProperties(ctx, asReadOnly(form.fields), values));
  }
  return progress;
}

function requireFollows(step: Step, stage: Action | Step, { earlier }: Progress): void {
  if ((step.next?.(earlier) ?? stage.name) !== stage.name)
    throw refuse('invalid', 'messages.WrongStep', { name: stage.name });
}

async function skipsSteps(ctx: Context, subject: Subject, action: Action, view: SubmittedView): Promise<boolean> {
  const [first] = stepsBefore(action);
  if (!first || !action.alsoAlone) return false;
  const { fields } = await formOf(ctx, subject, first, {}, view.Name);
  return !Object.keys(fields).some((name) => findProperty(view, name)?.Value);
}

/** The checked answers of the steps that led to an action. */
export async function answersBefore(
  ctx: Context,
  subject: Subject,
  action: Action,
  view: SubmittedView,
): Promise<Progress> {
  if (!action.after || (await skipsSteps(ctx, subject, action, view))) return { earlier: {}, answered: [] };
  const progress = await answerSteps(ctx, subject, stepsBefore(action), view);
  requireFollows(action.after, action, progress);
  return progress;
}

/** Takes a step's answers and gives the form that follows it. */
export async function nextForm(
  ctx: Context,
  subject: Subject,
  actions: Action[],
  step: Step,
  view: SubmittedView,
): Promise<EntityView> {
  const { earlier, answered } = await answerSteps(ctx, subject, [...stepsBefore(step), step], view);
  const chosen = step.next?.(earlier);
  for (const action of actions) {
    const stage = [action, ...stepsBefore(action)].find(
      ({ after, name }) => after === step && name === (chosen ?? name),
    );
    if (!stage) continue;
    const form = await formOf(ctx, subject, stage, earlier, view.Name);
    return formView(ctx, subject, { action, stage, viewName: view.Name, answered }, form);
  }
  throw new Error(`Nothing named ${chosen} follows the step ${step.name}`);
}
