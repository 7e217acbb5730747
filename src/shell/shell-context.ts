import type { QueryClient } from '@tanstack/react-query';
import { createContext, use, useMemo } from 'react';
import type { Auth } from './client/auth/auth.ts';
import type { Connection } from '../protocol/client/connection.ts';
import { EngineClient } from '../protocol/client/engine-client.ts';
import { Formats } from '../protocol/formats.ts';
import type { CustomRenderers } from './custom/custom-renderers.ts';
import { localeOf, type Preferences, timeZoneOf } from './locale/preferences.ts';
import { type Observable, useObservable } from './ui/observable.ts';

/** What start-up makes once, for the whole app. */
export interface Shell {
  connection: Connection;
  auth: Auth;
  queries: QueryClient;
  preferences: Observable<Preferences>;
  /** Settled before any page is drawn. */
  custom: Observable<CustomRenderers | undefined>;
}

export const ShellContext = createContext<Shell | undefined>(undefined);

/** Set inside a dialog, which keeps the language and environment that it was opened in. */
export const ClientContext = createContext<EngineClient | undefined>(undefined);

export const FormatsContext = createContext(new Formats('en', 'UTC'));

export function useShell(): Shell {
  const shell = use(ShellContext);
  if (!shell) throw new Error('This component must be inside <App>');
  return shell;
}

export function useClient(): EngineClient {
  const client = use(ClientContext);
  if (!client) throw new Error('This component must be inside <App>');
  return client;
}

export function useFormats(): Formats {
  return use(FormatsContext);
}

export function clientFor({ connection, preferences }: Pick<Shell, 'connection' | 'preferences'>): EngineClient {
  const { environment, language, locale, timeZone } = preferences.get();
  const { EnvironmentName, Language } = connection.config;
  return new EngineClient(connection, {
    environment: environment || EnvironmentName,
    language: language || Language,
    locale: localeOf({ locale }),
    timeZone: timeZoneOf({ timeZone }),
  });
}

export function usePreferences(): [Preferences, (changes: Partial<Preferences>) => void] {
  const { preferences } = useShell();
  return [useObservable(preferences), (changes) => preferences.set({ ...preferences.get(), ...changes })];
}

export function useChosenFormats(): Formats {
  const [{ locale, timeZone }] = usePreferences();
  return useMemo(() => new Formats(localeOf({ locale }), timeZoneOf({ timeZone })), [locale, timeZone]);
}

/** The start of every storage key that belongs to this user on this engine. */
export function userKey({ connection, auth }: Shell, name: string): string {
  return `endcap.${name}.${JSON.stringify([connection.config.ProxiedEngine || connection.config.EngineUri, auth.state.get().userName])}`;
}
