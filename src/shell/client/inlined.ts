import { isRecord, tryParseJson } from '../../protocol/json.ts';

/** A file that the engine put into the page, to save asking for it. A static host puts none there. */
export function inlinedFile(path: string): unknown {
  const files = tryParseJson(document.getElementById('inlined-files')?.textContent ?? '{}');
  return isRecord(files) ? files[path] : undefined;
}
