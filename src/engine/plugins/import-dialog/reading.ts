import * as v from 'valibot';
import { tryParseJson } from '../../../protocol/json.ts';
import { type Context, findOwnFile, refuse } from '../../core/index.ts';
import { type ReadingChoices, type Survey, surveyFile } from '../spreadsheets/index.ts';

const word = v.optional(v.pipe(v.string(), v.maxLength(256)));

const readingSchema = v.object({
  fileId: v.string(),
  catalog: word,
  choices: v.object({
    columns: v.optional(v.record(v.string(), v.string())),
    currency: word,
    language: word,
    decimalMark: v.optional(v.picklist(['.', ','])),
    dateOrder: v.optional(v.picklist(['day-first', 'month-first'])),
    encoding: word,
    separator: word,
    sheet: word,
  }),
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

export async function fileNameOf(ctx: Context, fileId: string): Promise<string> {
  const file = await findOwnFile(ctx, fileId);
  if (!file) throw refuse('invalid', 'files.UploadAgain');
  return file.Name;
}

const SURVEYS_KEPT = 40;
const surveys = new Map<string, Promise<Survey>>();

async function surveyStored(ctx: Context, fileId: string, choices: ReadingChoices): Promise<Survey> {
  const file = await ctx.store.files.find(fileId);
  if (!file) throw refuse('invalid', 'files.UploadAgain');
  return surveyFile(ctx, file, choices);
}

/** Remembered, since each form is built again when it is submitted, and then inside the write transaction. */
export async function surveyOf(ctx: Context, fileId: string, choices: ReadingChoices): Promise<Survey> {
  await fileNameOf(ctx, fileId);
  const stated = Object.entries(choices).filter(([, value]) => value !== undefined);
  const setting = [ctx.shop.name, ctx.language, ctx.locale, ctx.currency];
  const key = JSON.stringify([fileId, setting, stated.sort(([left], [right]) => left.localeCompare(right))]);
  const survey = surveys.get(key) ?? surveyStored(ctx, fileId, choices);
  surveys.delete(key);
  surveys.set(key, survey);
  if (surveys.size > SURVEYS_KEPT) surveys.delete(surveys.keys().next().value ?? '');
  survey.catch(() => surveys.delete(key));
  return survey;
}

export const headersIn = ({ columns }: Survey): string[] => columns.map(({ header }) => header);
