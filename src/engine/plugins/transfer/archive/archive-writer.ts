import { strToU8, Zip, ZipDeflate } from 'fflate';
import { refuse } from '../../../core/index.ts';
import { type JsonObject, listType, stringifyDotNetJson } from './dotnet-json.ts';
import { MAX_ENTRIES } from './limits.ts';

const RECORDS_PER_ENTRY = 200;
/** In characters. It keeps an entry well below what an import accepts. */
const LENGTH_PER_ENTRY = 8_000_000;

interface Series {
  elementType: string;
  entries: number;
  pending: string[];
  length: number;
}

/** Packs records into entries named `<stem>.<n>.json`. Only the packed bytes stay in memory. */
export class ArchiveWriter {
  private readonly series = new Map<string, Series>();
  private readonly chunks: Uint8Array[] = [];
  private readonly zip = new Zip((error, chunk) => {
    if (error) throw error;
    this.chunks.push(chunk);
  });

  private entries = 0;

  constructor(private readonly recordsPerEntry = RECORDS_PER_ENTRY) {}

  add(stem: string, elementType: string, record: JsonObject): void {
    const series = this.series.get(stem) ?? { elementType, entries: 0, pending: [], length: 0 };
    this.series.set(stem, series);
    const text = stringifyDotNetJson(record);
    series.pending.push(text);
    series.length += text.length;
    if (series.pending.length >= this.recordsPerEntry || series.length >= LENGTH_PER_ENTRY) this.flush(stem, series);
  }

  finish(): Uint8Array {
    for (const [stem, series] of this.series) if (series.pending.length > 0) this.flush(stem, series);
    this.zip.end();
    return Buffer.concat(this.chunks);
  }

  private flush(stem: string, series: Series): void {
    // No import would take it.
    if (++this.entries > MAX_ENTRIES) throw refuse('invalid', 'transfer.errors.TooManyEntries', { max: MAX_ENTRIES });
    const entry = new ZipDeflate(`${stem}.${++series.entries}.json`);
    this.zip.add(entry);
    // A record a line, so that two exports can be compared with a text tool.
    const records = series.pending.splice(0).join(',\n');
    entry.push(strToU8(`{"$type":${JSON.stringify(listType(series.elementType))},"$values":[\n${records}\n]}\n`), true);
    series.length = 0;
  }
}
