import type { Holder } from '../../store/documents.ts';
import type { Context } from '../context.ts';
import type { Fact } from '../entities/changes.ts';
import { textIn } from '../entities/translations.ts';
import { labelTerm } from '../fields/field.ts';
import { languageLabel } from '../views/tools.ts';
import { findStorage, type Section, storedName } from './section.ts';

export function sectionFacts(ctx: Context, section: Section, holder: Holder): Fact[] {
  const storage = findStorage(section, holder);
  const facts: Fact[] = [];
  for (const [name, field] of Object.entries(section.fields)) {
    const stored = storedName(section, name);
    const [key, label] = [`${section.name}.${stored}`, labelTerm(name, field)];
    if (!field.translatable) {
      facts.push({ key, label, field, value: storage?.[stored] });
      continue;
    }
    for (const [index, language] of ctx.shop.languages.entries()) {
      const value = textIn(ctx, storage, stored, language);
      const qualifier = value && index > 0 ? languageLabel(ctx, language) : undefined;
      if (value) facts.push({ key: `${key}.${language}`, label, field, qualifier, value });
    }
  }
  return facts;
}
