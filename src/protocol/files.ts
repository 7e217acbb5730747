import { isRecord, tryParseJson } from './json.ts';

/** The value of a `File` property, sent as JSON text. */
export interface FileValue {
  Id: string;
  Name: string;
  /** In bytes. */
  Size: number;
  /** Where the engine serves it, if it can be downloaded. */
  Path?: string;
}

export const encodeFile = (file: FileValue): string => JSON.stringify(file);

export function decodeFile(text: string): FileValue | undefined {
  const json = tryParseJson(text);
  if (!isRecord(json)) return undefined;
  const { Id, Name, Size, Path } = json;
  if (typeof Id !== 'string' || typeof Name !== 'string' || typeof Size !== 'number') return undefined;
  // A path that came in a view must not lead to another host.
  return { Id, Name, Size, Path: typeof Path === 'string' && /^\/\w/.test(Path) ? Path : undefined };
}

/** Whether a name ends in one of the extensions, such as `.csv`. */
export function hasExtension(name: string, extensions: readonly string[]): boolean {
  return extensions.some((extension) => name.toLowerCase().endsWith(extension));
}
