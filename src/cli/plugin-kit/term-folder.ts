import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { canonicalLocale } from '../../protocol/language.ts';
import { type Plugin, refuse } from '../../engine/core/index.ts';
import { readTermFile, type Terms } from '../../engine/core/terms.ts';

/** Adds a plugin's `<tag>.json` and `<tag>/*.json` files to the terms. */
export function addTermFolder(terms: Terms, { name, locales }: Plugin): void {
  if (!locales) return;
  try {
    const folder = typeof locales === 'string' ? locales : fileURLToPath(locales.href);
    for (const file of readdirSync(folder, { recursive: true, encoding: 'utf8' }).sort()) {
      const locale = file.endsWith('.json') && canonicalLocale(file.split(/[/\\.]/)[0] ?? '');
      if (locale) terms.add(locale, readTermFile(join(folder, file)));
    }
  } catch (error) {
    throw refuse('failed', 'startUp.BadLocales', { plugin: name, reason: (error as Error).message });
  }
}
