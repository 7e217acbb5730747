import { setImmediate as nextTurn } from 'node:timers/promises';
import type { Context, Phrase } from '../../../core/index.ts';
import type { NamedFile, ReadingChoices, Survey } from '../model.ts';
import { cellOf, type Column } from './columns.ts';
import { decideConventions } from './conventions.ts';
import { type Layout, OWN, PLAIN } from './layouts.ts';
import { openSheet, type Sheet } from './sheet.ts';
import { currencyOfKey, setOfTarget, STRUCTURE } from './targets.ts';
import { excerpt } from './words.ts';

const SAMPLES = 3;
const ROWS_SAMPLED = 2000;

function layoutName(layout: Layout): Phrase {
  if (layout === OWN || layout === PLAIN) return { key: `reading.layouts.${layout.name}` };
  return { key: 'reading.layouts.platform', values: { name: layout.name } };
}

function samplesOf({ rows }: Sheet, column: Column): string[] {
  const cells = rows.slice(0, ROWS_SAMPLED).map((row) => cellOf(row, column));
  return [...new Set(cells.filter(Boolean))].slice(0, SAMPLES).map(excerpt);
}

/** Beyond the fixed ones, a file can name inventory sets, and currencies that the shop lacks. */
function targetsOf(ctx: Context, { vocabulary, columns }: Sheet): Survey['targets'] {
  const labels = new Map(STRUCTURE.map((target) => [target, ctx.t(`reading.targets.${target}`)]));
  for (const { key, label } of vocabulary.attributes.values()) labels.set(key, label);
  for (const { target } of columns.filter((column) => column.target && !labels.has(column.target))) {
    const currency = currencyOfKey(target);
    const label = ctx.t(currency ? 'properties.ListPrice' : 'reading.targets.stock');
    labels.set(target, ctx.t('texts.Qualified', { label, qualifier: currency ?? setOfTarget(target) }));
  }
  return [...labels].map(([value, label]) => ({ value, label }));
}

/** How the file would be read with these choices, and what must be answered first. */
export async function surveyFile(ctx: Context, file: NamedFile, choices: ReadingChoices): Promise<Survey> {
  const sheet = await openSheet(ctx, file, choices);
  const { questions } = await decideConventions(ctx, sheet, nextTurn);
  return {
    layout: layoutName(sheet.layout),
    rowCount: sheet.rows.length,
    sheets: sheet.table.sheet === undefined ? [] : [sheet.table.sheet, ...sheet.table.otherSheets],
    columns: sheet.columns.map((column) => ({
      header: column.header,
      samples: samplesOf(sheet, column),
      target: column.target,
    })),
    targets: targetsOf(ctx, sheet),
    questions,
  };
}
