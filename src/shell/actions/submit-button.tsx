import { type ReactNode, useState } from 'react';
import { useWatch } from 'react-hook-form';
import { findPolicy } from '../../protocol/policies.ts';
import type { EntityView } from '../../protocol/types.ts';
import { useText } from '../locale/use-text.ts';
import { Button } from '../ui/button.tsx';
import { useIsSlow } from '../ui/hooks.ts';
import type { Launch } from './launch.ts';

interface SubmitButtonProps {
  launch: Launch;
  view: EntityView;
  stepNumber: number;
  isQuestion: boolean;
  isBusy: boolean;
}

/** Says what it does: the chosen command, the engine's word for the action, or the best guess. */
export function SubmitButton({ launch, view, stepNumber, isQuestion, isBusy }: SubmitButtonProps): ReactNode {
  const t = useText();
  const isSlow = useIsSlow(isBusy);
  const [commandIndex] = useState(() =>
    view.Properties.findIndex((property) => findPolicy(property, 'ChoiceDetailsPolicy')),
  );
  const chosen: unknown = useWatch({ name: `values.${commandIndex}` });
  const command = view.Properties[commandIndex];
  const stated = findPolicy(view, 'FormPolicy');
  const leadsOn = stated?.HasNextStep ?? (launch.isMultiStep && stepNumber === 1);

  function label(): string {
    if (leadsOn) return t('common.next');
    const verb =
      command && findPolicy(command, 'ChoiceDetailsPolicy')?.Choices.find(({ Name }) => Name === chosen)?.Label;
    const given = verb ?? stated?.SubmitLabel;
    if (given) return given;
    // A stock engine does not say whether a later step is the last.
    if (!stated && stepNumber > 1) return t('common.continue');
    return isQuestion || command ? launch.title : t('common.save');
  }

  return (
    <Button
      type="submit"
      data-command="submit"
      variant={launch.isDanger && isQuestion && !leadsOn ? 'danger' : 'primary'}
      aria-disabled={isBusy}
      // The second click of a double click would land on the next step's button.
      onClick={(event) => event.detail > 1 && event.preventDefault()}
    >
      {isSlow ? t('actions.working') : label()}
    </Button>
  );
}
