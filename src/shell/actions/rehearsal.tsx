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
    ...{ Name: String(index), OriginalType: index % 3 ? text : decimal, Value: '1' },
  })),
});
const flow = reduceFlow(NEW_FLOW, { type: 'loaded', view });
const ignore = (): void => undefined;
const controls = { flow, submit: ignore, back: ignore, compare: ignore, acceptMerge: ignore, restart: ignore };

/** Draws a form once, outside the document. Code that has never run takes nearly twice as long over the first real one. */
export function Rehearsal({ onDone }: { onDone: () => void }): ReactNode {
  const { scope } = useClient();
  const [stage] = useState(() => document.createElement('div'));
  useEffect(onDone, [onDone]);
  const launch = { name: '', title: '', subject: '', request: {}, scope, isMultiStep: false, isDanger: false };
  return flow.steps.map((step, index) =>
    createPortal(<StepForm {...{ launch, step, controls }} onEdits={ignore} onCancel={ignore} />, stage, index),
  );
}
