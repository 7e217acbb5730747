import { isRecord } from '../../protocol/json.ts';
import { refuse } from '../../engine/core/index.ts';
import { typed } from './placeholders.ts';

/** What is read of a valibot schema to learn which keys and types a setting has. */
export interface Shape {
  type: string;
  entries?: Record<string, Shape | undefined>;
  wrapped?: Shape;
  default?: unknown;
  item?: Shape;
  items?: Shape[];
  rest?: Shape;
  value?: Shape;
  options?: unknown[];
  literal?: unknown;
}

export interface Variable {
  name: string;
  segments: string[];
  text: string;
}

const plain = (key: string): string => key.replace(/[_-]/g, '').toLowerCase();
const unwrap = (shape?: Shape): Shape | undefined => (shape?.wrapped ? unwrap(shape.wrapped) : shape);
const isList = (shape?: Shape): boolean => Boolean(shape?.item ?? shape?.items);

/** The key that a variable's segment spells, whatever its case and underscores. */
export const keyFor = (segment: string, keys: string[]): string | undefined =>
  keys.find((key) => plain(key) === plain(segment));

function defaultOf(shape?: Shape): unknown {
  return structuredClone(typeof shape?.default === 'function' ? (shape.default as () => unknown)() : shape?.default);
}

/** Undefined where the text is no value of that shape. */
function convert(text: string, wrapped?: Shape): unknown {
  const shape = unwrap(wrapped);
  if (!shape) return text;
  const { type, options = [], literal } = shape;
  if (type === 'number' || type === 'boolean') return typed(text, type);
  if (type === 'literal') return String(literal) === text ? literal : undefined;
  if (type === 'picklist') return options.find((option) => String(option) === text);
  if (type === 'union' || type === 'variant') {
    const values = (options as Shape[]).map((option) => convert(text, option));
    return values.find((value) => value !== undefined && typeof value !== 'string') ?? text;
  }
  if (isList(shape) || shape.entries || shape.value) return /^\s*[[{]/.test(text) ? typed(text, 'json') : undefined;
  return text;
}

/** `current` with a variable's value in it. The keys that lead to that value are added to `path`. */
export function overlay(current: unknown, wrapped: Shape | undefined, variable: Variable, path: string[]): unknown {
  const segment = variable.segments[path.length];
  // Text of the wrong type stays text, for the schema to refuse.
  if (segment === undefined) return convert(variable.text, wrapped) ?? variable.text;
  const shape = unwrap(wrapped);
  const base = current ?? defaultOf(wrapped);
  if (/^\d+$/.test(segment) && (shape ? isList(shape) : !isRecord(base))) {
    const [list, index] = [Array.isArray(base) ? [...(base as unknown[])] : [], Number(segment)];
    if (index > list.length)
      throw refuse('failed', 'settings.IndexGap', { name: variable.name, list: path.join('.'), next: list.length });
    path.push(String(index));
    list[index] = overlay(list[index], shape?.item ?? shape?.items?.[index] ?? shape?.rest, variable, path);
    return list;
  }
  const record = isRecord(base) ? base : {};
  const key = keyFor(segment, [...Object.keys(shape?.entries ?? {}), ...Object.keys(record)]) ?? segment;
  path.push(key);
  const own = <Value>(holder: Record<string, Value> = {}): Value | undefined =>
    Object.hasOwn(holder, key) ? holder[key] : undefined;
  return { ...record, [key]: overlay(own(record), own(shape?.entries) ?? shape?.value, variable, path) };
}

/** The variables `ENDCAP_A__B`: a whole before its parts, and a list's entries in order. */
export function settingVariables(variables: NodeJS.ProcessEnv): Variable[] {
  const sortKey = ({ segments }: Variable): string => segments.map(plain).join(' ');
  return Object.entries(variables)
    .filter(([name, text]) => /^ENDCAP_./i.test(name) && text)
    .map(([name, text = '']) => ({ name, text, segments: name.slice('ENDCAP_'.length).split('__') }))
    .sort((a, b) => sortKey(a).localeCompare(sortKey(b), 'en', { numeric: true }));
}
