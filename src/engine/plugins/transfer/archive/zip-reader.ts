import { crc32, inflateRawSync } from 'node:zlib';
import { refuse } from '../../../core/index.ts';
import { MAX_ENTRIES, requireWithin } from './limits.ts';

// fflate's reader checks no checksum and trusts the declared sizes, so the directory is read here.

export interface ZipEntry {
  name: string;
  /** Unpacks it, and refuses what does not match its size and checksum. */
  read(): Uint8Array;
}

export interface Header {
  name: string;
  isEncrypted: boolean;
  method: number;
  checksum: number;
  size: number;
  packedSize: number;
  offset: number;
}

const SIGNATURES = { header: 0x02014b50, locator64: 0x07064b50, end: Buffer.from('PK\x05\x06', 'latin1') };
const METHODS = { stored: 0, deflated: 8 };
const END_LENGTH = 22;
const HEADER_LENGTH = 46;
const IN_ZIP64 = 0xffffffff;

const readLong = (zip: Buffer, at: number): number => Number(zip.readBigUInt64LE(at));

function findDirectory(zip: Buffer): { start: number; count: number } {
  const end = zip.length < END_LENGTH ? -1 : zip.lastIndexOf(SIGNATURES.end, zip.length - END_LENGTH);
  if (end < 0) {
    throw refuse('invalid', `transfer.errors.${zip.toString('latin1', 0, 2) === 'PK' ? 'DamagedZip' : 'NotAZip'}`);
  }
  if (end < 20 || zip.readUInt32LE(end - 20) !== SIGNATURES.locator64) {
    return { count: zip.readUInt16LE(end + 10), start: zip.readUInt32LE(end + 16) };
  }
  const end64 = readLong(zip, end - 12);
  return { count: readLong(zip, end64 + 32), start: readLong(zip, end64 + 48) };
}

/** ZIP64 moves numbers into an extra field, in this order. Some tools do that for small files too. */
function widen(header: Header, extras: Buffer): Header {
  const moved = (['size', 'packedSize', 'offset'] as const).filter((field) => header[field] === IN_ZIP64);
  if (moved.length === 0) return header;
  let at = 0;
  while (extras.readUInt16LE(at) !== 1) at += 4 + extras.readUInt16LE(at + 2);
  for (const [index, field] of moved.entries()) header[field] = readLong(extras, at + 4 + 8 * index);
  return header;
}

export function readHeaders(bytes: Uint8Array): Header[] {
  const zip = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);
  const { start, count } = findDirectory(zip);
  if (count > MAX_ENTRIES) throw refuse('invalid', 'transfer.errors.TooManyEntries', { max: MAX_ENTRIES });
  const headers: Header[] = [];
  for (let at = start; headers.length < count;) {
    if (zip.readUInt32LE(at) !== SIGNATURES.header) throw refuse('invalid', 'transfer.errors.DamagedZip');
    const nameEnd = at + HEADER_LENGTH + zip.readUInt16LE(at + 28);
    const extrasEnd = nameEnd + zip.readUInt16LE(at + 30);
    const header = {
      name: zip.toString('utf8', at + HEADER_LENGTH, nameEnd),
      isEncrypted: (zip.readUInt16LE(at + 8) & 1) === 1,
      method: zip.readUInt16LE(at + 10),
      checksum: zip.readUInt32LE(at + 16),
      packedSize: zip.readUInt32LE(at + 20),
      size: zip.readUInt32LE(at + 24),
      offset: zip.readUInt32LE(at + 42),
    };
    headers.push(widen(header, zip.subarray(nameEnd, extrasEnd)));
    at = extrasEnd + zip.readUInt16LE(at + 32);
  }
  return headers;
}

function tryUnpack(zip: Buffer, { offset, packedSize, size, method }: Header): Buffer | undefined {
  try {
    const start = offset + 30 + zip.readUInt16LE(offset + 26) + zip.readUInt16LE(offset + 28);
    const packed = zip.subarray(start, start + packedSize);
    // An entry that understates its size stops here, so the limits hold.
    return method === METHODS.stored ? packed : inflateRawSync(packed, { maxOutputLength: size + 1 });
  } catch {
    return undefined;
  }
}

function unpack(zip: Buffer, header: Header): Buffer {
  const values = { entry: header.name };
  if (header.isEncrypted) throw refuse('invalid', 'transfer.errors.Encrypted', values);
  if (!Object.values(METHODS).includes(header.method)) throw refuse('invalid', 'transfer.errors.Compression', values);
  const bytes = tryUnpack(zip, header);
  if (bytes?.length !== header.size || crc32(bytes) !== header.checksum) {
    throw refuse('invalid', 'transfer.errors.DamagedEntry', values);
  }
  return bytes;
}

/** Lists a ZIP's entries. The limits are checked before anything is unpacked. */
export function readZip(bytes: Uint8Array): ZipEntry[] {
  requireWithin('file', bytes.length);
  const zip = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);
  let headers: Header[];
  try {
    headers = readHeaders(zip);
  } catch (error) {
    throw error instanceof RangeError ? refuse('invalid', 'transfer.errors.DamagedZip') : error;
  }
  for (const { size, name } of headers) requireWithin('entry', size, name);
  const unpackedSize = headers.reduce((sum, { size }) => sum + size, 0);
  requireWithin('unpacked', unpackedSize);
  return headers.map((header) => ({ name: header.name, read: () => unpack(zip, header) }));
}
