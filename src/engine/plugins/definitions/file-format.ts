import { extname } from 'node:path';
import { parse, stringify } from 'yaml';
import { isRecord, refuse } from '../../core/index.ts';

const MAX_MEGABYTES = 5;

function isJson(file: string): boolean {
  const extension = extname(file).toLowerCase();
  if (!['.json', '.yaml', '.yml'].includes(extension))
    throw refuse('invalid', 'definitions.UnknownExtension', { file });
  return extension === '.json';
}

export function encodeFile(file: string, document: unknown): Uint8Array {
  const options = { lineWidth: 0, aliasDuplicateObjects: false };
  return Buffer.from(isJson(file) ? `${JSON.stringify(document, undefined, 2)}\n` : stringify(document, options));
}

/** `failsafe` reads every value as the text that it is written as. */
export function decodeFile(file: string, bytes: Uint8Array, schema?: 'failsafe'): Record<string, unknown> {
  if (bytes.length > MAX_MEGABYTES * 2 ** 20)
    throw refuse('invalid', 'definitions.FileTooLarge', { file, max: MAX_MEGABYTES });
  // JSON is YAML too, and this parser refuses a repeated key. Aliases are refused, since they can form a loop.
  const options = { schema: schema ?? (isJson(file) ? 'json' : 'core'), maxAliasCount: 0, logLevel: 'error' } as const;
  let document: unknown;
  try {
    document = parse(new TextDecoder('utf-8', { fatal: true }).decode(bytes), options);
  } catch (error) {
    throw refuse('invalid', 'definitions.Unreadable', { file, reason: (error as Error).message.trim() });
  }
  if (!isRecord(document)) throw refuse('invalid', 'definitions.NotAMap', { name: file });
  return document;
}

export function decodeValues(file: string, bytes: Uint8Array): [string, string][] {
  return Object.entries(decodeFile(file, bytes, 'failsafe')).map(([name, value]) => {
    if (typeof value !== 'string') throw refuse('invalid', 'definitions.NotAValue', { file, name });
    return [name, value];
  });
}
