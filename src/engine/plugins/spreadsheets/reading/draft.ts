import { VARIANT } from '../../catalog/index.ts';
import type { Attribute, Entry, Product, SourceValue } from '../model.ts';
import { jsonTexts } from './lists.ts';

export type Facts = Pick<Entry, 'values' | 'images' | 'stock'>;

/** What one row says, before it joins the other rows of its product. */
export class Draft {
  readonly product: Facts = { values: {} };
  /** The variant's, or the product's again on a row that is about no variant. */
  readonly own: Facts;
  readonly places: Product['places'] = [];

  constructor(isVariant: boolean) {
    this.own = isVariant ? { values: {} } : this.product;
  }

  /** What variants do not have, such as a brand, is the product's whichever row says it. */
  holderOf(attribute: Attribute, wanted: Facts): Facts {
    return attribute.pages.includes(VARIANT) ? wanted : this.product;
  }
}

/** Joins the lists that several columns give. */
export function addToList(facts: Facts, key: string, value: SourceValue): void {
  const known = facts.values[key];
  const [before, added] = [known && jsonTexts(known.text), known && jsonTexts(value.text)];
  facts.values[key] =
    known && before && added ? { ...known, text: JSON.stringify([...new Set([...before, ...added])]) } : value;
}

export interface Conflict {
  kept: SourceValue;
  other: SourceValue;
}

export function conflictsOf(entry: Facts | undefined, facts: Facts): Conflict[] {
  const between = (known: Facts['stock'] = {}, added: Facts['stock'] = {}): Conflict[] =>
    Object.entries(known).flatMap(([key, kept]) => {
      const other = Object.hasOwn(added, key) ? added[key] : undefined;
      return other && other.text !== kept.text ? [{ kept, other }] : [];
    });
  return entry ? [...between(entry.values, facts.values), ...between(entry.stock, facts.stock)] : [];
}

/** What the entry has already stays. */
export function merge(entry: Facts, { values, stock, images }: Facts): void {
  entry.values = Object.assign(values, entry.values);
  if (stock) entry.stock = { ...stock, ...entry.stock };
  for (const image of images ?? []) (entry.images ??= []).push(image);
}
