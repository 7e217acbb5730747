import i18next from 'i18next';
import type { ReactNode } from 'react';
import type { ProgressStep } from '../../../protocol/extensions.ts';
import { findPolicy, makePolicy } from '../../../protocol/policies.ts';
import type { EntityView, ViewProperty } from '../../../protocol/types.ts';
import { findProperty } from '../../../protocol/views.ts';
import { selectionsOf } from '../../fields/kinds.ts';
import { ProgressSteps } from '../../ui/progress-steps.tsx';
import { FormChildren, FormFields } from './flat-form.tsx';
import type { FormBodyProps, FormRenderer } from './form-body.tsx';

/** A stock engine sends only `CurrentState` and the next states in `Command`. That is enough for the same picture. */
function prepare(view: EntityView): EntityView {
  const [state, command] = [findProperty(view, 'CurrentState'), findProperty(view, 'Command')];
  const nextStates = (command && selectionsOf(command)) ?? [];
  const describe = (property: ViewProperty): ViewProperty => {
    if (property === state && property.IsReadOnly) return { ...property, IsHidden: true };
    if (property !== command || nextStates.length === 0 || findPolicy(property, 'ChoiceDetailsPolicy')) return property;
    const Choices = nextStates.map(({ Name, DisplayName }) => ({
      Name,
      Label: i18next.t('workflow.moveTo', { state: DisplayName }),
    }));
    return { ...property, Policies: [...property.Policies, makePolicy('ChoiceDetailsPolicy', { Choices })] };
  };
  const ahead = new Intl.ListFormat(i18next.language, { type: 'disjunction' }).format(
    nextStates.map((next) => next.DisplayName),
  );
  const Steps: ProgressStep[] = [
    { DisplayName: state?.Value ?? '', Position: 'current' },
    { DisplayName: ahead, Position: 'ahead' },
  ];
  const guessed = makePolicy('ProgressPolicy', { Steps: Steps.filter((step) => step.DisplayName) });
  return { ...view, Properties: view.Properties.map(describe), Policies: [...view.Policies, guessed] };
}

function PromotionForm(props: FormBodyProps): ReactNode {
  return (
    <>
      <ProgressSteps view={props.view} />
      <FormChildren {...props} />
      <FormFields {...props} />
    </>
  );
}

export const promotionForm: FormRenderer = { Body: PromotionForm, prepare };
