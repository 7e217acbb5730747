import { createContext, use } from 'react';
import { observable, useObservable } from '../ui/observable.ts';
import type { Launch } from './launch.ts';

export const StartContext = createContext<(launch: Launch) => void>(() => undefined);
/** Told of an action that is likely to be started next. */
export const ExpectContext = createContext<(launch: Launch) => void>(() => undefined);
/** No context, since a context's change has React walk the whole page. */
export const isActionOpen = observable(false);

/** Opens an action's dialog, on its draft if it has one. */
export const useStartAction = (): ((launch: Launch) => void) => use(StartContext);
export const useIsActionOpen = (): boolean => useObservable(isActionOpen);
