export function canonicalLocale(tag: string): string | undefined {
  try {
    return Intl.getCanonicalLocales(tag.trim().replaceAll('_', '-'))[0];
  } catch {
    return undefined;
  }
}

const languageOf = (tag: string): string => tag.toLowerCase().split('-')[0] ?? '';

/** The available tags that can stand in for `wanted`, best first: de-AT is served by de-AT, de, then de-DE. */
export function matchingLanguages(wanted: string, available: readonly string[]): string[] {
  const distance = (tag: string): number => {
    if (tag.toLowerCase() === wanted.toLowerCase()) return 0;
    return tag.includes('-') ? 2 : 1;
  };
  return available
    .filter((tag) => languageOf(tag) === languageOf(wanted))
    .sort((left, right) => distance(left) - distance(right));
}

/** "German", or "English (Australia)" when the region tells it apart from another of `among`. */
export function languageName(tag: string, locale: string, among: readonly string[] = []): string {
  const canonical = canonicalLocale(tag);
  if (!canonical) return tag;
  const shown = matchingLanguages(tag, among).length > 1 ? canonical : languageOf(canonical);
  const name = new Intl.DisplayNames([locale], { type: 'language', languageDisplay: 'standard' }).of(shown) ?? tag;
  return name.charAt(0).toLocaleUpperCase(locale) + name.slice(1);
}
