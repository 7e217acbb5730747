import type { Context, Field, Phrase, RunProblem } from '../../core/index.ts';

/** Something that a file's column can fill, and that an export writes. */
export interface Attribute {
  /** `Details.Brand`, `Details@de-DE.DisplayName`, `ListPrice.USD`. */
  key: string;
  label: string;
  field: Field<unknown>;
  /** Items, variants or both. */
  pages: string[];
  language?: string;
  currency?: string;
}

/** What the user has said about a file. Whatever is absent is guessed, or asked where guessing is not safe. */
export interface ReadingChoices {
  /** By the column's header: an attribute's key, a structural target such as the id, or '' to leave it unused. */
  columns?: Record<string, string>;
  /** Of prices whose header and cells name none. */
  currency?: string;
  /** Of texts whose header names none. */
  language?: string;
  decimalMark?: '.' | ',';
  dateOrder?: 'day-first' | 'month-first';
  encoding?: string;
  separator?: string;
  /** The name of a workbook's sheet. */
  sheet?: string;
}

export interface ColumnReading {
  header: string;
  samples: string[];
  /** A value for `ReadingChoices.columns`; '' when the column is not used. */
  target: string;
}

/** What cannot be guessed. Nothing is imported until it is answered. */
export interface Question {
  choice: Exclude<keyof ReadingChoices, 'columns'>;
  /** Names the column and a cell that can be read in several ways. */
  cause: Phrase;
  answers: { value: string; label: Phrase }[];
}

/** How a file would be read. */
export interface Survey {
  layout: Phrase;
  rowCount: number;
  /** A workbook's sheets that hold anything, first the one that was read. */
  sheets: string[];
  columns: ColumnReading[];
  /** Everything that a column can be mapped to. */
  targets: { value: string; label: string }[];
  questions: Question[];
}

export interface SourceValue {
  /** As the attribute's field takes it on the wire. It has not been through the field's checks. */
  text: string;
  line: number;
  /** The column's header. */
  column: string;
}

/** What a file says of an item or a variant. What it does not mention stays as it is. */
export interface Entry {
  id: string;
  /** Where its rows begin in the file. */
  lines: number[];
  /** By attribute key. A price may be in a currency that no shop has. Those of a file are a fresh copy each time. */
  values: Record<string, SourceValue>;
  /** Addresses or media ids, the main picture first. */
  images?: SourceValue[];
  /** Whole numbers by the name of the inventory set; '' stands for the catalog's own. */
  stock?: Record<string, SourceValue>;
}

export interface Product extends Entry {
  /** The catalogs that the file itself names for it, and the paths of its categories in each; '' is the import's catalog. */
  places: { catalog: string; path: string[] }[];
  variants: Entry[];
}

/** A file, read. A product with an unreadable row is left out whole; a row that only repeats an id is left out alone. */
export interface ProductFile {
  products: Product[];
  errors: RunProblem[];
  /** Among them, the columns that are not used. */
  warnings: RunProblem[];
  /** The lines of all rows that were left out. */
  failedLines: number[];
  /** The header and these rows as a file that can be mended and imported again, each row with its problems. */
  rowsAsFile(ctx: Context, lines: number[], problems: RunProblem[]): Promise<NamedFile & { contentType: string }>;
}

export interface NamedFile {
  name: string;
  bytes: Uint8Array;
}

export interface ImportInput {
  /** Of a stored file: a spreadsheet or a Sitecore ZIP. */
  fileId: string;
  choices: ReadingChoices;
  catalog?: string;
  publish: boolean;
  dryRun: boolean;
}

/** A run note of the kind `change`: one created entity, or one value of an updated one. */
export interface ChangeNote {
  line: number;
  entityId: string;
  /** The product's or variant's id as the file has it, or a category's path. */
  subject: string;
  effect: 'created' | 'updated';
  /** In the words and formats of the user who started the run. */
  label: string;
  before: string;
  after: string;
}
