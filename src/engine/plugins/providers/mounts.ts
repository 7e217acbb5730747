import { type Context, type Entity, findEntity, hasRole, refuse, requireRole, runPipeline } from '../../core/index.ts';
import { CATALOG, CATEGORY, READERS } from '../catalog/index.ts';
import { parseRecordId } from './addresses.ts';
import { listProviders, type Provider } from './provider.ts';

export const labelOf = (ctx: Context, { name, label }: Provider): string =>
  ctx.optionalTerm(`sources.${name}`) ?? label;

async function providersHere(ctx: Context): Promise<Provider[]> {
  return (await runPipeline(ctx, listProviders, [])).filter(({ isLive }) => isLive || ctx.audience !== 'live');
}

export async function visibleProviders(ctx: Context): Promise<Provider[]> {
  return (await providersHere(ctx)).filter(({ roles = READERS }) => hasRole(ctx.user, roles));
}

/** The provider and the node that a record's id names, if this user may see them. */
export async function locate(ctx: Context, recordId: string): Promise<{ provider: Provider; id: string }> {
  const address = parseRecordId(recordId);
  const provider = (await providersHere(ctx)).find(({ name }) => name === address?.name);
  if (!address || !provider) throw refuse('notFound', 'providers.UnknownSource');
  requireRole(ctx, provider.roles ?? READERS);
  return { provider, id: address.id };
}

/** Undefined for the root, which also takes in a source whose own place is missing. */
export async function mountOf(ctx: Context, { mount }: Provider): Promise<Entity | undefined> {
  const entity = mount ? await findEntity(ctx, mount) : undefined;
  return entity && [CATALOG, CATEGORY].includes(entity.Type) ? entity : undefined;
}

/** The sources by the id of the catalog or category that they are under; '' is the root. */
export async function providersByMount(ctx: Context): Promise<Map<string, Provider[]>> {
  const mounted = new Map<string, Provider[]>();
  for (const provider of await visibleProviders(ctx)) {
    const id = (await mountOf(ctx, provider))?.Id ?? '';
    mounted.set(id, [...(mounted.get(id) ?? []), provider]);
  }
  return mounted;
}
