import { makePolicy } from '../../../protocol/policies.ts';
import type { EntityView, Policy, ViewProperty } from '../../../protocol/types.ts';
import type { Context } from '../context.ts';
import { nextVersionNumber } from '../entities/versions.ts';
import { boolean } from '../fields/choice-fields.ts';
import { toProperties, toProperty } from '../fields/field.ts';
import { integer } from '../fields/number-fields.ts';
import { definePipeline, runPipeline } from '../pipeline.ts';
import { type Subject, titleOf } from '../subject.ts';
import { makeView, notice } from '../views/builders.ts';
import { subjectFields } from '../views/records.ts';
import { type Action, type Form, type Step, termOf } from './action.ts';

export interface FormBuild {
  subject: Subject;
  action: Action;
  /** False on the steps before the last. */
  isFinal: boolean;
  view: EntityView;
}

async function effectNotice(ctx: Context, { loaded: entity }: Subject, action: Action): Promise<Policy[]> {
  if (action.effect === 'immediate') return [notice(ctx.t('texts.TakesEffectAtOnce'), 'Warning')];
  if (action.effect !== 'edit' || !entity || !ctx.registry.entityType(entity.Type).versioned) return [];
  return entity.Published
    ? [notice(ctx.t('texts.StartsDraft', { version: await nextVersionNumber(ctx, entity.Id) }))]
    : [];
}

/** Finishes a form before it is sent. Plugins add their notices here. */
export const getForm = definePipeline<FormBuild>('GetForm', [
  {
    name: 'Core.EffectNotice',
    when: (_, { isFinal }) => isFinal,
    async run(ctx, { subject, action, view }) {
      view.Policies.push(...(await effectNotice(ctx, subject, action)));
    },
  },
]);

async function subtitleOf(ctx: Context, subject: Subject, action: Action): Promise<string | undefined> {
  if (action.target) return action.target(ctx, subject);
  if (!subject.loaded) return subject.record?.title;
  const name = titleOf(ctx, subject);
  const isOnVersion =
    ['edit', 'state'].includes(action.effect) && ctx.registry.entityType(subject.entity.Type).versioned;
  return isOnVersion ? ctx.t('texts.NameAndVersion', { name, version: subject.entity.EntityVersion }) : name;
}

/** 0 stands for an entity that the action would create. */
export async function saveCounterFor(ctx: Context, subject: Subject, action: Action): Promise<number | undefined> {
  return action.changes ? ((await action.changes(ctx, subject))?.Version ?? 0) : subject.loaded?.Version;
}

export interface FormPosition {
  action: Action;
  /** The step that the form belongs to, or the action itself. */
  stage: Action | Step;
  viewName: string;
  /** Earlier steps' answers, read-only. */
  answered: ViewProperty[];
}

export async function formView(
  ctx: Context,
  subject: Subject,
  position: FormPosition,
  form: Form,
): Promise<EntityView> {
  const { action, stage, viewName, answered } = position;
  const isFinal = stage === action && !form.leadsOn;
  const Subtitle = form.recap ?? (await subtitleOf(ctx, subject, action));
  const wording = form.terms ? { name: form.terms } : action;
  const question = isFinal ? ctx.optionalTerm(termOf(wording, 'confirm'), { name: Subtitle ?? '' }) : undefined;
  const SubmitLabel = isFinal ? ctx.optionalTerm(termOf(wording, 'submit')) : undefined;
  const version = integer({ hidden: true, readOnly: true, required: true });
  const saveCounter = await saveCounterFor(ctx, subject, action);
  const { rows } = form;
  const view = makeView(viewName, {
    ...subjectFields(subject),
    DisplayName: ctx.t(termOf(action, 'label')),
    Action: stage.name,
    ItemId: subject.itemId,
    UiHint: form.hint ?? (rows ? 'Grid' : 'Flat'),
    Properties: [
      ...(saveCounter === undefined ? [] : [toProperty(ctx, 'Version', version, saveCounter)]),
      ...(rows?.canAdd ? [toProperty(ctx, 'AllowAdd', boolean({ hidden: true, readOnly: true }), true)] : []),
      ...answered,
      ...toProperties(ctx, form.fields, form.values),
    ],
    ChildViews:
      rows?.values.map((row) => makeView(rows.name, { Properties: toProperties(ctx, rows.fields, row) })) ??
      form.children ??
      [],
    Policies: [
      makePolicy('FormPolicy', {
        Subtitle,
        SubmitLabel,
        Question: question,
        HasNextStep: !isFinal,
        HidesEarlierAnswers: form.recap ? true : undefined,
      }),
      ...(form.policies ?? []),
    ],
  });
  return (await runPipeline(ctx, getForm, { subject, action, isFinal, view })).view;
}
