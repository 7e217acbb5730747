import { type ReactNode, useEffect, useEffectEvent, useMemo, useState } from 'react';
import { useBlocker } from 'react-router';
import { entryModel, memberModels } from '../../protocol/compound.ts';
import { findPolicy } from '../../protocol/policies.ts';
import { visibleProperties } from '../../protocol/views.ts';
import { EngineClient } from '../../protocol/client/engine-client.ts';
import { useText } from '../locale/use-text.ts';
import { ClientContext, useClient } from '../shell-context.ts';
import { Button } from '../ui/button.tsx';
import { Dialog, DialogBody, DialogFooter } from '../ui/dialog.tsx';
import { FailureNotice } from '../ui/failure-notice.tsx';
import { useIsSlow } from '../ui/hooks.ts';
import { BulkRun } from './bulk-run.tsx';
import { ConflictReview } from './conflict-review.tsx';
import type { Draft } from './drafts.ts';
import { hasEditable } from './edits.ts';
import type { Flow } from './flow.ts';
import type { EarlyForm } from './form-ahead.ts';
import type { Launch } from './launch.ts';
import { LeavePrompt } from './leave-prompt.tsx';
import { downloadsIn, ResultDownloads } from './result-downloads.tsx';
import { StepForm } from './step-form.tsx';
import { announce, useAfterAction } from './use-after-action.ts';
import { useDraft } from './use-draft.ts';
import { useFlow } from './use-flow.ts';

export { Rehearsal } from './rehearsal.tsx';

interface ActionDialogProps {
  launch: Launch;
  draft?: Draft;
  early?: EarlyForm;
  onClose: () => void;
}

/** True for an action that has no form and no question, until something goes wrong with it. */
function runsUnasked(launch: Launch, { steps: [step, next], setback, phase }: Flow): boolean {
  if (
    launch.request.viewName ||
    launch.question !== undefined ||
    launch.targets ||
    setback ||
    next ||
    phase === 'comparing'
  )
    return false;
  return !step || visibleProperties(step.view).length + step.view.ChildViews.length === 0;
}

export function ActionDialog({ launch, draft, early, onClose }: ActionDialogProps): ReactNode {
  const t = useText();
  const { connection, scope } = useClient();
  const { locale } = scope;
  const client = useMemo(() => new EngineClient(connection, { ...launch.scope, locale }), [connection, launch, locale]);
  const controls = useFlow(client, launch, draft, early);
  const { flow } = controls;
  const keeper = useDraft(launch, flow);
  const afterAction = useAfterAction();
  const [isDiscarding, setIsDiscarding] = useState(false);
  const [isBulkRunning, setIsBulkRunning] = useState(false);
  // A search or a filter behind the dialog may still write itself into the address, which leaves nothing.
  const blocker = useBlocker(({ historyAction }) => flow.phase !== 'finished' && String(historyAction) !== 'REPLACE');

  const step = flow.steps.at(-1);
  const isUnasked = runsUnasked(launch, flow);
  const hasEpilogue =
    launch.targets !== undefined || (flow.result !== undefined && downloadsIn(flow.result).length > 0);
  const isBulk = launch.targets !== undefined && (isBulkRunning || flow.phase === 'finished');
  const isQuiet = flow.phase === 'loading' || (isUnasked && !(flow.result && hasEpilogue));
  const isSlow = useIsSlow(isQuiet);

  const close = (): void => {
    keeper.discard();
    onClose();
    // Whatever went wrong may mean that the page is out of date.
    if (flow.result ?? flow.setback ?? (isBulk || flow.phase === 'waiting' || undefined)) afterAction(flow.result);
  };
  const askToClose = (): void => (keeper.hasEdits() && flow.phase !== 'waiting' ? setIsDiscarding(true) : close());

  const onPhase = useEffectEvent(() => {
    if (flow.phase === 'editing' && isUnasked && step) controls.submit(step.edits);
    if (flow.result && !hasEpilogue) {
      announce(flow.result);
      close();
    }
  });
  useEffect(() => onPhase(), [flow.phase]);

  const leave = (): void => {
    onClose();
    blocker.proceed?.();
  };
  const onBlocked = useEffectEvent(() => keeper.hasEdits() || leave());
  useEffect(() => void (blocker.state === 'blocked' && onBlocked()), [blocker.state]);

  if ((isQuiet && !isSlow) || (flow.result && !hasEpilogue)) return null;

  const isLeaving = blocker.state === 'blocked';
  const stay = (): void => (isLeaving ? blocker.reset() : setIsDiscarding(false));
  const subtitle = launch.targets
    ? t('bulk.rows', { count: launch.targets.length })
    : ((step && findPolicy(step.view, 'FormPolicy')?.Subtitle) ?? launch.subject);
  const isSmall =
    !isBulk &&
    !launch.isMultiStep &&
    step !== undefined &&
    !hasEditable(step.view) &&
    step.view.UiHint !== 'MediaPicker';
  const hasWideEntries = step?.view.Properties.some(
    (property) => memberModels(entryModel(property) ?? property).length > 2,
  );
  const isWide = hasWideEntries || (step?.view.ChildViews[0]?.Properties.length ?? 0) > 3;
  const canClose = flow.phase !== 'submitting' && !isBulk;

  function content(): ReactNode {
    const fresh = flow.fresh?.at(-1);
    if (isBulk) return <BulkRun launch={launch} steps={flow.steps} firstResult={flow.result} onClose={close} />;
    if (flow.result) return <ResultDownloads result={flow.result} onClose={close} />;
    if (flow.phase === 'comparing' && step && fresh)
      return <ConflictReview step={step} fresh={fresh.view} onAccept={controls.acceptMerge} onCancel={askToClose} />;
    if (step && !isQuiet && flow.phase !== 'waiting') {
      const isBulkQuestion = launch.targets !== undefined && !launch.isMultiStep && !hasEditable(step.view);
      const submit = isBulkQuestion ? () => setIsBulkRunning(true) : controls.submit;
      return (
        <StepForm
          key={flow.revision}
          launch={launch}
          step={step}
          controls={{ ...controls, submit }}
          onEdits={keeper.keep}
          onCancel={askToClose}
        />
      );
    }
    const failure = flow.setback?.kind === 'failed' ? flow.setback : undefined;
    return (
      <>
        <DialogBody>
          {failure ? (
            <FailureNotice error={failure.error} onRetry={controls.restart} />
          ) : (
            <progress aria-label={t('common.loading')} />
          )}
          {flow.phase === 'waiting' && <p>{t('actions.longTask')}</p>}
        </DialogBody>
        <DialogFooter>
          <Button disabled={!canClose} onClick={askToClose}>
            {t('common.close')}
          </Button>
        </DialogFooter>
      </>
    );
  }

  return (
    <ClientContext value={client}>
      <Dialog
        name={launch.name}
        title={launch.title}
        subtitle={subtitle}
        size={isSmall ? 'small' : isWide ? 'large' : 'medium'}
        onClose={canClose ? askToClose : undefined}
      >
        {content()}
      </Dialog>
      {(isLeaving || isDiscarding) && (
        <LeavePrompt kind={isLeaving ? 'leave' : 'discard'} onStay={stay} onGo={isLeaving ? leave : close} />
      )}
    </ClientContext>
  );
}
