import { TABLE_LIMITS, tooManyColumns } from '../limits.ts';
import type { Row } from '../model.ts';
import { RowCollector } from '../row-collector.ts';
import { type NumberFormat, numberValue, type Value, withoutMidnight } from './number-formats.ts';
import { type Attributes, damaged, type XmlListener } from './package.ts';
import { finishString, StringBuilder } from './strings.ts';

/** What the sheets of a workbook have in common. */
export interface Shared {
  strings: string[];
  formats: NumberFormat[];
  countsFrom1904: boolean;
}

type Types = NonNullable<Row['typed']>;

function columnOf(address: string): number {
  let column = 0;
  for (let at = 0; address.charCodeAt(at) >= 65; at++) column = column * 26 + (address.charCodeAt(at) & 31);
  return column - 1;
}

export class SheetReader implements XmlListener {
  readonly collector = new RowCollector();
  private readonly inline = new StringBuilder();
  /** Rows whose cells have the same types share one record of them. */
  private readonly knownTypes = new Map<string, Types>();
  private line = 0;
  private cells: string[] = [];
  private types: Types = {};
  private typesKey = '';
  private column = -1;
  private cell: Attributes = {};
  private element = '';
  private stored = '';
  private formula = '';

  constructor(
    private readonly shared: Shared,
    readonly pause: XmlListener['pause'],
  ) {}

  open(name: string, attributes: () => Attributes): void {
    this.element = name;
    if (name === 'c') {
      this.cell = attributes();
      this.column = this.cell.r ? columnOf(this.cell.r) : this.column + 1;
      this.stored = this.formula = '';
    } else if (name === 'row') {
      this.line = Number(attributes().r) || this.line + 1;
      [this.cells, this.types, this.typesKey, this.column] = [[], {}, '', -1];
    } else this.inline.open(name);
  }

  text(text: string): void {
    if (this.element === 'v') this.stored += text;
    else if (this.element === 'f') this.formula += text;
    else this.inline.text(text);
  }

  close(name: string): void {
    this.element = '';
    if (name === 'c') this.addCell(this.value());
    else if (name === 'row') this.addRow();
    else this.inline.close(name);
  }

  private value(): Value {
    const { stored, shared } = this;
    const { t: type, s: style = 0 } = this.cell;
    if (type === 'inlineStr') return { text: this.inline.take() || finishString(stored) };
    if (type === 'str' || type === 'e') return { text: finishString(stored) };
    // A formula that no program has calculated must not pass for an empty cell.
    if (!stored.trim()) return { text: this.formula && `=${this.formula}` };
    if (type === 'b') return { text: String(stored === '1' || stored === 'true'), type: 'boolean' };
    if (type === 'd') return { text: withoutMidnight(stored), type: 'date' };
    if (type !== 's') return numberValue(stored, shared.formats[Number(style)], shared.countsFrom1904);
    const text = shared.strings[Number(stored)];
    if (text === undefined) throw damaged();
    return { text };
  }

  private addCell({ text, type }: Value): void {
    const { cells, column } = this;
    if (!text) return;
    if (column < 0) throw damaged();
    if (column >= TABLE_LIMITS.columns) throw tooManyColumns(this.line);
    while (cells.length < column) cells.push('');
    cells[column] = text;
    if (!type) return;
    this.types[column] = type;
    this.typesKey += `${column}${type[0]}`;
  }

  private addRow(): void {
    const { typesKey, knownTypes } = this;
    if (typesKey && !knownTypes.has(typesKey)) knownTypes.set(typesKey, this.types);
    this.collector.add(this.line, this.cells, knownTypes.get(typesKey));
  }
}
