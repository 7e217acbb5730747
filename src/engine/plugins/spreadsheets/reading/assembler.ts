import type { Row } from '../../tabular/index.ts';
import type { Entry, Product } from '../model.ts';
import { cellOf, type Column, isDescriptive } from './columns.ts';
import { conflictsOf, type Draft, merge } from './draft.ts';
import type { Member } from './families.ts';
import type { NamedValue } from './options.ts';
import { distinctPlaces } from './places.ts';
import type { Report } from './report.ts';
import type { RowReader } from './row-reader.ts';
import { columnsFor, keyColumns, type Sheet, spillColumns } from './sheet.ts';
import { KEYS } from './targets.ts';
import { excerpt, squashed } from './words.ts';

/** Makes one product of its rows. */
export class Assembler {
  private readonly spill: Column[];
  private readonly descriptive: Column[];
  private readonly key: Column | undefined;
  private readonly language: Column | undefined;
  private readonly imagePosition: Column | undefined;

  constructor(
    private readonly sheet: Sheet,
    private readonly reader: RowReader,
    private readonly report: Report,
  ) {
    this.spill = spillColumns(sheet);
    this.descriptive = sheet.columns.filter((column) => !column.scope && isDescriptive(column));
    [this.key] = keyColumns(sheet);
    [this.language] = columnsFor(sheet, 'language');
    [this.imagePosition] = columnsFor(sheet, 'imagePosition');
  }

  /** Undefined if a row cannot be read. */
  assemble(id: string, members: Member[]): Product | undefined {
    const { report } = this;
    const errorCount = report.errors.length;
    const common = this.commonColumns(members);
    const varying = new Set(
      members.flatMap(({ variantId, options }) => (variantId ? options.map(({ name }) => squashed(name)) : [])),
    );
    const read = members.map((member) => {
      const isProducts = (column: Column): boolean =>
        !!member.isShared && (column.scope === 'product' || common.includes(column));
      const draft = this.reader.read(this.hasSpilled(member) ? { ...member, isListed: true } : member, isProducts);
      return { member, draft, nameless: this.putOptions(member, draft, varying) };
    });
    if (report.errors.length > errorCount || members.some(({ row }) => report.failedLines.has(row.line))) {
      for (const { row } of members) report.failedLines.add(row.line);
      return undefined;
    }

    const product: Product = { id, lines: [], values: {}, places: [], variants: [] };
    const [variants, firstLines] = [new Map<string, Entry>(), new Map<string, number>()];
    for (const { member, draft } of read) {
      const { row, variantId } = member;
      const subject = `${variantId}\0${cellOf(row, this.language)}`;
      const variant = variantId ? (variants.get(variantId) ?? { id: variantId, lines: [], values: {} }) : undefined;
      const conflicts = [...conflictsOf(product, draft.product), ...conflictsOf(variant, draft.own)];
      const first = firstLines.get(subject);
      if (first && conflicts.length > 0) {
        report.error('RepeatedId', { line: row.line, column: this.key?.header }, { id: variantId || id, first });
        continue;
      }
      if (!member.isListed) firstLines.set(subject, first ?? row.line);
      for (const { kept, other } of conflicts)
        report.warn('OtherValue', other, { value: excerpt(other.text), first: kept.line });
      merge(product, draft.product);
      product.lines.push(row.line);
      for (const place of draft.places) product.places.push(place);
      if (!variant) continue;
      merge(variant, draft.own);
      variant.lines.push(row.line);
      variants.set(variantId, variant);
    }
    for (const { member, nameless } of read)
      this.nameAfter(nameless, member.row, product, variants.get(member.variantId));
    return this.finished({ ...product, variants: [...variants.values()] }, members);
  }

  /** Where a product has no row of its own, it takes the descriptions that all its variants' rows agree on. */
  private commonColumns(members: Member[]): Column[] {
    if (!members.every(({ variantId }) => variantId)) return [];
    return this.descriptive.filter((column) => {
      const byLanguage = new Map<string, string>();
      return members.every(({ row }) => {
        const [language, text] = [cellOf(row, this.language), cellOf(row, column)];
        if (text && !byLanguage.has(language)) byLanguage.set(language, text);
        return !text || byLanguage.get(language) === text;
      });
    });
  }

  private hasSpilled({ row, isListed }: Member): boolean {
    const column = isListed ? undefined : this.spill.find((one) => cellOf(row, one));
    if (column)
      this.report.error(
        'ExtraCells',
        { line: row.line, column: column.header },
        { value: excerpt(cellOf(row, column)) },
      );
    return column !== undefined;
  }

  /** Gives the options that have no field. On the product's row, those that its variants vary only list the choices. */
  private putOptions({ row, variantId, options }: Member, draft: Draft, varying: Set<string>): NamedValue[] {
    return options.filter((option) => {
      if (!option.name) this.report.error('OptionCount', option, { value: excerpt(option.value) });
      if (!variantId && varying.has(squashed(option.name))) return false;
      return !this.reader.named.put(draft, draft.own, option, this.reader.languageOf(row));
    });
  }

  private nameAfter(options: NamedValue[], row: Row, product: Product, variant: Entry | undefined): void {
    for (const { name, line, column } of options) {
      if (variant) this.report.warnOnce('OptionInName', { line, column }, { name: excerpt(name) });
      else this.report.unused.add(`${column}: ${excerpt(name)}`);
    }
    if (!variant || !options[0]) return;
    const key = this.sheet.vocabulary.keyIn(KEYS.name, this.reader.languageOf(row));
    const ownName = variant.values[key]?.text;
    const missing = options.map(({ value }) => value).filter((value) => !ownName?.includes(value));
    const text = [ownName ?? product.values[key]?.text, missing.join(' / ')].filter(Boolean).join(' – ');
    variant.values[key] = { text, line: row.line, column: options[0].column };
  }

  private finished(product: Product, members: Member[]): Product {
    if (this.imagePosition) {
      const positions = new Map(
        members.map(({ row }) => [row.line, Number(cellOf(row, this.imagePosition)) || members.length]),
      );
      product.images?.sort((left, right) => (positions.get(left.line) ?? 0) - (positions.get(right.line) ?? 0));
    }
    for (const entry of [product, ...product.variants]) {
      const seen = new Set<string>();
      entry.images &&= entry.images.filter(({ text }) => !seen.has(text) && seen.add(text));
    }
    product.lines = [...new Set(product.lines)].sort((left, right) => left - right);
    product.places = distinctPlaces(product.places);
    return product;
  }
}
