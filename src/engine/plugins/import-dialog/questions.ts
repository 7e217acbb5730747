import { choice, type Context, type Field, makePolicy } from '../../core/index.ts';
import type { Question } from '../spreadsheets/index.ts';
import type { Reading } from './reading.ts';
import { surveyOf } from './surveys.ts';

const MOST_CARDS = 4;

/** The open questions, and those that the file itself raises, whose answers can still be changed. */
export async function questionsOf(ctx: Context, { fileId, choices }: Reading): Promise<Question[]> {
  const { questions: open } = await surveyOf(ctx, fileId, choices);
  const { questions: first } = await surveyOf(ctx, fileId, {});
  const all = [...first.filter((question) => choices[question.choice] !== undefined), ...open];
  return [...new Map(all.map((question) => [question.choice, question])).values()];
}

export function questionField(ctx: Context, { choice: name, cause, answers }: Question): Field<string> {
  const Choices = answers.map(({ value, label }) => ({
    Name: encodeAnswer(value),
    DisplayName: ctx.t(label.key, label.values),
  }));
  const { policies = [], ...field } = choice(Choices, { required: true, label: `importDialog.questions.${name}` });
  const cards = answers.length <= MOST_CARDS ? [makePolicy('ChoiceDetailsPolicy', { Choices })] : [];
  return {
    ...field,
    policies: [...policies, ...cards, makePolicy('HelpPolicy', { Text: ctx.t(cause.key, cause.values) })],
  };
}

/** An answer may be a tab, which a form would take for no answer. */
export const encodeAnswer = (value: string): string => value.replace(/[\s%]/g, encodeURIComponent);
export const decodeAnswer = decodeURIComponent;
