import { tryParseJson } from '../../protocol/json.ts';
import { refuse } from '../../engine/core/index.ts';

const PLACEHOLDER = /\$\$\{|\$\{([^}]*)(\}?)/g;
const PARTS = /^([A-Za-z_]\w*)(?:\|(string|number|boolean|json))?(?::-(.*))?$/s;

/** Text as a value of the type; undefined where it is none. */
export function typed(text: string, type: string): unknown {
  const word = text.trim().toLowerCase();
  if (type === 'number') return /^-?\d+(\.\d+)?$/.test(word) ? Number(word) : undefined;
  if (type === 'boolean') return word === 'true' || word === 'false' ? word === 'true' : undefined;
  return type === 'json' ? tryParseJson(text) : text;
}

export interface Filled {
  value: unknown;
  /** The variables that it names, each with the text that took its place. */
  used: [name: string, text: string][];
}

/** Fills in `${NAME}`, `${NAME|type}` and `${NAME|type:-default}`. A type counts where the text is nothing else. */
export function fillPlaceholders(
  text: string,
  variables: NodeJS.ProcessEnv,
  place: { path: string; file: string },
): Filled {
  const used: Filled['used'] = [];
  let whole: unknown;
  const filled = text.replace(PLACEHOLDER, (match, inside?: string, end?: string) => {
    if (inside === undefined) return '${';
    const [, name, type = 'string', fallback] = (end && PARTS.exec(inside)) || [];
    if (!name) throw refuse('failed', 'settings.BadPlaceholder', place);
    const given = Object.hasOwn(variables, name) ? variables[name] : undefined;
    const found = given || (fallback ?? given);
    if (found === undefined) throw refuse('failed', 'settings.UnresolvedPlaceholder', { ...place, name });
    const value = typed(found, type);
    if (value === undefined) throw refuse('failed', 'settings.MistypedPlaceholder', { ...place, name, type });
    used.push([name, found]);
    if (match === text) whole = value;
    return found;
  });
  return { value: whole === undefined ? filled : whole, used };
}
