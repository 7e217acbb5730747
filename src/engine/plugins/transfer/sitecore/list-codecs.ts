import { isCurrencyCode, textOf } from '../../../core/index.ts';
import { dotNetList, elementsOf, isJsonObject, type JsonObject } from '../archive/dotnet-json.ts';
import {
  BadValue,
  isAbsent,
  pathTo,
  readDecimal,
  readList,
  readName,
  readObject,
  readText,
} from '../archive/values.ts';
import { count, decimal, type FieldCodec, type FieldCodecs, flag, text } from './field-codecs.ts';
import { catalogType, coreType } from './names.ts';

// An edit replaces the elements of these lists. So what Endcap does not know of an element is kept beside the
// list, and finds its element again by name.

const objectsOf = (json: unknown): JsonObject[] => elementsOf(json)?.filter(isJsonObject) ?? [];

const TAG = coreType('Tag');

function tagNames(json: unknown, path: string): string[] {
  const names = readList(json, path, (tag, at) => readText(readObject(tag, at).Name ?? '', pathTo(at, 'Name')));
  return [...new Set(names.filter(Boolean))];
}

function isPlainTag({ $type = TAG, Excluded = false, ...rest }: JsonObject): boolean {
  return $type === TAG && Excluded === false && Object.keys(rest).length === 1;
}

export const tags: FieldCodec = {
  read: tagNames,
  isLossy: (json) => !objectsOf(json).every(isPlainTag) || tagNames(json, '').length !== objectsOf(json).length,
  write(value, kept) {
    const [names, originals] = [value as string[], objectsOf(kept)];
    if (JSON.stringify(names) === JSON.stringify(tagNames(originals, ''))) return dotNetList(TAG, originals);
    const named = names.map(
      (Name) => originals.find((tag) => tag.Name === Name) ?? { $type: TAG, Name, Excluded: false },
    );
    return dotNetList(TAG, [...named, ...originals.filter((tag) => !textOf(tag, 'Name'))]);
  },
};

/** A small object. What is unknown of it is kept for as long as the first of its `required` fields stays the same. */
function record($type: string, required: FieldCodecs, optional: FieldCodecs = {}): FieldCodec {
  const fields = Object.entries({ ...required, ...optional });
  const [key = ''] = Object.keys(required);
  const isKnown = (name: string): boolean => fields.some(([known]) => known === name);
  const unknownOf = (element: JsonObject = {}): [string, unknown][] =>
    Object.entries(element).filter(([name, json]) => !isKnown(name) && !(name === '$type' && json === $type));

  function readOne(json: unknown, path: string): JsonObject {
    const element = readObject(json, path);
    const present = fields.filter(([name]) => name in required || !isAbsent(element[name]));
    return Object.fromEntries(present.map(([name, codec]) => [name, codec.read(element[name], pathTo(path, name))]));
  }

  function writeOne(element: JsonObject, originals: JsonObject[]): JsonObject {
    const present = fields.filter(([name]) => !isAbsent(element[name]));
    return Object.fromEntries([
      ['$type', $type],
      ...present.map(([name, codec]): [string, unknown] => [name, codec.write(element[name], undefined)]),
      ...unknownOf(originals.find((original) => original[key] === element[key])),
    ]);
  }

  return {
    read: readOne,
    isLossy: (json) => isJsonObject(json) && unknownOf(json).length > 0,
    write: (value, kept) => writeOne(value as JsonObject, [kept].flat().filter(isJsonObject)),
  };
}

function records($type: string, codec: FieldCodec): FieldCodec {
  return {
    read: (json, path) => readList(json, path, codec.read),
    isLossy: (json) => objectsOf(json).some((element) => codec.isLossy?.(element)),
    write(value, kept) {
      const elements = objectsOf(value).map((element) => codec.write(element, objectsOf(kept)));
      return dotNetList($type, elements);
    },
  };
}

function readCurrency(json: unknown, path: string): string {
  const code = readText(json, path).toUpperCase();
  if (!isCurrencyCode(code)) throw new BadValue('NotACurrency', path, json);
  return code;
}

function readPrice(json: unknown, path: string): string {
  const digits = readDecimal(json, path);
  if (digits.startsWith('-')) throw new BadValue('Negative', path, json);
  return digits;
}

export const amount = record(coreType('Money'), {
  CurrencyCode: { ...text, read: readCurrency },
  Amount: { ...decimal, read: readPrice },
});

export const prices = records(coreType('Money'), amount);

/** Stored as `{ EntityTarget }`. */
export const entityReference = record(coreType('EntityReference'), { EntityTarget: { ...text, read: readName } });

export const bundleItems = records(
  catalogType('BundleItem'),
  record(
    catalogType('BundleItem'),
    { SellableItemId: { ...text, read: readName }, Quantity: count(0) },
    { MaximumQuantity: count(0), Optional: flag() },
  ),
);
