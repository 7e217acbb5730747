import { isTimeZone } from '../../protocol/formats.ts';
import { isRecord } from '../../protocol/json.ts';
import { canonicalLocale } from '../../protocol/language.ts';
import type { Observable } from '../ui/observable.ts';
import { storedObservable } from '../ui/storage.ts';

export const THEMES = ['system', 'light', 'dark'] as const;

/** What the user chose in this browser. '' follows the browser, or the configuration. */
export interface Preferences {
  /** The language of the interface, and the way numbers and dates are written. */
  locale: string;
  timeZone: string;
  /** The language of content. */
  language: string;
  environment: string;
  theme: (typeof THEMES)[number];
  /** Shortcuts of a single key, which speech input can set off by accident. */
  singleKeys: boolean;
  /** Offers the JSON behind each view and form. */
  developer: boolean;
}

export function loadPreferences(): Observable<Preferences> {
  return storedObservable('endcap.preferences', (stored) => {
    const text = (key: keyof Preferences): string =>
      isRecord(stored) && typeof stored[key] === 'string' ? stored[key] : '';
    return {
      locale: canonicalLocale(text('locale')) ?? '',
      timeZone: text('timeZone') && isTimeZone(text('timeZone')) ? text('timeZone') : '',
      language: text('language'),
      environment: text('environment'),
      theme: THEMES.find((theme) => theme === text('theme')) ?? 'system',
      singleKeys: !isRecord(stored) || stored.singleKeys !== false,
      developer: isRecord(stored) && stored.developer === true,
    };
  });
}

export const localeOf = ({ locale }: Pick<Preferences, 'locale'>): string =>
  locale || (canonicalLocale(navigator.language) ?? 'en');

/** `Temporal` answers at once, where a page's first `Intl` formatter takes long. */
const { Temporal } = globalThis as { Temporal?: { Now: { timeZoneId: () => string } } };

export const timeZoneOf = ({ timeZone }: Pick<Preferences, 'timeZone'>): string =>
  timeZone || Temporal?.Now.timeZoneId() || new Intl.DateTimeFormat().resolvedOptions().timeZone;
