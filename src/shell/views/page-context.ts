import { createContext } from 'react';
import type { LaunchSite } from '../actions/launch.ts';

export type PageInfo = LaunchSite['page'] & {
  /** Set when nothing on the page may be changed, to the reason why. */
  lockedBecause?: string;
  /** The page has none of Endcap's additions, so what it does not say must be guessed. */
  isStock?: boolean;
};

export const PageContext = createContext<PageInfo>({ EntityId: '', EntityVersion: 0, title: '' });
