import type { Row } from '../../tabular/index.ts';
import type { Product } from '../model.ts';
import { cellOf, type Column } from './columns.ts';
import { ARROWS, readPaths, readPlaces } from './lists.ts';
import { columnsFor, type Sheet } from './sheet.ts';
import { readText } from './texts.ts';
import { remembering } from './words.ts';

export type Place = Product['places'][number];

/** Reads the catalogs and category paths of a row. */
export class PlaceReader {
  private readonly catalog: Column | undefined;
  private readonly levels: Column[];
  private readonly readers = new Map<Column, (cell: string) => string[][]>();

  constructor(private readonly sheet: Sheet) {
    const { layout, rows } = sheet;
    [this.catalog] = columnsFor(sheet, 'catalog');
    this.levels = columnsFor(sheet, 'subcategory');
    for (const column of columnsFor(sheet, 'categories')) {
      // A slash separates levels only where nothing else does.
      const hasArrows = rows.some((row) => /[>›»＞]/.test(cellOf(row, column)));
      const marks = hasArrows ? ARROWS : (layout.levelMarks ?? '/／');
      const withoutRoot = (path: string[]): string[] =>
        layout.rootCategory?.test(path[0] ?? '') ? path.slice(1) : path;
      this.readers.set(
        column,
        remembering((cell) => readPaths(readText(cell, layout), marks).map(withoutRoot)),
      );
    }
    for (const column of columnsFor(sheet, 'places')) this.readers.set(column, remembering(readPlaces));
  }

  /** The places that one of the row's cells names. */
  inCell(row: Row, column: Column): Place[] {
    const catalog = cellOf(row, this.catalog);
    const below = this.levels.map((level) => readText(cellOf(row, level), this.sheet.layout)).filter(Boolean);
    const paths = this.readers.get(column)?.(cellOf(row, column));
    if (column.target === 'places') return paths?.map(([name = '', ...path]) => ({ catalog: name, path })) ?? [];
    if (paths) return paths.map((path) => ({ catalog, path: below.length > 0 ? [...path, ...below] : path }));
    const hasCategory = [...this.readers.keys()].some((other) => cellOf(row, other));
    return hasCategory ? [] : [{ catalog, path: below }];
  }
}

export function distinctPlaces(places: Place[]): Place[] {
  if (places.length < 2) return places;
  return [...new Map(places.map((place) => [[place.catalog, ...place.path].join('\0'), place])).values()];
}
