import { setImmediate as nextTurn } from 'node:timers/promises';
import { type Awaitable, type Phrase, refuse, Refusal } from '../../../core/index.ts';
import { elementsOf, isJsonObject, type JsonObject, parseDotNetJson } from './dotnet-json.ts';
import { BadValue } from './values.ts';
import { readZip, type ZipEntry } from './zip-reader.ts';

export interface ArchiveEntry extends ZipEntry {
  /** `SellableItem` of `SellableItem.2.json`; '' when it is not named that way. */
  kind: string;
}

const MAX_ERRORS = 50;
const NUMBERED = /(?:^|[\\/])([a-z]+)\.(\d+)\.json$/i;
/** Folders, and what macOS and Windows add when someone zips one. */
const LITTER = /(^|[\\/])(__MACOSX[\\/].*|\._[^\\/]*|\.DS_Store|Thumbs\.db|desktop\.ini|)$/i;

/** The entries of a Sitecore archive in whatever folder they lie, by number: that is the order of relationships. */
export function openArchive(bytes: Uint8Array): ArchiveEntry[] {
  const numberOf = ({ name }: ZipEntry): number => Number(NUMBERED.exec(name)?.[2] ?? 0);
  return readZip(bytes)
    .filter(({ name }) => !LITTER.test(name))
    .sort((left, right) => numberOf(left) - numberOf(right))
    .map((entry) => ({ ...entry, kind: NUMBERED.exec(entry.name)?.[1] ?? '' }));
}

function recordsOf(entry: ZipEntry): unknown[] {
  const bytes = entry.read();
  // Windows PowerShell saves text as UTF-16. The decoder drops either byte-order mark.
  const encoding = bytes[0] === 0xff && bytes[1] === 0xfe ? 'utf-16le' : 'utf-8';
  let json: unknown;
  try {
    json = parseDotNetJson(new TextDecoder(encoding, { fatal: true }).decode(bytes));
  } catch (error) {
    throw refuse('invalid', 'transfer.errors.BadJson', { entry: entry.name, reason: (error as Error).message });
  }
  const records = elementsOf(json);
  if (!records) throw refuse('invalid', 'transfer.errors.NoRecords', { entry: entry.name });
  return records;
}

function badRecord(entry: string, index: number, record: unknown, error: unknown): Phrase {
  const id = isJsonObject(record) && typeof record.Id === 'string' && record.Id ? ` (${record.Id})` : '';
  const place = { entry, number: index + 1, id };
  // The stack overflowed.
  if (error instanceof RangeError) return { key: 'transfer.values.TooDeep', values: place };
  if (!(error instanceof BadValue)) throw error;
  return { key: `transfer.values.${error.term}`, values: { ...place, field: error.path, value: error.shown } };
}

/** Hands every record to `read`. It reads on after an error, so that one refusal names many of them. */
export async function readRecords(
  entries: ArchiveEntry[],
  read: (record: JsonObject, entry: ArchiveEntry) => void,
  onEntry?: (done: number) => Awaitable<void>,
): Promise<void> {
  const errors: Phrase[] = [];
  for (const [position, entry] of entries.entries()) {
    await onEntry?.(position);
    try {
      for (const [index, record] of recordsOf(entry).entries()) {
        await nextTurn();
        try {
          if (!isJsonObject(record)) throw new BadValue('NotAnObject', '$values', record);
          read(record, entry);
        } catch (error) {
          if (errors.push(badRecord(entry.name, index, record, error)) > MAX_ERRORS) break;
        }
      }
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      errors.push(...error.problems);
    }
    if (errors.length > MAX_ERRORS) {
      throw new Refusal('invalid', [...errors.slice(0, MAX_ERRORS), { key: 'transfer.errors.MoreErrors' }]);
    }
  }
  if (errors.length > 0) throw new Refusal('invalid', errors);
  await onEntry?.(entries.length);
}
