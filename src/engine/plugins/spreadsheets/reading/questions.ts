import { type Context, type Phrase, Refusal } from '../../../core/index.ts';
import { currencyChoice } from '../../catalog/index.ts';
import type { Question } from '../model.ts';

/** A cell that can be read in several ways. */
export type Example = { column: string; line: number; value: string };

/** A file is not read while it can be read in several ways. */
export class OpenQuestions extends Refusal {
  constructor(readonly questions: Question[]) {
    super(
      'invalid',
      questions.map(({ cause }) => cause),
    );
  }
}

const phrase = (name: string, values?: Phrase['values']): Phrase => ({ key: `reading.questions.${name}`, values });

export const decimalQuestion = (example: Example): Question => ({
  choice: 'decimalMark',
  cause: phrase('DecimalMark', example),
  answers: [
    { value: '.', label: phrase('DecimalPoint') },
    { value: ',', label: phrase('DecimalComma') },
  ],
});

export const dateQuestion = (example: Example): Question => ({
  choice: 'dateOrder',
  cause: phrase('DateOrder', example),
  answers: [
    { value: 'day-first', label: phrase('DayFirst') },
    { value: 'month-first', label: phrase('MonthFirst') },
  ],
});

export const currencyQuestion = (ctx: Context, example: Example, candidates: string[]): Question => ({
  choice: 'currency',
  cause: phrase('Currency', example),
  answers: candidates.map((value) => ({
    value,
    label: phrase('CurrencyAnswer', { name: currencyChoice(ctx, value).DisplayName }),
  })),
});

export const encodingQuestion = (possible: { encoding: string; sample: string }[]): Question => ({
  choice: 'encoding',
  cause: phrase('Encoding'),
  answers: possible.map(({ encoding, sample }) => ({
    value: encoding,
    label: phrase('EncodingAnswer', { encoding, sample }),
  })),
});
