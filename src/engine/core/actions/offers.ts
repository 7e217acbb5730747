import { makePolicy } from '../../../protocol/policies.ts';
import type { ActionView } from '../../../protocol/types.ts';
import { missingRole } from '../access.ts';
import type { Context } from '../context.ts';
import { definePipeline, runPipeline } from '../pipeline.ts';
import type { Subject } from '../subject.ts';
import { type Action, type Offer, stepsBefore, termOf } from './action.ts';
import { obstacleTo } from './availability.ts';

async function actionView(ctx: Context, subject: Subject, action: Action, offer: Offer): Promise<ActionView> {
  const obstacle =
    (offer.roles && missingRole(ctx, offer.roles)) ??
    (await obstacleTo(ctx, subject, action)) ??
    (offer.onRows ? undefined : await action.unavailable?.(ctx, subject));
  const view: ActionView = {
    Name: action.name,
    DisplayName: action.label?.(ctx, subject) ?? ctx.t(termOf(action, 'label')),
    Description: '',
    IsEnabled: obstacle === undefined,
    RequiresConfirmation: action.confirm ?? false,
    ConfirmationMessage: '',
    UiHint: '',
    EntityView: offer.view ?? action.view,
    Icon: action.icon ?? '',
    Policies: [],
  };
  const presentation = makePolicy('ActionPolicy', {
    Target: offer.onRows === 'oneAtATime' ? 'oneRow' : offer.onRows ? 'row' : 'view',
    Emphasis: offer.emphasis,
    ShortLabel: ctx.optionalTerm(termOf(action, 'short')),
    DisabledReason: obstacle && ctx.t(obstacle.key, obstacle.values),
  });
  const [first] = offer.alone ? [] : stepsBefore(action);
  const multiStep = first ? [makePolicy('MultiStepActionPolicy', { FirstStep: { ...view, Name: first.name } })] : [];
  return { ...view, Policies: [presentation, ...multiStep] };
}

export const listActions = definePipeline<{ subject: Subject; panel: string; actions: ActionView[] }>('ListActions', [
  {
    name: 'Core.DeclaredOffers',
    async run(ctx, { subject, panel, actions }) {
      for (const action of ctx.registry.all('actions')) {
        const offer = action.offers?.find(
          (it) => it.panel === panel && (it.pages ?? action.pages).includes(subject.page),
        );
        if (offer && (await action.appliesTo?.(ctx, subject)) !== false)
          actions.push(await actionView(ctx, subject, action, offer));
      }
    },
  },
]);

export async function offeredActions(ctx: Context, subject: Subject, panel: string): Promise<ActionView[]> {
  return (await runPipeline(ctx, listActions, { subject, panel, actions: [] })).actions;
}
