import i18next from 'i18next';
import { initReactI18next } from 'react-i18next';
import english from '../../../locales/en/shell.json';
import { matchingLanguages } from '../../protocol/language.ts';
import { inlinedFile } from '../client/inlined.ts';

declare module 'i18next' {
  interface CustomTypeOptions {
    resources: { translation: typeof english };
  }
}

async function fetchJson(path: string): Promise<unknown> {
  try {
    const response = await fetch(path, { signal: AbortSignal.timeout(10_000) });
    return response.ok ? await response.json() : undefined;
  } catch {
    // English is built in, so a missing translation costs only its words.
    return undefined;
  }
}

/** The folders under `locales/`, read at run time so that a new one needs no rebuild. */
export async function translatedLocales(): Promise<string[]> {
  const index = inlinedFile('locales/index.json') ?? (await fetchJson('locales/index.json'));
  return Array.isArray(index) ? index.map(String) : ['en'];
}

export function startTexts(): void {
  void i18next.use(initReactI18next).init({
    lng: 'en',
    resources: { en: { translation: english } },
    initAsync: false,
    nsSeparator: false,
    interpolation: { escapeValue: false },
  });
}

/** Words come from the nearest translation; numbers and dates are formatted for `locale` itself. */
export async function switchTexts(locale: string): Promise<void> {
  const folders = matchingLanguages(locale, locale === 'en' ? [] : await translatedLocales());
  const missing = folders.filter((folder) => !i18next.hasResourceBundle(folder, 'translation'));
  await Promise.all(
    missing.map(async (folder) => {
      const texts = await fetchJson(`locales/${folder}/shell.json`);
      if (texts) i18next.addResourceBundle(folder, 'translation', texts);
    }),
  );
  i18next.options.fallbackLng = [...folders, 'en'];
  await i18next.changeLanguage(locale);
  document.documentElement.lang = folders[0] ?? 'en';
}
