import { createContext, use } from 'react';
import type { Launch } from './launch.ts';

export const StartContext = createContext<(launch: Launch) => void>(() => undefined);
/** Told of an action that is likely to be started next. */
export const ExpectContext = createContext<(launch: Launch) => void>(() => undefined);
export const IsOpenContext = createContext(false);

/** Opens an action's dialog, on its draft if it has one. */
export const useStartAction = (): ((launch: Launch) => void) => use(StartContext);
export const useIsActionOpen = (): boolean => use(IsOpenContext);
