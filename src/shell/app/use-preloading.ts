import { useEffect } from 'react';
import { ActionDialog } from '../actions/action-host.tsx';
import { MenuPopover } from '../ui/menu-button.tsx';
import { onDemand } from '../ui/on-demand.tsx';
import { DiffView } from '../views/view-renderers.ts';
import { Palette } from './top-bar.tsx';

export const SignIn = onDemand(async () => (await import('./sign-in.tsx')).SignIn);

/** In milliseconds after the first page, which has the network and the processor to itself. */
const WAVES = [
  { delay: 100, parts: [ActionDialog] },
  { delay: 1200, parts: [MenuPopover, Palette, DiffView, SignIn] },
];

/** Fetches the code that is likely to be needed next. */
export function usePreloading(isPageThere: boolean): void {
  useEffect(() => {
    if (!isPageThere) return;
    const timers = WAVES.map(({ delay, parts }) => setTimeout(() => parts.forEach(({ preload }) => preload()), delay));
    return () => timers.forEach(clearTimeout);
  }, [isPageThere]);
}
