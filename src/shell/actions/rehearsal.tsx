import { type ReactNode, useEffect, useState } from 'react';
import { createPortal } from 'react-dom';
import { readView } from '../../protocol/client/received.ts';
import { ORIGINAL_TYPES } from '../../protocol/values.ts';
import { useClient } from '../shell-context.ts';
import { NEW_FLOW, reduceFlow } from './flow.ts';
import { StepForm } from './step-form.tsx';

const FIELDS = 24;
const { text, decimal } = ORIGINAL_TYPES;
const view = readView({
  Properties: Array.from({ length: FIELDS }, (_, index) => ({
    Name: String(index),
    OriginalType: index % 3 ? text : decimal,
    Value: '1',
  })),
});
const flow = reduceFlow(NEW_FLOW, { type: 'loaded', view });
const ignore = (): void => undefined;
const controls = { flow, submit: ignore, back: ignore, compare: ignore, acceptMerge: ignore, restart: ignore };

/** The stage is in the document only for the moment of its layout, and events on it reach nothing else. */
function playThrough(stage: HTMLElement): void {
  stage.style.cssText = 'position: fixed; top: 0; width: 600px; visibility: hidden';
  document.body.append(stage);
  stage.getBoundingClientRect();
  stage.remove();
  const input = stage.querySelector('input');
  const bubbling = { bubbles: true };
  for (const type of ['pointermove', 'pointerdown', 'pointerup', 'click'])
    input?.dispatchEvent(new PointerEvent(type, bubbling));
  input?.dispatchEvent(new FocusEvent('focusin', bubbling));
  for (const key of '23456789') {
    input?.dispatchEvent(new KeyboardEvent('keydown', { ...bubbling, key }));
    input?.setRangeText(key);
    input?.dispatchEvent(new InputEvent('input', bubbling));
  }
}

/** Draws a form once, unseen, and types in it. Code that has never run takes nearly twice as long over the first real one. */
export function Rehearsal({ onDone }: { onDone: () => void }): ReactNode {
  const { scope } = useClient();
  const [stage] = useState(() => document.createElement('div'));
  useEffect(() => {
    // Outside the effect, so that React draws after each event, as it does for a user.
    const timer = setTimeout(() => {
      playThrough(stage);
      onDone();
    });
    return () => clearTimeout(timer);
  }, [stage, onDone]);
  const launch = { name: '', title: '', subject: '', request: {}, scope, isMultiStep: false, isDanger: false };
  return flow.steps.map((step, index) =>
    createPortal(<StepForm {...{ launch, step, controls }} onEdits={ignore} onCancel={ignore} />, stage, index),
  );
}
