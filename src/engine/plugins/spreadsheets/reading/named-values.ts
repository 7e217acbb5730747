import { InvalidValue } from '../../../core/index.ts';
import type { Attribute } from '../model.ts';
import { type Cell, readValue } from './cells.ts';
import { addToList, type Draft, type Facts } from './draft.ts';
import { readHeader } from './headers.ts';
import { trimmed } from './lists.ts';
import type { NamedValue } from './options.ts';
import type { Sheet } from './sheet.ts';
import { KEYS, UNIT_KEYS } from './targets.ts';
import { remembering } from './words.ts';

/** Puts values that carry their own names, such as options, into the declared fields of those names. */
export class NamedValueReader {
  private readonly targetOf: (name: string) => string | undefined;

  constructor(
    private readonly sheet: Sheet,
    private readonly timeZone: string,
  ) {
    this.targetOf = remembering((name) => readHeader(sheet.vocabulary, name)?.target);
  }

  /** An option called "Title" or "Price" is not the product's name or price. */
  private attributeOf(name: string): Attribute | undefined {
    const attribute = this.sheet.vocabulary.attributes.get(this.targetOf(name) ?? '');
    return attribute?.currency || /^Details(@.+)?\.(Display)?Name$/.test(attribute?.key ?? '') ? undefined : attribute;
  }

  /** False if there is no such field, or it cannot take the value. */
  put(draft: Draft, wanted: Facts, { name, value, line, column }: NamedValue, language: string | undefined): boolean {
    const attribute = this.attributeOf(name);
    if (!attribute) return false;
    const { layout, vocabulary, choices } = this.sheet;
    const convention = { decimalMark: choices.decimalMark, dateOrder: choices.dateOrder };
    const cell: Cell = { text: value, isExactNumber: false, convention, layout, timeZone: this.timeZone };
    const [facts, key] = [draft.holderOf(attribute, wanted), vocabulary.keyIn(attribute.key, language)];
    try {
      const { text, unit } = readValue(attribute, cell);
      if ((facts.values[key]?.text ?? text) !== text) return false;
      facts.values[key] = { text, line, column };
      if (unit) facts.values[UNIT_KEYS[key] ?? ''] = { text: unit, line, column };
      return true;
    } catch (error) {
      if (error instanceof InvalidValue) return false;
      throw error;
    }
  }

  /** Reads `category:Lamps|brand:Acme|mood:calm`. What has no field becomes a tag. */
  putFacets(draft: Draft, facts: Facts, { value: cell, line, column }: NamedValue, language: string | undefined): void {
    for (const facet of trimmed(cell.split('|'))) {
      const [name = '', ...rest] = facet.split(':');
      const value = rest.join(':').trim();
      if (value && this.targetOf(name) === 'categories') draft.places.push({ catalog: '', path: [value] });
      else if (!value || !this.put(draft, facts, { name, value, line, column }, language)) {
        addToList(facts, KEYS.tags, { text: JSON.stringify([facet]), line, column });
      }
    }
  }
}
