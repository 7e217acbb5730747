import type { Row } from '../../tabular/index.ts';
import { cellOf, type Column } from './columns.ts';
import { addMember, type Families } from './families.ts';
import { readPairs, trimmed } from './lists.ts';
import { derivedId, type NamedValue, optionReader } from './options.ts';
import type { Report } from './report.ts';
import { columnsFor, type Sheet } from './sheet.ts';
import { plainCode } from './texts.ts';

const DEEPEST = 4;

/** Whether each row has an id of its own, and a variant's row is tied to its product's. */
export const hasParents = (sheet: Sheet): boolean =>
  columnsFor(sheet, 'parent', 'variations').some((column) => sheet.rows.some((row) => cellOf(row, column))) ||
  sheet.layout.prefersSku === true;

/** Reads `sku=A-1,size=S|sku=A-2,size=M`. */
function listedVariants(row: Row, column: Column | undefined): { id: string; options: NamedValue[] }[] {
  return trimmed(cellOf(row, column).split(/\||\n(?=sku=)/i)).map((entry) => {
    const pairs = readPairs(entry).map(([name, value]) => ({
      name,
      value,
      line: row.line,
      column: column?.header ?? '',
    }));
    const isSku = ({ name }: NamedValue): boolean => name.toLowerCase() === 'sku';
    return { id: pairs.find(isSku)?.value ?? '', options: pairs.filter((pair) => !isSku(pair) && pair.value) };
  });
}

/** A row between a product and its variants, such as Akeneo's sub-model, gives its cells to those below it. */
function inheriting(row: Row, between: Row[], own: Column[]): Row {
  const [cells, typed] = [[...row.cells], { ...row.typed }];
  for (const above of between) {
    above.cells.forEach((cell, index) => {
      if (cells[index]?.trim() || own.some((column) => column.index === index)) return;
      cells[index] = cell;
      if (above.typed?.[index]) typed[index] = above.typed[index];
    });
  }
  return { line: row.line, cells, typed };
}

export function groupByParent(sheet: Sheet, report: Report): Families {
  const keys = columnsFor(sheet, 'variantId', ...(sheet.layout.prefersSku ? ['sku', 'id'] : ['id', 'sku']));
  const [[parent], [variations]] = [columnsFor(sheet, 'parent'), columnsFor(sheet, 'variations')];
  const codeIn = (row: Row, column: Column | undefined): string => plainCode(cellOf(row, column), sheet.layout);
  const idOf = (row: Row): string => keys.map((key) => codeIn(row, key)).find(Boolean) ?? '';
  const optionsOf = optionReader(sheet);

  const rowsByCode = new Map<string, Row>();
  const listed = new Map<string, { owner: Row; options: NamedValue[] }>();
  for (const key of keys) {
    for (const row of sheet.rows) {
      const code = codeIn(row, key);
      if (code && !rowsByCode.has(code)) rowsByCode.set(code, row);
      if (code && key.target === 'id' && sheet.layout.prefersSku) rowsByCode.set(`id:${code}`, row);
    }
  }
  for (const owner of sheet.rows.filter((row) => idOf(row) && cellOf(row, variations))) {
    for (const { id, options } of listedVariants(owner, variations)) {
      if (id) listed.set(id, { owner, options });
      else report.error('NoId', { line: owner.line, column: variations?.header });
    }
  }

  function parentOf(row: Row): string {
    const id = idOf(row);
    const owner = listed.get(id)?.owner;
    // A row that only translates another need not name the parent again.
    const named = codeIn(row, parent) || codeIn(rowsByCode.get(id) ?? row, parent) || (owner ? idOf(owner) : '');
    const above = rowsByCode.get(named) ?? rowsByCode.get(named.toLowerCase());
    const parentId = above ? idOf(above) : named;
    return parentId === id ? '' : parentId;
  }

  const parentIds = new Set(sheet.rows.map(parentOf));
  const families: Families = new Map();
  for (const row of sheet.rows) {
    const [id, spot] = [idOf(row), { line: row.line, column: parent?.header }];
    const between: Row[] = [];
    let productId = parentOf(row);
    for (let above = rowsByCode.get(productId); above && parentOf(above); above = rowsByCode.get(productId)) {
      if (between.push(above) > DEEPEST) break;
      productId = parentOf(above);
    }
    const options = [...optionsOf(row), ...(listed.get(id)?.options ?? [])];
    const values = options.map(({ value }) => value);
    const variantId = id || (productId && values.length > 0 ? derivedId(productId, values) : '');
    if (!variantId) report.error('NoId', { line: row.line, column: keys[0]?.header });
    else if (between.length > DEEPEST) report.error('ParentLoop', spot, { id });
    else if (/^id:/i.test(productId)) report.error('UnknownParent', spot, { id: productId });
    else if (!productId) addMember(families, id, { row, variantId: '', options });
    else if (id && parentIds.has(id))
      addMember(families, productId, { row, variantId: '', options: [], isListed: true });
    else addMember(families, productId, { row: between[0] ? inheriting(row, between, keys) : row, variantId, options });
  }
  for (const [variantId, { owner, options }] of listed) {
    if (!rowsByCode.has(variantId))
      addMember(families, idOf(owner), { row: owner, variantId, options, isListed: true });
  }
  return families;
}
