import {
  type Context,
  createEntity,
  type Entity,
  entityIdOf,
  type EntityType,
  listOf,
  newEntity,
  refuse,
  refuseValue,
  saveEdit,
} from '../../core/index.ts';
import { EDITORS } from '../catalog/index.ts';
import type { ReadingChoices } from '../spreadsheets/index.ts';

export const MAPPING = 'ImportMapping';
const MAX_MAPPINGS = 200;

export const mappingType: EntityType = {
  name: MAPPING,
  fullName: `Endcap.${MAPPING}`,
  versioned: false,
  roles: EDITORS,
};

/** Names that differ only in case are one name. */
const friendlyIdOf = (name: string): string => name.trim().normalize().toLowerCase();

export const choicesOf = (mapping: Entity): ReadingChoices => mapping.Choices as ReadingChoices;
export const headersOf = (mapping: Entity): string[] => listOf(mapping, 'Headers');

function findMapping(ctx: Context, name: string): Promise<Entity | undefined> {
  return ctx.store.entities.find(entityIdOf(MAPPING, friendlyIdOf(name)), 'latest');
}

export async function listMappings(ctx: Context): Promise<Entity[]> {
  return (await ctx.store.entities.ofType(MAPPING, 'latest', { skip: 0, top: MAX_MAPPINGS })).items;
}

/** What was saved under a name. An unknown name is refused with those that exist. */
export async function savedMapping(ctx: Context, name: string): Promise<ReadingChoices> {
  const mapping = await findMapping(ctx, name);
  if (mapping) return choicesOf(mapping);
  const known = (await listMappings(ctx)).map(({ DisplayName }) => DisplayName);
  throw refuse('notFound', known.length > 0 ? 'importDialog.UnknownMapping' : 'importDialog.NoMappings', {
    name,
    known,
  });
}

/** The one that was saved last for these headers, in any order. */
export async function mappingFor(ctx: Context, headers: string[]): Promise<Entity | undefined> {
  const keyOf = (names: string[]): string => JSON.stringify(names.toSorted());
  const key = keyOf(headers);
  const fitting = (await listMappings(ctx)).filter((mapping) => keyOf(headersOf(mapping)) === key);
  return fitting.sort((left, right) => right.DateUpdated.localeCompare(left.DateUpdated))[0];
}

/** Replaces the mapping of that name, if there is one. */
export async function saveMapping(
  ctx: Context,
  name: string,
  Choices: ReadingChoices,
  Headers: string[],
): Promise<void> {
  const content = { Name: name, DisplayName: name, Choices, Headers };
  const stored = await findMapping(ctx, name);
  if (stored) await saveEdit(ctx, stored, { ...structuredClone(stored), ...content });
  else if ((await listMappings(ctx)).length < MAX_MAPPINGS)
    await createEntity(ctx, newEntity(ctx, MAPPING, friendlyIdOf(name), content));
  else throw refuseValue('SaveAs', 'importDialog.TooManyMappings', { max: MAX_MAPPINGS });
}
