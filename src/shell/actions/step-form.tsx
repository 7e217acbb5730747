import {
  type ReactNode,
  useEffect,
  useEffectEvent,
  useLayoutEffect,
  useMemo,
  useReducer,
  useRef,
  useState,
} from 'react';
import { type FieldValues, FormProvider, useForm } from 'react-hook-form';
import { findPolicy } from '../../protocol/policies.ts';
import { AutocompleteInput } from '../fields/edit/autocomplete-editor.ts';
import { GroupInput, ListInput } from '../fields/edit/content-editors.ts';
import { useEditors } from '../fields/edit/use-editors.ts';
import { useText } from '../locale/use-text.ts';
import { useClient, useFormats } from '../shell-context.ts';
import { Button } from '../ui/button.tsx';
import { DialogBody, DialogFooter, DialogForm } from '../ui/dialog.tsx';
import { ErrorBoundary } from '../ui/error-boundary.tsx';
import { FailureNotice } from '../ui/failure-notice.tsx';
import { isComposing, useIsNarrow } from '../ui/hooks.ts';
import { useInspectEntry } from '../views/inspection.tsx';
import { ViewNotices } from '../views/view-notices.tsx';
import styles from './actions.module.css';
import { EarlierAnswers, withoutAnswered } from './earlier-answers.tsx';
import { type Edits, hasEditable } from './edits.ts';
import { placeMessages } from './field-errors.ts';
import type { Step } from './flow.ts';
import { formRendererOf, FormRenderersContext } from './forms/form-body.tsx';
import { formRenderers } from './forms/form-renderers.ts';
import { type FormSetup, type Inputs, toEdits, toInputs } from './inputs.ts';
import type { Launch } from './launch.ts';
import { SetbackNotice } from './setback-notice.tsx';
import { SubmitButton } from './submit-button.tsx';
import type { FlowControls } from './use-flow.ts';

// Their code is apart so that pages with inputs stay light. A dialog wants them ready.
for (const input of [AutocompleteInput, ListInput, GroupInput]) input.preload();

interface StepFormProps {
  launch: Launch;
  step: Step;
  controls: FlowControls;
  onEdits: (edits: Edits) => void;
  onCancel: () => void;
}

const FIRST_INPUT =
  '[data-first-input], input:not(:disabled, [type=radio], [type=file]), select, textarea, [role=radiogroup]:not(:has(:checked))';

function focusInput(form: HTMLElement | null, selector: string, options?: FocusOptions): boolean {
  const found = form?.querySelector<HTMLElement>(selector);
  const input = found?.matches('div:not([contenteditable])')
    ? found.querySelector<HTMLElement>('input:not(:disabled)')
    : found;
  input?.focus(options);
  return Boolean(input);
}

/** One step of an action: its form, what went wrong with it, and its buttons. */
export function StepForm({ launch, step, controls, onEdits, onCancel }: StepFormProps): ReactNode {
  const t = useText();
  const { flow } = controls;
  const formats = useFormats();
  const dateFormat = useClient().connection.config.DateFormat;
  const isNarrow = useIsNarrow();
  const element = useRef<HTMLFormElement>(null);
  const editors = useEditors();
  const setup = useMemo(
    (): FormSetup => ({ editors, formats, dateFormat, contexts: isNarrow ? ['dialog', 'narrow'] : ['dialog'] }),
    [editors, formats, dateFormat, isNarrow],
  );

  const earlier = flow.steps.slice(0, -1);
  const { Body, prepare } = formRendererOf(formRenderers, step.view, setup.contexts);
  const view = useMemo(
    () => withoutAnswered(prepare?.(step.view) ?? step.view, flow.steps.slice(0, -1)),
    [prepare, step.view, flow.steps],
  );
  const [defaultValues] = useState(() => toInputs(view, step.edits, setup));
  const form = useForm<FieldValues>({ defaultValues, shouldFocusError: false });
  const currentEdits = (): Edits => toEdits(view, form.getValues() as Inputs, setup);

  const onChange = useEffectEvent(() => onEdits(currentEdits()));
  useEffect(() => form.subscribe({ formState: { values: true }, callback: () => onChange() }), [form]);

  const refusal = flow.setback?.kind === 'refused' ? flow.setback.messages : undefined;
  const placed = useMemo(() => placeMessages(refusal ?? [], step.view, step.edits), [refusal, step]);
  const [refusalCount, countRefusal] = useReducer((count: number) => count + 1, 0);
  useEffect(() => {
    for (const [name, message, path] of placed.atFields)
      form.setError(name, { type: 'engine', message, types: { path } });
    if (placed.atFields.length > 0) countRefusal();
  }, [form, placed]);
  // Both counts rise in the render that marks the fields, so the first mark is there to be found.
  const { submitCount } = form.formState;
  useEffect(() => void focusInput(element.current, '[aria-invalid=true]'), [submitCount, refusalCount]);

  useLayoutEffect(() => {
    // Enter must not confirm a deletion by habit, so a question starts on Cancel.
    // A long review opens at its top, although its comment has the focus.
    const fallback = launch.isDanger ? '[data-command=cancel]' : '[type=submit]';
    const named = `[data-property="${CSS.escape(launch.focus ?? '')}"] :is(input, textarea)`;
    void [named, FIRST_INPUT, '[type=radio]:checked', fallback].some((selector) =>
      focusInput(element.current, selector, { preventScroll: true }),
    );
  }, [launch]);

  const [inspection] = useInspectEntry(step.view);
  const isBusy = flow.phase !== 'editing';
  const stated = findPolicy(view, 'FormPolicy');
  const isQuestion = !hasEditable(view) && view.UiHint !== 'MediaPicker';
  const ownQuestion =
    earlier.length === 0 && isQuestion ? launch.question || t('actions.question', { action: launch.title }) : undefined;
  const question = launch.targets
    ? t(isQuestion ? 'bulk.question' : 'bulk.formHint', { count: launch.targets.length, action: launch.title })
    : (stated?.Question ?? ownQuestion);
  const submit = form.handleSubmit(() => controls.submit(currentEdits()));

  return (
    <FormProvider {...form}>
      <DialogForm
        ref={element}
        aria-busy={isBusy}
        data-step={view.Action}
        data-step-number={flow.steps.length}
        onSubmit={(event) => void submit(event)}
        onKeyDown={(event) => {
          if (event.key !== 'Enter') return;
          if (isComposing(event.nativeEvent)) event.preventDefault();
          else if (event.ctrlKey || event.metaKey) void submit(event);
        }}
      >
        <DialogBody isText={isQuestion}>
          <SetbackNotice
            flow={flow}
            general={placed.general}
            onCompare={() => controls.compare(currentEdits())}
            onRestart={controls.restart}
          />
          {!stated?.HidesEarlierAnswers && <EarlierAnswers steps={earlier} />}
          {question && <p>{question}</p>}
          <FormRenderersContext value={formRenderers}>
            <ErrorBoundary fallback={(error) => <FailureNotice error={error} />}>
              <Body view={view} path="" setup={setup} />
            </ErrorBoundary>
          </FormRenderersContext>
        </DialogBody>
        <div className={styles.consequences}>
          <ViewNotices view={view} />
        </div>
        <DialogFooter
          start={
            <>
              {earlier.length > 0 && (
                <Button data-command="back" disabled={isBusy} onClick={() => controls.back(currentEdits())}>
                  {t('common.back')}
                </Button>
              )}
              {inspection && (
                <Button variant="quiet" data-command="inspect" onClick={inspection.run}>
                  {inspection.label}
                </Button>
              )}
            </>
          }
        >
          <Button data-command="cancel" disabled={isBusy} onClick={onCancel}>
            {t('common.cancel')}
          </Button>
          <SubmitButton
            launch={launch}
            view={view}
            stepNumber={flow.steps.length}
            isQuestion={isQuestion}
            isBusy={isBusy}
          />
        </DialogFooter>
      </DialogForm>
    </FormProvider>
  );
}
