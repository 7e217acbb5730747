import { Formats, type Money, type TermValues } from '../../../core/index.ts';
import type { Pricing } from '../../catalog/index.ts';

const AUDIT_FORMATS = new Formats('en-US', 'UTC');

export const auditPrice = (price: Money): string => AUDIT_FORMATS.money(price);

export interface Step {
  /** `Target<=Source`. */
  head: string;
  facts?: Record<string, string>;
  /** Under `pricing.reasons`. */
  term: string;
  values?: TermValues;
  isWarning?: boolean;
}

/** Both sides of a variant's head name the variation. */
export function headFor({ variant }: Pricing, target: string, source: string): string {
  return variant ? `Variation.${target}<=Variation.${source}` : `${target}<=${source}`;
}

export function explain({ reasons, variant }: Pricing, { head, facts, term, values, isWarning }: Step): void {
  const pairs = Object.entries({ ...facts, ...(variant && { Variation: variant.Id }) });
  const audit = `${head}: ${pairs.map(([key, value]) => `${key}=${value}`).join('|')}`;
  reasons.push({ audit, phrase: { key: `pricing.reasons.${term}`, values }, isWarning });
}
