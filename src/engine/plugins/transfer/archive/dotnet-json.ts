import { LosslessNumber, parse } from 'lossless-json';
import { isRecord } from '../../../core/index.ts';

/** An object as .NET writes it. Its numbers are `LosslessNumber`s, so that they keep their digits. */
export type JsonObject = Record<string, unknown>;

export const STRING_TYPE = 'System.String, mscorlib';

export function isJsonObject(value: unknown): value is JsonObject {
  return isRecord(value) && !(value instanceof LosslessNumber);
}

export function parseDotNetJson(text: string): unknown {
  return parse(text);
}

/** .NET reads `$type` only at the start of an object, where JavaScript would put keys such as `56042134`. */
export function stringifyDotNetJson(value: unknown): string {
  if (value instanceof LosslessNumber) return value.value;
  if (Array.isArray(value)) return `[${value.map(stringifyDotNetJson).join(',')}]`;
  if (!isRecord(value)) return JSON.stringify(value) ?? 'null';
  const members = Object.keys(value)
    .filter((key) => value[key] !== undefined)
    .sort((left, right) => Number(right.startsWith('$')) - Number(left.startsWith('$')))
    .map((key) => `${JSON.stringify(key)}:${stringifyDotNetJson(value[key])}`);
  return `{${members.join(',')}}`;
}

export function listType(elementType: string): string {
  return `System.Collections.Generic.List\`1[[${elementType}]], mscorlib`;
}

export function dictionaryType(valueType: string): string {
  return `System.Collections.Concurrent.ConcurrentDictionary\`2[[${STRING_TYPE}],[${valueType}]], mscorlib`;
}

export function dotNetList(elementType: string, $values: unknown[]): JsonObject {
  return { $type: listType(elementType), $values };
}

/** The elements of a typed or a bare list; undefined for anything else. */
export function elementsOf(value: unknown): unknown[] | undefined {
  const elements = isJsonObject(value) ? value.$values : value;
  return Array.isArray(elements) ? elements : undefined;
}

/** `Acme.Shop.Badge` of `Acme.Shop.Badge, Acme.Shop`. */
export function fullTypeName(type: string): string {
  return type.replace(/[,`[].*$/s, '').trim();
}

export function shortTypeName(type: string): string {
  return fullTypeName(type).split('.').at(-1) ?? '';
}
