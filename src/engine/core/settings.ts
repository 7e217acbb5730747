import { resolve } from 'node:path';
import * as v from 'valibot';
import { canonicalLocale } from '../../protocol/language.ts';
import { isCurrencyCode } from '../../protocol/money.ts';
import { networkSettingsSchema, openIdSchema } from './access-settings.ts';
import { refuse } from './refusal.ts';

// Names travel in HTTP headers.
const name = v.pipe(v.string(), v.regex(/^[\w.-]+$/));
const atLeastOne = <Item extends v.GenericSchema>(item: Item) => v.tupleWithRest([item], item);

const environmentSchema = v.strictObject({
  name,
  /** Sees only live versions, and changes nothing. */
  liveOnly: v.optional(v.boolean(), false),
});

const shopSchema = v.strictObject({
  name,
  /** The first is the language of stored values; the others are translations. */
  languages: atLeastOne(
    v.pipe(
      v.string(),
      v.check((tag) => canonicalLocale(tag) === tag),
    ),
  ),
  currencies: atLeastOne(v.pipe(v.string(), v.check(isCurrencyCode))),
  /** The names of the catalogs that its storefront shows; all of them when left out. */
  catalogs: v.optional(v.array(v.pipe(v.string(), v.nonEmpty()))),
});

/** In each list the first entry is the default. */
export const coreSettingsSchema = v.object({
  environments: v.optional(atLeastOne(environmentSchema), [{ name: 'Authoring' }, { name: 'Shops', liveOnly: true }]),
  shops: v.optional(atLeastOne(shopSchema), [
    {
      name: 'Storefront',
      languages: ['en', 'de-DE', 'fr-FR', 'ja-JP'],
      currencies: ['USD', 'EUR', 'GBP', 'CAD', 'JPY'],
    },
  ]),
  /** Files with custom renderers, which the server gives to the shell. */
  renderers: v.optional(v.array(v.pipe(v.string(), v.nonEmpty()))),
  ...networkSettingsSchema.entries,
  openId: v.optional(openIdSchema),
});

export type CoreSettings = v.InferOutput<typeof coreSettingsSchema>;
export type Environment = v.InferOutput<typeof environmentSchema>;
export type Shop = v.InferOutput<typeof shopSchema>;

export function sellsCatalog({ catalogs }: Shop, catalogName: string): boolean {
  return catalogs?.includes(catalogName) ?? true;
}

export type SettingsReader = <Schema extends v.GenericSchema>(schema: Schema) => v.InferOutput<Schema>;

/** Settings that come from files and variables hold a reader under this key. */
export const SETTINGS_READER = Symbol('settings reader');

/** Checks settings against an object schema, which also types environment variables and gives the defaults. */
export function readSettings<Schema extends v.GenericSchema>(schema: Schema, settings: unknown): v.InferOutput<Schema> {
  const read = (settings as { [SETTINGS_READER]?: SettingsReader } | undefined)?.[SETTINGS_READER];
  return read ? read(schema) : parseSettings(schema, settings);
}

/** They also hold, under this key, what finds the folder of the file that gave a setting. */
export const SETTINGS_FOLDER = Symbol('settings folder');

/** Makes the path in a setting such as `sheets.0.file` absolute: from the file that names it, else the working folder. */
export function resolveSettingPath(settings: unknown, setting: string, path: string): string {
  const folderOf = (settings as { [SETTINGS_FOLDER]?: (setting: string) => string } | undefined)?.[SETTINGS_FOLDER];
  return resolve(folderOf?.(setting) ?? '.', path);
}

export function parseSettings<Schema extends v.GenericSchema>(
  schema: Schema,
  settings: unknown,
): v.InferOutput<Schema> {
  const result = v.safeParse(schema, settings);
  if (result.success) return result.output;
  // A mistyped key also leaves the right one missing, which says less.
  const issue = result.issues.find(({ expected }) => expected === 'never') ?? result.issues[0];
  const values = { path: v.getDotPath(issue) ?? '', received: issue.received };
  if (issue.expected === 'never') throw refuse('failed', 'messages.UnknownSetting', values);
  throw refuse('failed', issue.input === undefined ? 'messages.MissingSetting' : 'messages.InvalidSetting', values);
}
