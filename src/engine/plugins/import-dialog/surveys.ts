import { type Context, findOwnFile, refuse, type StoredFile } from '../../core/index.ts';
import { type ReadingChoices, type Survey, surveyFile } from '../spreadsheets/index.ts';

const FINDINGS_KEPT = 60;
const findings = new Map<string, Promise<unknown>>();

export async function fileNameOf(ctx: Context, fileId: string): Promise<string> {
  const file = await findOwnFile(ctx, fileId);
  if (!file) throw refuse('invalid', 'files.UploadAgain');
  return file.Name;
}

/** Each form is built again when it is submitted, and then inside the write transaction, where no file may be parsed. */
async function remembered<Finding>(
  ctx: Context,
  fileId: string,
  question: unknown,
  read: (file: StoredFile) => Promise<Finding>,
): Promise<Finding> {
  await fileNameOf(ctx, fileId);
  const key = JSON.stringify([fileId, question]);
  const find = async (): Promise<Finding> => {
    const file = await ctx.store.files.find(fileId);
    if (!file) throw refuse('invalid', 'files.UploadAgain');
    return read(file);
  };
  const finding = (findings.get(key) as Promise<Finding> | undefined) ?? find();
  // A map keeps the order of insertion, so the first key is the one that was used longest ago.
  findings.delete(key);
  findings.set(key, finding);
  if (findings.size > FINDINGS_KEPT) findings.delete(findings.keys().next().value ?? '');
  finding.catch(() => findings.delete(key));
  return finding;
}

export function surveyOf(ctx: Context, fileId: string, choices: ReadingChoices): Promise<Survey> {
  const stated = Object.entries(choices).filter(([, value]) => value !== undefined);
  stated.sort(([left], [right]) => left.localeCompare(right));
  const question = [ctx.shop.name, ctx.language, ctx.locale, ctx.currency, stated];
  return remembered(ctx, fileId, question, (file) => surveyFile(ctx, file, choices));
}

export const headersIn = ({ columns }: Survey): string[] => columns.map(({ header }) => header);
