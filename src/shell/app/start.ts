import type { QueryClient } from '@tanstack/react-query';
import { startAuth } from '../client/auth/start-auth.ts';
import { browser } from '../client/browser.ts';
import { loadConfig } from '../client/load-config.ts';
import { Connection, type Credentials } from '../../protocol/client/connection.ts';
import type { EngineClient } from '../../protocol/client/engine-client.ts';
import { parsePagePath } from '../../protocol/paths.ts';
import { createQueryClient, navigationQuery, pageQuery, toolListQuery } from '../client/queries.ts';
import { loadPreferences, localeOf } from '../locale/preferences.ts';
import { startTexts, switchTexts } from '../locale/texts.ts';
import { clientFor, type Shell } from '../shell-context.ts';
import { lastHomePath } from './home-path.ts';

const BY_COOKIE: Credentials = { accessToken: () => Promise.resolve(undefined), expire: () => undefined };

function askForFirstPage(queries: QueryClient, client: EngineClient): void {
  const address = parsePagePath(location.pathname) ?? parsePagePath(lastHomePath());
  if (address) void queries.prefetchQuery(pageQuery(client, address));
  void queries.prefetchQuery(navigationQuery(client));
  for (const name of ['Environments', 'Languages'] as const) void queries.prefetchQuery(toolListQuery(client, name));
}

/** Everything that must be known before the first paint: texts, configuration and who is signed in. */
export async function startShell(): Promise<Omit<Shell, 'custom'>> {
  const preferences = loadPreferences();
  const locale = (): string => localeOf(preferences.get());
  const applyTheme = (): void => void (document.documentElement.dataset.theme = preferences.get().theme);
  applyTheme();
  preferences.subscribe(applyTheme);

  startTexts();
  const texts = switchTexts(locale());
  try {
    const config = await loadConfig();
    // What was chosen in the Business Tools on this host carries over.
    const { language, environment } = preferences.get();
    preferences.set({
      ...preferences.get(),
      language: language || (browser.cookie(config.LanguageCookieName) ?? ''),
      environment: environment || (browser.cookie(config.EnvironmentCookieName) ?? ''),
    });
    const queries = createQueryClient();
    // This cookie comes and goes with a sign-in, so the page need not wait to hear whose it is.
    const isAsked = config.SignIn === 'local' && Boolean(browser.cookie(config.AntiForgeryCookieName));
    if (isAsked)
      askForFirstPage(queries, clientFor({ connection: new Connection(config, BY_COOKIE, browser), preferences }));
    const signingIn = startAuth(config, locale);
    // The first formatter takes as long as an answer does, so it is made while the answers are on their way.
    setTimeout(() => new Intl.DateTimeFormat(locale()));
    const auth = await signingIn;
    const connection = new Connection(config, auth, browser);
    if (auth.state.get().status !== 'signedIn') queries.clear();
    else if (!isAsked) askForFirstPage(queries, clientFor({ connection, preferences }));
    return { connection, auth, preferences, queries };
  } finally {
    // A failure is told in the user's language too.
    await texts;
  }
}
