import { refuse } from '../../../core/index.ts';
import { type Row, TABLE_LIMITS } from '../../tabular/index.ts';
import { cellOf, type Column } from './columns.ts';
import { OWN } from './layouts.ts';
import { trimmed } from './lists.ts';
import { derivedId, type NamedValue, optionReader } from './options.ts';
import type { Report } from './report.ts';
import { columnsFor, type Sheet } from './sheet.ts';
import { AXES } from './targets.ts';
import { plainCode } from './texts.ts';

/** A row, and what it is about. */
export interface Member {
  row: Row;
  /** '' for the product itself. */
  variantId: string;
  options: NamedValue[];
  /** The variant is only listed on this row, whose cells are its product's. */
  isListed?: boolean;
  /** The row speaks of the product as well as the variant. */
  isShared?: boolean;
}

/** The rows of each product, by its id. */
export type Families = Map<string, Member[]>;

const MOST_COMBINATIONS = 1000;

export function addMember(families: Families, productId: string, member: Member): void {
  const members = families.get(productId);
  if (members) members.push(member);
  else families.set(productId, [member]);
}

/** For files in which every row names its product. */
export function groupById(sheet: Sheet, report: Report): Families {
  const [id] = columnsFor(sheet, 'id', 'sku', 'variantId');
  const variantId = columnsFor(sheet, 'variantId').find((column) => column !== id);
  const optionsOf = optionReader(sheet);
  const families: Families = new Map();
  for (const row of sheet.rows) {
    const codeIn = (column: Column | undefined): string => plainCode(cellOf(row, column), sheet.layout);
    const member = { row, variantId: codeIn(variantId), options: optionsOf(row), isShared: sheet.layout !== OWN };
    if (codeIn(id)) addMember(families, codeIn(id), member);
    else report.error('NoId', { line: row.line, column: id?.header });
  }
  return families;
}

/** Gives an id to the variants that a product's rows tell apart only by their SKUs or options. */
export function variantNamer(sheet: Sheet, report: Report): (productId: string, members: Member[]) => void {
  const has = (target: string): boolean => columnsFor(sheet, target).length > 0;
  const [sku] = has('id') ? columnsFor(sheet, 'sku') : [];
  const [hasId, hasVariantIds] = [has('id'), has('variantId')];
  // Rows that differ in language differ in the words for their colours too.
  const axes = hasVariantIds || has('language') ? [] : columnsFor(sheet, ...AXES);
  const skuOf = ({ row }: Member): string => plainCode(cellOf(row, sku), sheet.layout);
  const valuesOf = ({ row, options }: Member): string[] =>
    options.length > 0 ? options.map(({ value }) => value) : trimmed(axes.map((axis) => cellOf(row, axis)));
  const countOf = (texts: string[]): number => new Set(texts.filter(Boolean)).size;

  return (productId, members) => {
    if (members.length === 1 && members[0]?.options.length === 0) return;
    const hasSeveralSkus = !hasVariantIds && countOf(members.map(skuOf)) > 1;
    const hasSeveralKinds = countOf(members.map((member) => valuesOf(member).join('\n'))) > 1;
    const kindsBySku = new Map<string, Set<string>>();
    for (const member of members) {
      kindsBySku.set(
        skuOf(member),
        (kindsBySku.get(skuOf(member)) ?? new Set<string>()).add(valuesOf(member).join('\n')),
      );
    }
    for (const member of members.filter(({ variantId }) => !variantId)) {
      const [code, values] = [skuOf(member), valuesOf(member)];
      const isVariant = values.length > 0 && (hasSeveralKinds || (hasId && member.options.length > 0));
      const isSkuShared = code !== '' && (kindsBySku.get(code)?.size ?? 0) > 1;
      if (isVariant && isSkuShared)
        report.warnOnce('SharedSku', { line: member.row.line, column: sku?.header }, { id: code });
      if (isVariant) member.variantId = code && !isSkuShared ? code : derivedId(code || productId, values);
      else if (hasSeveralSkus && code !== productId) member.variantId = code;
    }
  };
}

/** Sizes and colours on separate lines of one cell stand for a variant in each combination. */
export function combinationLister(sheet: Sheet, report: Report): (productId: string, members: Member[]) => Member[] {
  const axes = sheet.layout === OWN ? [] : columnsFor(sheet, ...AXES);
  let total = 0;
  return (productId, members) => {
    const row = members[0]?.row;
    const isList = row && axes.some((axis) => cellOf(row, axis).includes('\n'));
    if (!isList || members.some(({ variantId }) => variantId)) return [];
    let combinations: NamedValue[][] = [[]];
    for (const axis of axes) {
      const values = [...new Set(trimmed(cellOf(row, axis).split('\n')))];
      const spot = { line: row.line, column: axis.header };
      if (combinations.length * values.length > MOST_COMBINATIONS) {
        report.error('TooManyCombinations', spot, { max: MOST_COMBINATIONS });
        return [];
      }
      if (values.length === 0) continue;
      combinations = combinations.flatMap((chosen) =>
        values.map((value) => [...chosen, { name: axis.target, value, ...spot }]),
      );
    }
    total += combinations.length;
    if (total > TABLE_LIMITS.rows)
      throw refuse('invalid', 'reading.errors.TooManyCombinations', { max: TABLE_LIMITS.rows });
    // As Magento names them: `MH01-XS-Black`.
    const idOf = (values: string[]): string =>
      values.every((value) => /^[\p{L}\p{N}.]{1,20}$/u.test(value))
        ? [productId, ...values].join('-')
        : derivedId(productId, values);
    return combinations.map((options) => ({
      row,
      variantId: idOf(options.map(({ value }) => value)),
      options,
      isListed: true,
    }));
  };
}
