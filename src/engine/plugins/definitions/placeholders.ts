import { isRecord, type Phrase, Refusal } from '../../core/index.ts';

// The same as in configuration files: `${NAME}`, `${NAME|type}`, `${NAME:-default}`.
const PLACEHOLDER = /\$\$\{|\$\{(?:([A-Za-z_]\w*)(?:\|(string|number|boolean))?(?::-([^}$]*))?\})?/g;
const SPELLINGS: Record<string, RegExp> = { boolean: /^(true|false)$/, number: /^-?(0|[1-9]\d*)(\.\d+)?$/ };

/** Keys too, since they can be users' text, such as a column's header. */
function mapTexts(value: unknown, change: (text: string, path: string[]) => unknown, path: string[] = []): unknown {
  if (typeof value === 'string') return change(value, path);
  if (Array.isArray(value)) return value.map((entry, index) => mapTexts(entry, change, [...path, String(index)]));
  if (!isRecord(value)) return value;
  const entries = Object.entries(value).map(([key, entry]) => [
    change(key, [...path, key]),
    mapTexts(entry, change, [...path, key]),
  ]);
  return Object.fromEntries(entries);
}

/** Writes each `${` as `$${`, which `fillPlaceholders` reads as plain text. */
export function escapePlaceholders(document: unknown): unknown {
  return mapTexts(document, (text) => text.replaceAll('${', () => '$${'));
}

/** It works on what is parsed already, so a value can never change the file's structure. */
export function fillPlaceholders(document: unknown, values: ReadonlyMap<string, string>): unknown {
  const problems: Phrase[] = [];
  const filled = mapTexts(document, (text, path) => {
    const fail = (cause: string, more: Record<string, string> = {}): string => {
      problems.push({ key: `definitions.${cause}`, values: { path: path.join('.'), ...more } });
      return '';
    };
    let whole: unknown;
    const result = text.replace(PLACEHOLDER, (found, name?: string, type: string = 'string', fallback?: string) => {
      if (found === '$${') return '${';
      if (!name) return fail('BadPlaceholder');
      const value = values.get(name) || (fallback ?? values.get(name));
      if (value === undefined) return fail('Unresolved', { name });
      if (SPELLINGS[type]?.test(value) === false) return fail('WrongType', { name, type });
      if (found === text && type !== 'string') whole = JSON.parse(value);
      return value;
    });
    return whole ?? result;
  });
  if (problems.length > 0) throw new Refusal('invalid', problems);
  return filled;
}
