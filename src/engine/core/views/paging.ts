import type { SubmittedView } from '../../../protocol/schemas.ts';
import type { ViewProperty } from '../../../protocol/types.ts';
import { findProperty } from '../../../protocol/views.ts';
import type { Page, Range } from '../../store/documents.ts';
import type { Context } from '../context.ts';
import { toProperties } from '../fields/field.ts';
import { integer } from '../fields/number-fields.ts';
import { plain } from '../fields/text-fields.ts';
import { refuseValue } from '../refusal.ts';

export const FIRST_PAGE: Range = { skip: 0, top: 10 };
const MAX_PAGE_SIZE = 1000;
const PAGE_SIZES = [5, 10, 25, 100, MAX_PAGE_SIZE];

export function submittedText(view: SubmittedView, name: string): string {
  return findProperty(view, name)?.Value ?? '';
}

export function readCount(name: string, text: string, fallback: number, min: number, max: number): number {
  const count = text.trim() === '' ? fallback : Number(text);
  if (Number.isInteger(count) && count >= min && count <= max) return count;
  throw refuseValue(name, 'values.NotInRange', { label: name, min, max });
}

export function readRange(skip: string, top: string): Range {
  return {
    skip: readCount('Skip', skip, FIRST_PAGE.skip, 0, 2 ** 31 - 1),
    top: readCount('Top', top, FIRST_PAGE.top, 1, MAX_PAGE_SIZE),
  };
}

/** With `hasMore`, the count is sent as `CountAbove`, so that no client takes it for the whole. */
export function pagingProperties(ctx: Context, { skip, top }: Range, count?: number, hasMore = false): ViewProperty[] {
  const countName = hasMore ? 'CountAbove' : 'Count';
  const fields = {
    Skip: integer({ hidden: true }),
    Top: integer({ hidden: true }),
    TopOptions: plain({ hidden: true, readOnly: true }),
    ...(count !== undefined && { [countName]: integer({ hidden: true, readOnly: true }) }),
  };
  return toProperties(ctx, fields, {
    Skip: skip,
    Top: top,
    TopOptions: JSON.stringify(PAGE_SIZES),
    [countName]: count,
  });
}

/** One page of a list that is already in memory. */
export function pageOf<Item>(items: Item[], { skip, top }: Range): Page<Item> {
  return { items: items.slice(skip, skip + top), count: items.length };
}
