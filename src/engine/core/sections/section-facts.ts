import type { Holder } from '../../store/documents.ts';
import type { Context } from '../context.ts';
import type { Fact } from '../entities/changes.ts';
import { textIn } from '../entities/translations.ts';
import { labelTerm } from '../fields/field.ts';
import { languageLabel } from '../views/tools.ts';
import { findStorage, type Section, storedName } from './section.ts';

export function sectionFacts(ctx: Context, section: Section, holder: Holder): Fact[] {
  const storage = findStorage(section, holder);
  return Object.entries(section.fields).flatMap(([name, field]): Fact[] => {
    const key = storedName(section, name);
    const fact = { key: `${section.name}.${key}`, label: labelTerm(name, field), field };
    if (!field.translatable) return [{ ...fact, value: storage?.[key] }];
    return ctx.shop.languages.flatMap((language, index) => {
      const value = textIn(ctx, storage, key, language);
      const qualifier = value && index > 0 ? languageLabel(ctx, language) : undefined;
      return value ? { ...fact, key: `${fact.key}.${language}`, qualifier, value } : [];
    });
  });
}
