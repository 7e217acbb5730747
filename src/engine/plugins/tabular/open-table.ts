import { setImmediate as nextTurn } from 'node:timers/promises';
import { requireSize, unreadable } from './limits.ts';
import type { OpenOptions, Table } from './model.ts';
import { readDelimited } from './text/read-delimited.ts';
import { readWorkbook } from './workbook/read-workbook.ts';

const ZIP = Buffer.from('504b0304', 'hex');
/** Office's older container holds both .xls files and encrypted .xlsx files. */
const COMPOUND_FILE = Buffer.from('d0cf11e0a1b11ae1', 'hex');
const ENCRYPTED = Buffer.from('EncryptedPackage', 'utf16le');

/** Reads CSV, TSV or XLSX. The content decides which, since names are often wrong. */
export async function openTable(file: { name: string; bytes: Uint8Array }, options: OpenOptions = {}): Promise<Table> {
  requireSize('fileSize', file.bytes.length);
  const bytes = Buffer.from(file.bytes.buffer, file.bytes.byteOffset, file.bytes.length);
  const startsWith = (signature: Buffer): boolean => signature.equals(bytes.subarray(0, signature.length));
  if (startsWith(COMPOUND_FILE)) throw unreadable(bytes.includes(ENCRYPTED) ? 'Password' : 'OldWorkbook');
  const advance = async (done: number, total: number): Promise<void> => {
    await nextTurn();
    await options.advance?.(done, total);
  };
  const table = await (startsWith(ZIP) ? readWorkbook : readDelimited)(bytes, { ...options, advance });
  if (table.rows.length === 0) throw unreadable('Empty', { file: file.name });
  return table;
}
