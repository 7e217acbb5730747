import {
  choice,
  type Context,
  defineUpload,
  displayNameOf,
  type Field,
  type FileValue,
  type Form,
  makePolicy,
  Refusal,
  refuseValue,
  type Subject,
} from '../../core/index.ts';
import { CATALOG, EDITORS, nameField } from '../catalog/index.ts';
import { TABLE_LIMITS } from '../tabular/index.ts';
import { isArchive, stagesPolicy } from './model.ts';
import type { Reading } from './reading.ts';
import { choicesOf, listMappings, mappingFor } from './saved-mappings.ts';
import { headersIn, surveyOf } from './surveys.ts';

export const upload = defineUpload({
  name: 'UploadImportFile',
  roles: EDITORS,
  extensions: ['.csv', '.tsv', '.txt', '.xlsx', '.zip'],
  maxBytes: TABLE_LIMITS.fileSize,
});

// No catalog's name has a colon.
const NEW_CATALOG = ':new';
const FROM_FILE = ':file';
const NO_MAPPING = ':none';
/** Any other is reached from its own page, or by its name. */
const CATALOGS_LISTED = 200;

export function withPlaceholder(field: Field<string>, Placeholder: string): Field<string> {
  return { ...field, policies: [...(field.policies ?? []), makePolicy('HelpPolicy', { Placeholder })] };
}

async function mappingField(ctx: Context): Promise<Field<string>> {
  const saved = (await listMappings(ctx)).map(({ Id, DisplayName }) => ({ Name: Id, DisplayName }));
  const none = { Name: NO_MAPPING, DisplayName: ctx.t('importDialog.GuessAfresh') };
  const field = choice([...saved, none], { label: 'types.ImportMapping', hidden: saved.length === 0 });
  return withPlaceholder(field, ctx.t('importDialog.MappingThatFits'));
}

export async function fileForm(ctx: Context, { loaded }: Subject): Promise<Form> {
  const { items } = await ctx.store.entities.ofType(CATALOG, ctx.audience, { skip: 0, top: CATALOGS_LISTED });
  const catalogs = loaded && !items.some(({ Id }) => Id === loaded.Id) ? [loaded, ...items] : items;
  const choices = [
    ...catalogs.map((catalog) => ({ Name: catalog.FriendlyId, DisplayName: displayNameOf(ctx, catalog) })),
    { Name: NEW_CATALOG, DisplayName: ctx.t('importDialog.NewCatalog') },
    { Name: FROM_FILE, DisplayName: ctx.t('importDialog.CatalogsOfFile') },
  ];
  const name = nameField(128);
  const isNew = makePolicy('ShownWhenPolicy', { Property: 'Catalog', Value: NEW_CATALOG });
  return {
    hint: 'Review',
    leadsOn: true,
    fields: {
      File: upload.field({ required: true, label: 'importDialog.File', help: 'importDialog.FileHelp' }),
      Catalog: choice(choices, { required: true, label: 'importDialog.IntoCatalog' }),
      NewCatalog: {
        ...name,
        ...{ required: false, label: 'importDialog.NewCatalogName', policies: [...(name.policies ?? []), isNew] },
      },
      Mapping: await mappingField(ctx),
    },
    values: { Catalog: loaded?.FriendlyId ?? (catalogs.length > 1 ? '' : choices[0]?.Name) },
    policies: [stagesPolicy(ctx, 'file')],
  };
}

type FileAnswers = { File: FileValue; Catalog: string; NewCatalog: string; Mapping: string };

function catalogIn(ctx: Context, { Catalog, NewCatalog }: FileAnswers): string | undefined {
  if (Catalog !== NEW_CATALOG) return Catalog === FROM_FILE ? undefined : Catalog;
  if (NewCatalog) return NewCatalog;
  throw refuseValue('NewCatalog', 'values.Required', { label: ctx.t('importDialog.NewCatalogName') });
}

function atField(property: string): (error: unknown) => never {
  return (error) => {
    if (!(error instanceof Refusal)) throw error;
    const problems = error.problems.map((problem) => ({ ...problem, property }));
    throw new Refusal('invalid', problems);
  };
}

/** The file as it would be read: by the mapping that was picked, by one saved for its headers, or by guessing. */
export async function readFileAnswers(ctx: Context, values: Record<string, unknown>): Promise<Reading> {
  const answers = values as FileAnswers;
  const { File, Mapping } = answers;
  const guessed: Reading = { fileId: File.Id, catalog: catalogIn(ctx, answers), choices: {} };
  if (isArchive(File.Name)) return { ...guessed, catalog: undefined };

  const headers = headersIn(await surveyOf(ctx, File.Id, {}).catch(atField('File')));
  const saved = await (Mapping ? ctx.store.entities.find(Mapping, 'latest') : mappingFor(ctx, headers));
  if (!saved) return guessed;
  const choices = choicesOf(saved);
  await surveyOf(ctx, File.Id, choices).catch(atField('Mapping'));
  return { ...guessed, choices, mapping: saved.DisplayName, remark: Mapping ? 'MappingPicked' : 'MappingFound' };
}
