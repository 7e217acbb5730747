import { type Context, decodeInstant, decodeMoney, ORIGINAL_TYPES, parseDecimal } from '../../../core/index.ts';
import type { OutCell } from '../../tabular/index.ts';
import type { Attribute, Product } from '../model.ts';
import { readPart } from './cells.ts';
import { isCompound, writeCompound } from './compound-cells.ts';
import { readHeader, withTarget } from './headers.ts';
import { OWN } from './layouts.ts';
import { jsonTexts, readImages, readList, writePlaces } from './lists.ts';
import { KEYS, priceKey, stockTarget } from './targets.ts';
import { Vocabulary } from './vocabulary.ts';

/** One row of an export: an item, or one of its variants. */
export interface OwnRow {
  productId: string;
  variantId?: string;
  /** Wire texts by attribute key, as `readGroups` gives them. */
  values: Record<string, string>;
  images?: string[];
  /** By the name of the inventory set. */
  stock?: Record<string, number | string>;
  /** Of an item. An empty path is the catalog itself. */
  places?: Product['places'];
}

export interface OwnColumns {
  /** By default all of `attributesOf`. */
  attributes?: Attribute[];
  /** Of list prices that no attribute covers, because the shop lacks the currency. */
  otherCurrencies?: string[];
  stockSets?: string[];
}

export interface OwnLayout {
  header: string[];
  cells(row: OwnRow): OutCell[];
}

/** The entries as a person would write them, unless they would be read back as others. */
function listCell(entries: string[], separator: string, read: (text: string) => string[]): string {
  const [plain, json] = [entries.join(separator), JSON.stringify(entries)];
  return JSON.stringify(read(plain)) === json && (!plain.startsWith('[') || !plain.endsWith(']')) ? plain : json;
}

function numberCell(text: string): OutCell {
  const number = parseDecimal(text);
  return number === undefined ? text : { number };
}

const priceCell = (wire: string): OutCell => numberCell(decodeMoney(wire)?.Amount ?? wire);

function compoundCell(attribute: Attribute, wire: string): string {
  const cell = { isExactNumber: false, convention: {}, layout: OWN, timeZone: 'UTC' };
  return writeCompound(
    attribute.field,
    wire,
    (field, text) => {
      const written = ownCell({ ...attribute, field }, text);
      return typeof written === 'string' ? written : text;
    },
    (field, text) => readPart(attribute, field, { ...cell, text }),
  );
}

/** A field's wire text as a cell. A kind of field that is not known here keeps its wire text, in both directions. */
function ownCell(attribute: Attribute, wire: string): OutCell {
  const { field, currency } = attribute;
  if (wire === '') return '';
  if (isCompound(field)) return compoundCell(attribute, wire);
  switch (field.originalType) {
    case ORIGINAL_TYPES.integer:
    case ORIGINAL_TYPES.decimal:
      return numberCell(wire);
    case ORIGINAL_TYPES.money: {
      const money = currency ? undefined : decodeMoney(wire);
      return money ? `${money.Amount} ${money.CurrencyCode}` : priceCell(wire);
    }
    case ORIGINAL_TYPES.instant:
      return decodeInstant(wire)?.toISOString().replace('.000Z', 'Z') ?? wire;
    case ORIGINAL_TYPES.list: {
      const entries = jsonTexts(wire);
      return entries ? listCell(entries, ', ', readList) : wire;
    }
    default:
      return wire;
  }
}

/** The layout of an export. Its headers are in the context's locale, and are recognised in every other. */
export function ownLayout(ctx: Context, columns: OwnColumns = {}): OwnLayout {
  const vocabulary = new Vocabulary(ctx);
  const { attributes = [...vocabulary.attributes.values()], otherCurrencies = [], stockSets = [] } = columns;
  const label = (target: string): string => ctx.t(`reading.targets.${target}`);
  const qualified = (name: string, qualifier: string): string => ctx.t('texts.Qualified', { label: name, qualifier });

  /** Two fields can share a label; the one that the label does not lead back to also states its key. */
  function headerOf(text: string, target: string): string {
    const found = readHeader(vocabulary, text)?.target;
    return found === target || (found === 'sku' && target === KEYS.sku) ? text : withTarget(text, target);
  }

  // A language's tag reads the same in every locale, and its name does not.
  function attributeLabel({ key, label: text, language }: Attribute): string {
    const base = language && vocabulary.attributes.get(key.replace(`@${language}`, ''));
    return base ? qualified(base.label, language) : text;
  }

  return {
    header: [
      ...[label('id'), label('variantId')],
      ...attributes.map((attribute) => headerOf(attributeLabel(attribute), attribute.key)),
      ...otherCurrencies.map((code) => headerOf(qualified(ctx.t('properties.ListPrice'), code), priceKey(code))),
      ...stockSets.map((set) => headerOf(`${label('stock')}: ${set}`, stockTarget(set))),
      ...[label('images'), label('places')],
    ],
    cells: ({ productId, variantId = '', values, images = [], stock = {}, places = [] }) => [
      ...[productId, variantId],
      ...attributes.map((attribute) => ownCell(attribute, values[attribute.key] ?? '')),
      ...otherCurrencies.map((code) => priceCell(values[priceKey(code)] ?? '')),
      ...stockSets.map((set) => (Object.hasOwn(stock, set) ? numberCell(String(stock[set])) : '')),
      listCell(images, '\n', readImages),
      writePlaces(places.map(({ catalog, path }) => [catalog, ...path])),
    ],
  };
}
