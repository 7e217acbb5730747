import { startAuth } from '../client/auth/start-auth.ts';
import { browser } from '../client/browser.ts';
import { loadConfig } from '../client/load-config.ts';
import { Connection } from '../../protocol/client/connection.ts';
import { createQueryClient } from '../client/queries.ts';
import { startCustomRenderers } from '../custom/custom-renderers.ts';
import { loadPreferences, localeOf } from '../locale/preferences.ts';
import { startTexts, switchTexts } from '../locale/texts.ts';
import type { Shell } from '../shell-context.ts';

/** Everything that must be known before the first paint: texts, configuration and who is signed in. */
export async function startShell(): Promise<Shell> {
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
    const custom = startCustomRenderers(config);
    const auth = await startAuth(config, locale);
    return {
      connection: new Connection(config, auth, browser),
      auth,
      preferences,
      custom,
      queries: createQueryClient(),
    };
  } finally {
    // A failure is told in the user's language too.
    await texts;
  }
}
