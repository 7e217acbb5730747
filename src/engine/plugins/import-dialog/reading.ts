import * as v from 'valibot';
import { refuse, tryParseJson } from '../../core/index.ts';

const word = v.optional(v.pipe(v.string(), v.maxLength(256)));

export const choicesSchema = v.object({
  columns: v.optional(v.record(v.string(), v.string())),
  currency: word,
  language: word,
  decimalMark: v.optional(v.picklist(['.', ','])),
  dateOrder: v.optional(v.picklist(['day-first', 'month-first'])),
  encoding: word,
  separator: word,
  sheet: word,
});

const readingSchema = v.object({
  fileId: v.string(),
  catalog: word,
  choices: choicesSchema,
  saveAs: word,
  /** Why the form looks as it does, with the name of the saved mapping that it is about. */
  remark: v.optional(v.picklist(['MappingFound', 'MappingPicked', 'AskedAgain'])),
  mapping: word,
});

/** All that has been said about a file so far. The dialog carries it from form to form. */
export type Reading = v.InferOutput<typeof readingSchema>;

export function parseReading(carried: string): Reading {
  const parsed = v.safeParse(readingSchema, tryParseJson(carried));
  if (!parsed.success) throw refuse('invalid', 'importDialog.StartAgain');
  return parsed.output;
}
