import { type Context, fold, type Page, pageOf, type Phrase, type Range, Refusal } from '../../core/index.ts';
import { savedMapping } from '../import-dialog/index.ts';
import type { Provider, SourceCall } from '../providers/index.ts';
import { OpenQuestions, type ReadingChoices, readProducts } from '../spreadsheets/index.ts';
import { arrange, type Assortment } from './assortment.ts';
import { FIELDS, folderNode, offerNode, type SheetNode } from './nodes.ts';
import type { SheetSettings } from './settings.ts';
import type { SheetFile } from './sheet-file.ts';

function shown<Item>(items: Item[], range: Range, toNode: (item: Item) => SheetNode): Page<SheetNode> {
  return { count: items.length, items: pageOf(items, range).items.map(toNode) };
}

/** A supplier's spreadsheet as a source that can be browsed and searched, but not changed. */
export class SupplierSheet implements Provider<typeof FIELDS> {
  readonly fields = FIELDS;
  readonly name: string;
  readonly label: string;
  readonly mount?: string;
  private readonly mapping?: string;
  private readonly choices: ReadingChoices;
  /** By shop, whose languages and currencies decide what a column means. */
  private readonly readings = new Map<string, { key: string; assortment: Promise<Assortment> }>();

  constructor(
    private readonly file: SheetFile,
    { name, label, mount, mapping, ...choices }: Omit<SheetSettings, 'file'>,
  ) {
    [this.name, this.label, this.mount, this.mapping, this.choices] = [name, label, mount, mapping, choices];
  }

  /** A reading is shared and outlives a call that times out, so a large file is there for a later one. */
  async assortment(ctx: Context): Promise<Assortment> {
    const saved = this.mapping ? await savedMapping(ctx, this.mapping) : {};
    const choices = { ...saved, ...this.choices, columns: { ...saved.columns, ...this.choices.columns } };
    const key = JSON.stringify([await this.file.stamp(), choices]);
    const known = this.readings.get(ctx.shop.name);
    if (known?.key === key) return known.assortment;
    const assortment = this.read(ctx, choices);
    this.readings.set(ctx.shop.name, { key, assortment });
    return assortment;
  }

  languages(ctx: Context): string[] {
    return ctx.shop.languages;
  }

  async children(call: SourceCall, request: Parameters<Provider['children']>[1]): Promise<Page<SheetNode>> {
    const { folders = [], offers = [] } = (await this.assortment(call.ctx)).folders.get(request.parentId) ?? {};
    if (request.kind === 'folder') return shown(folders, request, folderNode);
    return shown(offers, request, (offer) => offerNode(call, offer));
  }

  async get(call: SourceCall, id: string): Promise<SheetNode | undefined> {
    const { folders, offers } = await this.assortment(call.ctx);
    const [folder, offer] = [folders.get(id), offers.get(id)];
    return folder ? folderNode(folder) : offer && offerNode(call, offer);
  }

  async search(call: SourceCall, request: Range & { term: string }): Promise<Page<SheetNode>> {
    const words = fold(request.term).split(/[\s*]+/);
    const offers = [...(await this.assortment(call.ctx)).offers.values()];
    const hits = offers.filter(({ searchText }) => words.every((word) => searchText.includes(word)));
    return shown(hits, request, (offer) => offerNode(call, offer));
  }

  async warnings({ ctx }: SourceCall): Promise<Phrase[]> {
    const { failedRows: count, firstError } = await this.assortment(ctx);
    if (!firstError) return [];
    const reason = ctx.t(firstError.key, firstError.values);
    return [{ key: 'supplierSheets.RowsLeftOut', values: { count, line: firstError.line ?? 0, reason } }];
  }

  private async read(outer: Context, choices: ReadingChoices): Promise<Assortment> {
    const ctx: Context = { ...outer, language: outer.shop.languages[0], currency: outer.shop.currencies[0] };
    let bytes: Uint8Array | undefined;
    try {
      bytes = await this.file.read();
      return await arrange(await readProducts(ctx, { name: this.file.name, bytes }, choices));
    } catch (error) {
      // Only what is wrong with the content stays so until the file changes.
      if (!bytes || !(error instanceof Refusal)) this.readings.delete(ctx.shop.name);
      if (!(error instanceof OpenQuestions)) throw error;
      const settings = [...new Set(error.questions.map(({ choice }) => choice))];
      const advice = { key: 'supplierSheets.Ambiguous', values: { settings } };
      throw new Refusal('invalid', [...error.problems.slice(0, 2), advice]);
    }
  }
}
