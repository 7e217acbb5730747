import { parse } from 'node:path';
import type { Context, RunProblem } from '../../../core/index.ts';
import { type OutCell, type Row, writeTable } from '../../tabular/index.ts';
import type { NamedFile } from '../model.ts';
import type { Column } from './columns.ts';
import type { Conventions } from './conventions.ts';
import { splitTarget, withTarget } from './headers.ts';
import { type Sheet, spillColumns } from './sheet.ts';

/** What the whole file showed or the user said, and a few of its rows may not. `withCarriedChoices` reads it. */
export function carriedChoices({ choices }: Sheet, { byColumn }: Conventions): string {
  const conventions = [...byColumn.values()];
  const decimalMark = conventions.map((one) => one.decimalMark).find(Boolean);
  const dateOrder = conventions.map((one) => one.dateOrder).find(Boolean);
  const signed = conventions.find(({ currencies }) => (currencies?.size ?? 0) > 1);
  const bySign = conventions.flatMap(({ currencies }) => [...(currencies ?? [])]);
  // A price that is typed in without its sign is in the currency of all the others.
  const isOneCurrency = new Set(bySign.map(([, code]) => code)).size === 1;
  const shown = isOneCurrency ? bySign.find(([sign]) => sign)?.[1] : undefined;
  const currency = signed?.currencies?.get('') ?? shown ?? choices.currency;
  const { language } = choices;
  return [
    decimalMark && `0${decimalMark}5`,
    dateOrder,
    currency && `currency=${currency}`,
    language && `language=${language}`,
  ]
    .filter(Boolean)
    .join(' ');
}

/** A column that was mapped by hand states its target, so that it need not be mapped again. */
function headerOf({ header, columns }: Sheet, { index, target, guessed }: Column): string {
  const name = header.cells[index]?.trim() ?? '';
  const isStated = target !== guessed && columns.some(({ isChosen }) => isChosen);
  return isStated ? withTarget(splitTarget(name).label, target) : name;
}

function problemsByLine(ctx: Context, problems: RunProblem[]): Map<number | undefined, string[]> {
  const byLine = new Map<number | undefined, string[]>();
  for (const { key, values, line, column } of problems) {
    const problem = ctx.t(key, values);
    const text = column ? ctx.t('reading.ProblemInColumn', { column, problem }) : problem;
    byLine.set(line, [...(byLine.get(line) ?? []), text]);
  }
  return byLine;
}

export interface FailedRows {
  fileName: string;
  lines: Set<number>;
  problems: RunProblem[];
  carried: string;
}

export async function writeFailedRows(
  ctx: Context,
  sheet: Sheet,
  { fileName, lines, problems, carried }: FailedRows,
): Promise<NamedFile & { contentType: string }> {
  const spill = spillColumns(sheet);
  const columns = sheet.columns.filter((column) => column.target !== 'problems' && !spill.includes(column));
  const byLine = problemsByLine(ctx, problems);
  const otherRow = ctx.t('reading.FailedWithProduct');
  const cellsOf = (row: Row, wanted: Column[]): OutCell[] =>
    wanted.map(({ index }) => {
      const text = row.cells[index] ?? '';
      return row.typed?.[index] === 'number' ? { number: text } : text;
    });
  function* rows(): Generator<OutCell[]> {
    for (const row of sheet.rows.filter(({ line }) => lines.has(line))) {
      // Cells past the header stay past it, so that the row fails again until it is mended.
      yield [...cellsOf(row, columns), byLine.get(row.line)?.join(' ') ?? otherRow, ...cellsOf(row, spill)];
    }
  }

  const label = ctx.t('reading.targets.problems');
  const header = [...columns.map((column) => headerOf(sheet, column)), carried ? withTarget(label, carried) : label];
  const { format, separator } = sheet.table;
  const written = await writeTable(format, header, rows(), { decimalMark: separator === ';' ? ',' : '.' });
  return { ...written, name: `${ctx.t('reading.FailedRowsFile', { name: parse(fileName).name })}.${format}` };
}
