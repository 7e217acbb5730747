import { setImmediate as nextTurn } from 'node:timers/promises';
import { type Context, refuse, type RunProblem } from '../../../core/index.ts';
import type { NamedFile, Product, ProductFile, ReadingChoices } from '../model.ts';
import { Assembler } from './assembler.ts';
import { decideConventions } from './conventions.ts';
import { carriedChoices, writeFailedRows } from './failed-rows.ts';
import { combinationLister, groupById, variantNamer } from './families.ts';
import { fillDown } from './options.ts';
import { productPacker } from './packing.ts';
import { groupByParent, hasParents } from './parents.ts';
import { OpenQuestions } from './questions.ts';
import { Report } from './report.ts';
import { takeLanguages } from './row-languages.ts';
import { RowReader } from './row-reader.ts';
import { type Advance, keyColumns, openSheet, type Sheet, spillColumns } from './sheet.ts';
import { matchStored, nameAfterVariants } from './stored-items.ts';
import { excerpt } from './words.ts';

const ROWS_PER_TURN = 1000;
const MOST_UNUSED = 1000;

const byLine = (left: RunProblem, right: RunProblem): number => (left.line ?? 0) - (right.line ?? 0);

function reportSkipped(sheet: Sheet, report: Report): void {
  const { table, notes, columns, choices } = sheet;
  const spill = spillColumns(sheet);
  for (const column of columns) if (!column.target && !spill.includes(column)) report.unused.add(column.header);
  for (const { line, cells } of notes) {
    report.warn('NoteRow', { line }, { value: excerpt(cells.find((cell) => cell.trim())?.trim() ?? '') });
  }
  if (table.otherSheets.length > 0 && !choices.sheet) {
    report.warn('OtherSheets', {}, { sheet: table.sheet ?? '', sheets: table.otherSheets });
  }
}

/** The table is not kept, since it takes as much memory as the products: failed rows are read from the file again. */
function rowsAsFileOf(
  file: NamedFile,
  choices: ReadingChoices,
  carried: string,
  families: number[][],
): ProductFile['rowsAsFile'] {
  return async (ctx, failed, problems) => {
    const lines = new Set(failed);
    for (const family of families) {
      if (family.some((line) => lines.has(line))) for (const line of family) lines.add(line);
    }
    const sheet = await openSheet(ctx, file, choices);
    fillDown(sheet);
    return writeFailedRows(ctx, sheet, { fileName: file.name, lines, problems, carried });
  };
}

/** Refuses a file that cannot be read at all, and throws `OpenQuestions` while it can be read in several ways. */
export async function readProducts(
  ctx: Context,
  file: NamedFile,
  choices: ReadingChoices,
  advance?: Advance,
): Promise<ProductFile> {
  // Progress is in percent: opening the table is the first half of the work, and reading its rows the second.
  const half = (done: number, total: number): number => Math.floor(50 * Math.min(1, done / (total || 1)));
  const sheet = await openSheet(ctx, file, choices, advance && ((done, total) => advance(half(done, total), 100)));
  const rowCount = sheet.rows.length;
  let done = 0;
  const pause = async (): Promise<void> => {
    await nextTurn();
    await advance?.(50 + half(done, rowCount), 100);
  };
  const conventions = await decideConventions(ctx, sheet, pause);
  if (conventions.questions.length > 0) throw new OpenQuestions(conventions.questions);
  if (keyColumns(sheet).length === 0) {
    const columns = sheet.columns.slice(0, 30).map(({ header }) => excerpt(header));
    throw refuse('invalid', 'reading.refusals.NoIdColumn', { columns });
  }

  const report = new Report();
  reportSkipped(sheet, report);
  if (rowCount === 0) report.warn('NoRows', {});
  fillDown(sheet);
  const reader = new RowReader(ctx, sheet, conventions, report, takeLanguages(sheet, report));
  await pause();
  const isLinked = hasParents(sheet);
  const families = (isLinked ? groupByParent : groupById)(sheet, report);
  sheet.rows = [];
  await pause();
  if (!isLinked) {
    const nameVariants = variantNamer(sheet, report);
    for (const [id, members] of families) nameVariants(id, members);
    await matchStored(ctx, sheet, families, report, pause);
  }

  const [assembler, listCombinations] = [new Assembler(sheet, reader, report), combinationLister(sheet, report)];
  const pack = productPacker();
  const products: Product[] = [];
  let nextPause = 0;
  for (const [id, members] of families) {
    if (done >= nextPause) {
      await pause();
      nextPause = done + ROWS_PER_TURN;
    }
    const product = assembler.assemble(id, [...members, ...listCombinations(id, members)]);
    if (product?.variants[0]) await nameAfterVariants(ctx, product, report);
    if (product) products.push(pack(product));
    families.delete(id);
    done += members.length;
  }

  if (report.unused.size > 0) report.warn('UnusedColumns', {}, { columns: [...report.unused].slice(0, MOST_UNUSED) });
  const severalRows = products.map(({ lines }) => lines).filter((lines) => lines.length > 1);
  return {
    products,
    errors: report.errors.sort(byLine),
    warnings: [...conventions.warnings, ...report.warnings].sort(byLine),
    failedLines: [...report.failedLines].sort((left, right) => left - right),
    rowsAsFile: rowsAsFileOf(file, choices, carriedChoices(sheet, conventions), severalRows),
  };
}
