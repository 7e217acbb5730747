import { LosslessNumber } from 'lossless-json';
import { parseDecimal } from '../../../core/index.ts';
import { dotNetList, STRING_TYPE } from '../archive/dotnet-json.ts';
import {
  type Read,
  readBoolean,
  readDecimal,
  readInstant,
  readInteger,
  readList,
  readText,
} from '../archive/values.ts';

/** Turns one field's archive value into its stored value, and back. */
export interface FieldCodec {
  read: Read<unknown>;
  /** `kept` is the archive's value, where `isLossy` asked to keep it. */
  write(value: unknown, kept: unknown): unknown;
  /** Whether the archive's value says more than the stored one can. */
  isLossy?(json: unknown): boolean;
  /** What Endcap takes an absent value to mean. It is exported, since .NET may assume otherwise. */
  initial?: unknown;
}

export type FieldCodecs = Record<string, FieldCodec>;

const asItIs = (read: Read<unknown>): FieldCodec => ({ read, write: (value) => value });

export const text = asItIs(readText);
export const instant = asItIs(readInstant);
export const count = (min: number): FieldCodec => asItIs((json, path) => readInteger(json, path, min));
export const flag = (initial?: boolean): FieldCodec => ({ ...asItIs(readBoolean), initial });

export const decimal: FieldCodec = {
  read: readDecimal,
  write(value) {
    const digits = parseDecimal(String(value));
    return digits === undefined ? undefined : new LosslessNumber(digits);
  },
};

export const texts: FieldCodec = {
  read: (json, path) => readList(json, path, readText),
  write: (value) => dotNetList(STRING_TYPE, value as string[]),
};

export function allText(...names: string[]): FieldCodecs {
  return Object.fromEntries(names.map((name) => [name, text]));
}
