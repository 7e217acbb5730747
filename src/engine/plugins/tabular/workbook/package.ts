import { crc32, createInflateRaw } from 'node:zlib';
import { Parser } from 'saxen';
import { requireSize, TABLE_LIMITS, unreadable } from '../limits.ts';
import { readZipHeaders, type ZipHeader } from '../../transfer/index.ts';

// read-excel-file unpacks and parses a whole sheet at once, without limits. Here a part is streamed through saxen.

export type Attributes = Record<string, string | undefined>;

/** Names come without their namespace prefix, attribute values as they are written. */
export interface XmlListener {
  open?(name: string, attributes: () => Attributes): void;
  close?(name: string): void;
  text?(text: string): void;
  /** Called between chunks. True ends the reading. */
  pause?(done: number, total: number): Promise<boolean | void>;
}

const CHUNK_SIZE = 128 * 1024;
/** An entity takes several bytes for a character. */
const LONGEST_TEXT = 10 * TABLE_LIMITS.cellLength;
const ENTITIES: Record<string, string> = { amp: '&', lt: '<', gt: '>', quot: '"', apos: "'" };

export const damaged = (): Error => unreadable('Damaged');

const localName = (name: string): string => name.slice(name.indexOf(':') + 1);

export function decodeXml(text: string): string {
  if (!text.includes('&') && !text.includes('\r')) return text;
  return text.replace(/\r\n?/g, '\n').replace(/&(?:#(x[\da-f]+|\d+)|(\w+));/gi, (all, code?: string, name?: string) => {
    if (name) return Object.hasOwn(ENTITIES, name) ? (ENTITIES[name] ?? all) : all;
    const point = Number(`0${code}`);
    return point <= 0x10ffff ? String.fromCodePoint(point) : all;
  });
}

async function* unpack(zip: Buffer, { offset, packedSize, method }: ZipHeader): AsyncGenerator<Buffer> {
  try {
    const start = offset + 30 + zip.readUInt16LE(offset + 26) + zip.readUInt16LE(offset + 28);
    const packed = zip.subarray(start, start + packedSize);
    if (method !== 0) yield* createInflateRaw({ chunkSize: CHUNK_SIZE }).end(packed);
    else for (let at = 0; at < packed.length; at += CHUNK_SIZE) yield packed.subarray(at, at + CHUNK_SIZE);
  } catch {
    throw damaged();
  }
}

function parserFor(listener: XmlListener): Parser {
  const parser = new Parser();
  parser.on('openTag', (name, attributes) => listener.open?.(localName(name), () => attributes() || {}));
  parser.on('closeTag', (name) => listener.close?.(localName(name)));
  parser.on('text', (text) => listener.text?.(decodeXml(text)));
  parser.on('cdata', (text) => listener.text?.(text));
  parser.on('error', () => {
    throw damaged();
  });
  return parser;
}

/** The XML parts of a workbook's ZIP. Its size is checked before anything is unpacked. */
export class Package {
  private readonly parts = new Map<string, ZipHeader>();

  constructor(private readonly zip: Buffer) {
    let headers: ZipHeader[];
    try {
      headers = readZipHeaders(zip);
    } catch {
      throw damaged();
    }
    if (headers.some(({ isEncrypted }) => isEncrypted)) throw unreadable('Password');
    const unpackedSize = headers.reduce((sum, { size }) => sum + size, 0);
    requireSize('unpackedSize', unpackedSize);
    for (const header of headers) this.parts.set(header.name.replaceAll('\\', '/').toLowerCase(), header);
  }

  has(path: string): boolean {
    return this.parts.has(path.toLowerCase());
  }

  async read(path: string, listener: XmlListener): Promise<void> {
    const header = this.parts.get(path.toLowerCase());
    if (!header) throw damaged();
    const [parser, decoder] = [parserFor(listener), new TextDecoder()];
    let [size, checksum, sinceTag] = [0, 0, 0];
    for await (const chunk of unpack(this.zip, header)) {
      size += chunk.length;
      // A part that understates its size stops here, so the limit holds.
      if (size > header.size) throw damaged();
      sinceTag = chunk.includes('<') && chunk.includes('>') ? 0 : sinceTag + chunk.length;
      if (sinceTag > LONGEST_TEXT) throw unreadable('TextTooLong', { max: TABLE_LIMITS.cellLength });
      checksum = crc32(chunk, checksum);
      parser.write(decoder.decode(chunk, { stream: true }));
      if (await listener.pause?.(size, header.size)) return;
    }
    if (checksum !== header.checksum) throw damaged();
    parser.end();
  }
}
