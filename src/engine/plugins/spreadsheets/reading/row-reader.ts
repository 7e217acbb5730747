import { type Context, InvalidValue } from '../../../core/index.ts';
import type { Row } from '../../tabular/index.ts';
import type { Attribute, SourceValue } from '../model.ts';
import { type Cell, readAmount, readValue, readWhole } from './cells.ts';
import { byRank, cellOf, type Column } from './columns.ts';
import type { Conventions } from './conventions.ts';
import { currenciesOf } from './currencies.ts';
import { addToList, Draft, type Facts } from './draft.ts';
import type { Member } from './families.ts';
import { OWN } from './layouts.ts';
import { readImages, readPairs } from './lists.ts';
import { NamedValueReader } from './named-values.ts';
import { PlaceReader } from './places.ts';
import type { Report } from './report.ts';
import { columnsFor, type Sheet } from './sheet.ts';
import { AXES, currencyOfKey, isPrice, isStock, KEYS, priceKey, setOfTarget, UNIT_KEYS } from './targets.ts';
import { readBarcode, readCode, readText } from './texts.ts';
import { excerpt, remembering } from './words.ts';

const keyOfPrice = remembering(priceKey);

/** Turns the cells of a row into values, and reports those that it cannot read. */
export class RowReader {
  readonly named: NamedValueReader;
  private readonly places: PlaceReader;
  private readonly columns: Column[];
  private readonly currencyColumn: Column | undefined;
  private readonly keepsSku: boolean;

  constructor(
    private readonly ctx: Context,
    private readonly sheet: Sheet,
    private readonly conventions: Conventions,
    private readonly report: Report,
    readonly languageOf: (row: Row) => string | undefined,
  ) {
    this.named = new NamedValueReader(sheet, ctx.formats.timeZone);
    this.places = new PlaceReader(sheet);
    // A variant's own column comes after the product's, and a measure after the column of its unit.
    const turn = ({ scope, target }: Column): number => (scope === 'variant' ? 2 : 0) + (UNIT_KEYS[target] ? 1 : 0);
    this.columns = sheet.columns
      .filter(({ target }) => target)
      .sort((left, right) => turn(left) - turn(right) || byRank(left, right));
    [this.currencyColumn] = columnsFor(sheet, 'currency');
    // In a list of prices the SKU only says which product is meant.
    this.keepsSku = columnsFor(sheet, 'id', KEYS.name).length > 0;
  }

  /** `isProducts` says which columns of a variant's row are about its product. */
  read({ row, variantId, isListed }: Member, isProducts: (column: Column) => boolean): Draft {
    const draft = new Draft(variantId !== '');
    for (const column of isListed ? [] : this.columns) {
      const text = cellOf(row, column);
      if (!text) continue;
      try {
        this.readCell(draft, variantId && isProducts(column) ? draft.product : draft.own, row, column, text);
      } catch (error) {
        if (!(error instanceof InvalidValue)) throw error;
        this.report.errors.push({ key: error.key, values: error.values, line: row.line, column: column.header });
      }
    }
    return draft;
  }

  private readCell(draft: Draft, facts: Facts, row: Row, column: Column, text: string): void {
    const { target, attribute } = column;
    const { layout } = this.sheet;
    const source = (value: string): SourceValue => ({ text: value, line: row.line, column: column.header });
    if (isPrice(target)) {
      const { amount, currency = this.ctx.currency } = readAmount(this.cell(row, column, text));
      facts.values[keyOfPrice(currency)] = source(amount);
    } else if (attribute) this.readAttribute(draft, draft.holderOf(attribute, facts), row, column, attribute);
    else if (isStock(target)) this.readStock(facts, row, column, source);
    else if (['id', 'variantId', 'parent', 'sku'].includes(target)) {
      const code = readCode(text, layout);
      if (target === 'sku' && this.keepsSku) facts.values[KEYS.sku] = source(code);
    } else if (target === 'barcode') {
      const barcode = readBarcode(readCode(text, layout));
      if (barcode) facts.values[barcode.key] = source(barcode.text);
      else this.report.warn('NotABarcode', source(text), { value: excerpt(text) });
    } else if (target === 'images') {
      const addresses = readImages(readText(text, layout)).filter((address) => address !== 'no_selection');
      for (const address of addresses) (facts.images ??= []).push(source(address));
    } else if (['categories', 'subcategory', 'catalog', 'places'].includes(target)) {
      for (const place of this.places.inCell(row, column)) draft.places.push(place);
    } else if (target === 'currency') {
      if (currenciesOf(text) === undefined)
        throw new InvalidValue('reading.errors.NotACurrency', { value: excerpt(text) });
    } else if (target === 'facets') {
      this.named.putFacets(draft, facts, { name: '', value: text, ...source(text) }, this.languageOf(row));
    } else if (target === 'namedValues') {
      for (const [name, value] of readPairs(text)) {
        const isUsed = !value || this.named.put(draft, facts, { name, value, ...source(text) }, this.languageOf(row));
        if (!isUsed) this.report.unused.add(name ? `${column.header}: ${name}` : column.header);
      }
    }
  }

  private cell(row: Row, column: Column, text: string): Cell {
    const ofRow = this.currencyColumn && currenciesOf(cellOf(row, this.currencyColumn));
    const meant = this.sheet.choices.currency ?? this.ctx.currency;
    return {
      text,
      isExactNumber: row.typed?.[column.index] === 'number',
      convention: this.conventions.byColumn.get(column) ?? {},
      layout: this.sheet.layout,
      timeZone: this.ctx.formats.timeZone,
      currency: currencyOfKey(column.target) ?? (ofRow?.includes(meant) ? meant : ofRow?.[0]),
    };
  }

  private readAttribute(draft: Draft, facts: Facts, row: Row, column: Column, attribute: Attribute): void {
    const { target, header } = column;
    const cell = cellOf(row, column);
    const key = column.language ? target : this.sheet.vocabulary.keyIn(target, this.languageOf(row));
    const isProductRow = draft.own === draft.product;
    // Several sizes or colours are the product's variants, and a lone variant's title is not the product's name.
    if (isProductRow && this.sheet.layout !== OWN && AXES.includes(target) && cell.includes('\n')) return;
    if (isProductRow && column.scope === 'variant' && target === KEYS.name && facts.values[key]) return;

    const { text, unit = column.unit } = readValue(attribute, this.cell(row, column, cell));
    const value = { text, line: row.line, column: header };
    if (key === KEYS.tags) addToList(facts, key, value);
    else facts.values[key] = value;
    const unitKey = UNIT_KEYS[key];
    if (!unit || !unitKey) return;
    const known = facts.values[unitKey]?.text ?? unit;
    if (known !== unit && unitKey === KEYS.lengthUnit) {
      throw new InvalidValue('reading.errors.MixedUnits', { units: [known, unit] });
    }
    facts.values[unitKey] = { ...value, text: unit };
  }

  /** A count, or Bagisto's `default=100,depot=5`. WooCommerce writes `parent` for a variant that has none of its own. */
  private readStock(facts: Facts, row: Row, column: Column, source: (text: string) => SourceValue): void {
    const cell = cellOf(row, column);
    if (cell === 'parent') return;
    for (const [set, count] of cell.includes('=') ? readPairs(cell) : [[setOfTarget(column.target), cell] as const]) {
      const name = count !== cell && /^default$/i.test(set) ? '' : set;
      facts.stock = { ...facts.stock, [name]: source(readWhole(this.cell(row, column, count))) };
    }
  }
}
