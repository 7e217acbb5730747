import { type Decimal, digitCount, MAX_DIGITS, parseDecimal, scalarText } from '../../../core/index.ts';
import { elementsOf, isJsonObject, type JsonObject, stringifyDotNetJson } from './dotnet-json.ts';

/** Reads one JSON value. `path` says where it is in its record. Throws `BadValue`. */
export type Read<Value> = (json: unknown, path: string) => Value;

const SHOWN_LENGTH = 60;
const INT32_MAX = 2 ** 31 - 1;
const INSTANT = /^\d{4}-\d\d-\d\dT\d\d:\d\d:\d\d(\.\d+)?(Z|[+-]\d\d:\d\d)?$/;

/** What is wrong with one value: `term` is a key of `transfer.values`. */
export class BadValue extends Error {
  readonly term: string;
  readonly shown: string;

  constructor(
    term: string,
    readonly path: string,
    json: unknown,
  ) {
    super(`${path}: ${term}`);
    this.term = isAbsent(json) ? 'Missing' : term;
    this.shown = stringifyDotNetJson(json).slice(0, SHOWN_LENGTH);
  }
}

export const isAbsent = (json: unknown): boolean => json === undefined || json === null || json === '';

export const pathTo = (path: string, field: string): string => (path ? `${path}.${field}` : field);

export const readObject: Read<JsonObject> = (json, path) => {
  if (!isJsonObject(json)) throw new BadValue('NotAnObject', path, json);
  return json;
};

export const readText: Read<string> = (json, path) => {
  if (typeof json !== 'string') throw new BadValue('NotText', path, json);
  return json;
};

export const readName: Read<string> = (json, path) => {
  if (readText(json, path).trim() === '') throw new BadValue('Missing', path, json);
  return readText(json, path);
};

export const readBoolean: Read<boolean> = (json, path) => {
  if (typeof json !== 'boolean') throw new BadValue('NotABoolean', path, json);
  return json;
};

export const readDecimal: Read<Decimal> = (json, path) => {
  const value = parseDecimal(scalarText(json) ?? '');
  // .NET's largest decimal has one digit more than it can hold in general.
  if (value === undefined || digitCount(value) > MAX_DIGITS + 1) throw new BadValue('NotANumber', path, json);
  return value;
};

export function readInteger(json: unknown, path: string, min = 0): number {
  const value = Number(readDecimal(json, path));
  if (!Number.isInteger(value) || value < min || value > INT32_MAX) throw new BadValue('NotACount', path, json);
  return value;
}

/** In UTC, with all of .NET's seven decimals. */
export const readInstant: Read<string> = (json, path) => {
  const text = readText(json, path);
  const [match, fraction = '', offset] = INSTANT.exec(text) ?? [];
  const time = Date.parse(offset ? text : `${text}Z`);
  if (!match || Number.isNaN(time)) throw new BadValue('NotADate', path, json);
  return offset === 'Z' || offset === '+00:00' ? text : new Date(time).toISOString().replace(/\.\d+/, fraction);
};

export function readList<Value>(json: unknown, path: string, read: Read<Value>): Value[] {
  const elements = isAbsent(json) ? [] : elementsOf(json);
  if (!elements) throw new BadValue('NotAList', path, json);
  return elements.map((element, index) => read(element, `${path}[${index}]`));
}

export function readDictionary<Value>(json: unknown, path: string, read: Read<Value>): [string, Value][] {
  return Object.entries(isAbsent(json) ? {} : readObject(json, path))
    .filter(([key]) => key !== '$type')
    .map(([key, value]) => [key, read(value, pathTo(path, key))]);
}
