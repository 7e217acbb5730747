import { createHash } from 'node:crypto';
import { type Context, type Entity } from '../../core/index.ts';
import { newRecord, type Place, setOrderTerms } from '../inventory/index.ts';

const DAY = 24 * 60 * 60 * 1000;

/** The daypack that the manual shows. */
const FIXED: Record<string, number> = { 'PK2028-SL-S': 1240, 'PK2028-SL-L': 86, 'PK2028-MO-S': 0, 'PK2028-MO-L': 12 };

/** A number below 1,000 that is the same for a text on every start. */
export const diceFor = (text: string): number => createHash('md5').update(text).digest().readUInt32BE() % 1000;

function inDays({ now }: Context, days: number): string {
  const date = new Date(now.getTime() + days * DAY);
  date.setUTCHours(12, 0, 0, 0);
  return date.toISOString();
}

/** What is not live yet is on preorder. Of the rest, about 3 in 100 are sold out and 3 on backorder. */
export function warehouseRecord(ctx: Context, place: Place, isLive: boolean): Entity {
  const record = newRecord(ctx, place);
  const dice = diceFor(record.Id);
  const terms = { isAllowed: true, ordered: dice % 17 };
  if (Object.hasOwn(FIXED, place.variantId)) record.Quantity = FIXED[place.variantId];
  else if (!isLive || dice < 15)
    setOrderTerms(record, 'Preorder', { ...terms, date: inDays(ctx, 30 + (dice % 30)), limit: 200 });
  else if (dice < 45) setOrderTerms(record, 'Backorder', { ...terms, date: inDays(ctx, 7 + (dice % 14)), limit: 50 });
  else if (dice >= 75) record.Quantity = 8 + (dice % 230);
  return record;
}

export function storeRecord(ctx: Context, place: Place): Entity {
  const record = newRecord(ctx, place);
  return { ...record, Quantity: diceFor(record.Id) % 13 };
}
