import { type ReactNode, useCallback, useEffect, useState } from 'react';
import { ActionDialog, Rehearsal } from '../actions/action-host.tsx';
import { HtmlDisplay } from '../fields/display/displays.ts';
import { ErrorBoundary } from '../ui/error-boundary.tsx';
import { MenuPopover } from '../ui/menu-button.tsx';
import { onDemand } from '../ui/on-demand.tsx';
import { DiffView, QueueView } from '../views/view-renderers.ts';
import { Palette } from './top-bar.tsx';

export const SignIn = onDemand(async () => (await import('./sign-in.tsx')).SignIn);

// The first page has the network and the processor to itself.
const FORMS_AFTER_MS = 100;
const OTHERS_AFTER_MS = 1200;
/** Keys that are typed before their code is there would be lost. */
const FIRST = [ActionDialog, Palette];
const OTHERS = [MenuPopover, DiffView, QueueView, HtmlDisplay, SignIn];

/** Drawn once the first page is there. It fetches the code that is likely to be needed next. */
export function Preloading(): ReactNode {
  const [isRehearsing, setIsRehearsing] = useState(false);
  const stop = useCallback(() => setIsRehearsing(false), []);
  useEffect(() => {
    const timers = [
      setTimeout(() => FIRST.forEach(({ preload }) => preload()), FORMS_AFTER_MS),
      setTimeout(() => setIsRehearsing(true), FORMS_AFTER_MS),
      setTimeout(() => OTHERS.forEach(({ preload }) => preload()), OTHERS_AFTER_MS),
    ];
    return () => timers.forEach(clearTimeout);
  }, []);
  return <ErrorBoundary fallback={() => null}>{isRehearsing && <Rehearsal onDone={stop} />}</ErrorBoundary>;
}
