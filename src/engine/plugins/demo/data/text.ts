/** The translations in this folder are model-written. An empty one is missing. */
export type Text = readonly [en: string, de: string, fr: string, ja: string];

export const TEXT_LANGUAGES = ['en', 'de', 'fr', 'ja'] as const;

export function joinTexts(sentences: Text[]): Text {
  const inColumn = (column: number): string[] => sentences.map((sentence) => sentence[column] ?? '');
  return [inColumn(0).join(' '), inColumn(1).join(' '), inColumn(2).join(' '), inColumn(3).join('')];
}
