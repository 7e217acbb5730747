import type { SubmittedView } from '../../../protocol/schemas.ts';
import type { EntityView } from '../../../protocol/types.ts';
import { findProperty } from '../../../protocol/views.ts';
import type { Context } from '../context.ts';
import { toProperty } from '../fields/field.ts';
import { withOwnFiles } from '../fields/file-field.ts';
import { verifyValues } from '../fields/verify.ts';
import { plain } from '../fields/text-fields.ts';
import type { Subject } from '../subject.ts';
import type { Action, Submission } from './action.ts';
import { readAnswers } from './answers.ts';
import { formView } from './form-view.ts';
import { answersBefore, formOf } from './steps.ts';

const CARRIED = 'CarriedState';

/** All that was answered up to an action's last form, checked. */
export async function readSubmission(
  ctx: Context,
  subject: Subject,
  action: Action,
  view: SubmittedView,
): Promise<Submission> {
  const { earlier } = await answersBefore(ctx, subject, action, view);
  const carried = findProperty(view, CARRIED)?.Value;
  const form = await formOf(ctx, subject, action, earlier, view.Name, carried);
  const answers = readAnswers(ctx, form, view);
  await verifyValues(ctx, form.fields, answers, form.values);
  for (const [index, row] of answers.rows.entries()) await verifyValues(ctx, form.rows?.fields ?? {}, row, {}, index);
  const values = await withOwnFiles(ctx, form.fields, answers.values);
  return { ...answers, values, earlier, view: view.Name, carried };
}

/** The form with which an action goes on, after its `run` has asked for another. */
export async function continuedForm(
  ctx: Context,
  subject: Subject,
  action: Action,
  view: SubmittedView,
  carried: string,
): Promise<EntityView> {
  const { earlier, answered } = await answersBefore(ctx, subject, action, view);
  answered.push(toProperty(ctx, CARRIED, plain({ hidden: true, readOnly: true }), carried));
  const form = await formOf(ctx, subject, action, earlier, view.Name, carried);
  return formView(ctx, subject, { action, stage: action, viewName: view.Name, answered }, form);
}
