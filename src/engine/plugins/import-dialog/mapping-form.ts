import { isDeepStrictEqual } from 'node:util';
import {
  choice,
  type Context,
  displayNameOf,
  entityIdOf,
  type Field,
  type Fields,
  findEntity,
  type Form,
  integer,
  languageLabel,
  makePolicy,
  notice,
  plain,
  type Submission,
  tags,
  text,
} from '../../core/index.ts';
import { CATALOG } from '../catalog/index.ts';
import type { ReadingChoices, Survey } from '../spreadsheets/index.ts';
import { withPlaceholder } from './file-form.ts';
import { stagesPolicy } from './model.ts';
import { decodeAnswer, encodeAnswer, questionField, questionsOf } from './questions.ts';
import type { Reading } from './reading.ts';
import { fileNameOf, surveyOf } from './surveys.ts';

export async function catalogLabel(ctx: Context, name: string | undefined): Promise<string> {
  if (name === undefined) return ctx.t('importDialog.CatalogsOfFile');
  const catalog = await findEntity(ctx, entityIdOf(CATALOG, name));
  return catalog ? displayNameOf(ctx, catalog) : ctx.t('importDialog.CatalogToCreate', { name });
}

/** What holds where neither a header nor a cell says otherwise. */
function defaultFields(ctx: Context, { choices }: Reading, { sheets }: Survey): Fields {
  const field = (
    name: 'currency' | 'language' | 'sheet',
    known: string[],
    label: (value: string) => string,
  ): Field<string> => {
    const names = [...new Set([...known, choices[name] ?? []].flat())];
    const list = names.map((value) => ({ Name: encodeAnswer(value), DisplayName: label(value) }));
    return withPlaceholder(choice(list, { label: `importDialog.defaults.${name}` }), ctx.t('importDialog.Automatic'));
  };
  return {
    ...((sheets.length > 1 || choices.sheet) && { sheet: field('sheet', sheets, String) }),
    currency: field('currency', ctx.shop.currencies, String),
    language: field('language', ctx.shop.languages, (tag) => languageLabel(ctx, tag)),
  };
}

function columnRows(survey: Survey): Pick<Form, 'rows' | 'policies'> {
  // A layout may read a column in a way that cannot be chosen for another.
  const named = new Map(survey.targets.map(({ value, label }) => [value, label]));
  for (const { target, header } of survey.columns) if (!named.has(target)) named.set(target, header);
  named.delete('');
  const Targets = [...named].map(([Name, DisplayName]) => ({ Name, DisplayName }));
  const fields = {
    Position: plain({ hidden: true, readOnly: true }),
    Source: plain({ readOnly: true, label: 'importDialog.Column' }),
    Samples: tags({ readOnly: true, label: 'importDialog.Samples' }),
    Target: { ...choice(Targets, { label: 'importDialog.Target' }), uiType: '', policies: [] },
  };
  const values = survey.columns.map(({ header, samples, target }, index) => ({
    ...{ Position: String(index), Source: header, Target: target },
    Samples: samples,
  }));
  return {
    rows: { name: 'Column', fields, values, key: 'Position' },
    policies: [makePolicy('MappingPolicy', { Targets })],
  };
}

export async function mappingForm(ctx: Context, reading: Reading): Promise<Form> {
  const { fileId, catalog, choices, remark, mapping: name = '' } = reading;
  const survey = await surveyOf(ctx, fileId, choices);
  const questions = await questionsOf(ctx, reading);
  const answers = Object.entries(choices).flatMap(([key, value]) =>
    typeof value === 'string' ? [[key, encodeAnswer(value)] as const] : [],
  );
  const { rows, policies = [] } = columnRows(survey);
  return {
    hint: 'Mapping',
    terms: 'ImportFile',
    recap: `${await fileNameOf(ctx, fileId)} → ${await catalogLabel(ctx, catalog)}`,
    fields: {
      Layout: plain({ readOnly: true, label: 'importDialog.Layout' }),
      RowCount: integer({ readOnly: true, label: 'importDialog.Rows' }),
      ...defaultFields(ctx, reading, survey),
      ...Object.fromEntries(questions.map((question) => [question.choice, questionField(ctx, question)])),
      SaveAs: withPlaceholder(
        text({ maxLength: 80, label: 'importDialog.SaveAs' }),
        ctx.t('importDialog.SaveAsExample'),
      ),
    },
    values: {
      ...Object.fromEntries(answers),
      ...{ Layout: ctx.t(survey.layout.key, survey.layout.values), RowCount: survey.rowCount, SaveAs: reading.saveAs },
    },
    rows,
    policies: [
      ...policies,
      stagesPolicy(ctx, 'columns'),
      ...(remark
        ? [
            notice(
              ctx.t(`importDialog.remarks.${remark}`, { name }),
              remark === 'AskedAgain' ? 'Warning' : 'Information',
            ),
          ]
        : []),
    ],
  };
}

/**
 * Keeps only what the user changed, so that a layout goes on reading the other columns in its own way. The form comes
 * back, with a remark, if the answers raise a question or if any column would be read otherwise than it was shown.
 */
export async function readMappingAnswers(ctx: Context, shown: Reading, answers: Submission): Promise<Reading> {
  const { values, changed, rows } = answers;
  const { fileId, catalog } = shown;
  const stated = changed
    .filter((name) => name !== 'SaveAs')
    .map((name) => [name, decodeAnswer(String(values[name])) || undefined] as const);
  const choices: ReadingChoices = { ...shown.choices, ...Object.fromEntries(stated) };
  const corrected = rows
    .filter((row) => row.changed.length > 0)
    .map((row) => [String(row.values.Source), String(row.values.Target)] as const);
  if (corrected.length > 0) choices.columns = { ...choices.columns, ...Object.fromEntries(corrected) };

  const [before, after] = [await surveyOf(ctx, fileId, shown.choices), await surveyOf(ctx, fileId, choices)];
  const meant = before.columns.map(({ header, target }) => [
    header,
    corrected.find(([source]) => source === header)?.[1] ?? target,
  ]);
  const read = after.columns.map(({ header, target }) => [header, target]);
  const isSettled = after.questions.length === 0 && isDeepStrictEqual(meant, read);
  return { fileId, catalog, choices, saveAs: String(values.SaveAs), remark: isSettled ? undefined : 'AskedAgain' };
}
