import {
  boolean,
  type Context,
  defineAction,
  displayNameOf,
  type Entity,
  entityIdOf,
  type Fields,
  notice,
  type Outcome,
  PAGE_HEADING,
  reference,
  Refusal,
  refuse,
  refuseValue,
  type Subject,
} from '../../core/index.ts';
import { ancestorsOf, CATALOG, CATEGORY, EDITORS, ITEM, pickedEntity, SCOPES } from '../catalog/index.ts';
import { readSource, SOURCE, SOURCE_PANELS, sourcePageOf, targetIdOf, targetOf, TOP } from '../providers/index.ts';
import { applyProducts, type Product } from '../spreadsheets/index.ts';
import type { Folder, Offer } from './assortment.ts';
import { SupplierSheet } from './supplier-sheet.ts';

const COPY = 'CopyIntoCatalog';
const MOST_PRODUCTS = 5000;
const BATCH = 250;
const MOST_WARNINGS = 3;

async function selectionOf(ctx: Context, subject: Subject): Promise<{ offers: Offer[]; folder?: Folder }> {
  const [{ provider }, id] = [sourcePageOf(subject), await targetIdOf(ctx, subject)];
  const { folders, offers } = await readSource(ctx, provider, () => (provider as SupplierSheet).assortment(ctx));
  const [folder, offer] = [folders.get(id), offers.get(id)];
  if (offer) return { offers: [offer] };
  if (!folder) throw refuse('notFound', 'supplierSheets.Gone');
  if (folder.all.size > MOST_PRODUCTS) throw refuse('invalid', 'supplierSheets.TooMany', { max: MOST_PRODUCTS });
  return { offers: [...folder.all], folder };
}

/** The way to the target, by ids, since categories can share a name. */
async function placeOf(ctx: Context, target: Entity): Promise<Product['places'][number]> {
  const [catalog, ...categories] = [...(await ancestorsOf(ctx, target)), target];
  if (catalog.Type !== CATALOG) throw refuseValue('Target', 'supplierSheets.NoCatalog');
  return { catalog: catalog.FriendlyId, path: categories.map(({ Id }) => Id) };
}

function pathsBelow(folder: Folder, { folders }: Offer): string[][] {
  const isBelow = (other?: Folder): boolean => other !== undefined && (other === folder || isBelow(other.parent));
  return folders.filter(isBelow).map(({ path }) => path.slice(folder.path.length));
}

/** A supplier's stock is not the shop's, and would count at once. */
const withoutStock = (product: Product): Product => ({
  ...{ ...product, stock: undefined },
  variants: product.variants.map((variant) => ({ ...variant, stock: undefined })),
});

/** An item that exists is left as it is, so no edit is ever lost. */
async function copy(ctx: Context, products: Product[], target: Entity): Promise<Outcome> {
  const [errors, warnings]: [Refusal['problems'], string[]] = [[], []];
  let [created, kept] = [0, 0];
  for (let start = 0; start < products.length; start += BATCH) {
    const batch = products.slice(start, start + BATCH);
    const stored = await ctx.store.entities.headsOfAll(batch.map(({ id }) => entityIdOf(ITEM, id)));
    const fresh = batch.filter(({ id }) => !stored.has(entityIdOf(ITEM, id)));
    const applied = await applyProducts(ctx, fresh);
    created += applied.tally.created;
    kept += batch.length - fresh.length;
    for (const { key, values, line = 0 } of applied.errors)
      errors.push({ key: 'supplierSheets.NotCopied', values: { line, reason: ctx.t(key, values) } });
    warnings.push(...applied.warnings.map(({ key, values }) => ctx.t(key, values)));
  }
  if (errors.length > 0 && created + kept === 0) throw new Refusal('failed', errors.slice(0, MOST_WARNINGS));
  const counts = { Copied: created, Kept: kept, Failed: errors.length > 0 ? products.length - created - kept : 0 };
  const sentences = Object.entries(counts).flatMap(([term, count]) =>
    count > 0 ? ctx.t(`supplierSheets.${term}`, { count, name: displayNameOf(ctx, target) }) : [],
  );
  return {
    message: sentences.join(' ') || ctx.t('texts.NothingChanged'),
    warnings: [...new Set([...errors.map((it) => ctx.t(it.key, it.values)), ...warnings])].slice(0, MOST_WARNINGS),
  };
}

export const copyAction = defineAction<Fields>({
  name: COPY,
  view: COPY,
  pages: [SOURCE],
  roles: EDITORS,
  effect: 'create',
  offers: [
    { panel: PAGE_HEADING, emphasis: 'primary' },
    ...Object.values(SOURCE_PANELS).map((panel) => ({ panel, onRows: true })),
  ],
  appliesTo: (_, subject) => sourcePageOf(subject).provider instanceof SupplierSheet,
  unavailable: (_, subject) => sourcePageOf(subject).problem,
  target: async (ctx, subject) =>
    (await targetIdOf(ctx, subject)) === TOP ? (subject.record?.title ?? '') : (await targetOf(ctx, subject)).title,
  async form(ctx, subject) {
    const { folder } = await selectionOf(ctx, subject);
    const Target = reference({ scope: SCOPES.parents, required: true, label: 'supplierSheets.Target' });
    const KeepFolders = boolean({ initially: true, label: 'supplierSheets.KeepFolders' });
    const policies = [notice(ctx.t('supplierSheets.AsDrafts'))];
    return { fields: { Target, ...(folder?.folders[0] && { KeepFolders }) }, policies };
  },
  async run(ctx, subject, { values }) {
    const { offers, folder } = await selectionOf(ctx, subject);
    const target = await pickedEntity(ctx, 'Target', values.Target as string, [CATALOG, CATEGORY]);
    const { catalog, path } = await placeOf(ctx, target);
    const products = offers.map((offer) => {
      const paths = folder && values.KeepFolders ? pathsBelow(folder, offer) : [[]];
      return { ...withoutStock(offer.product), places: paths.map((below) => ({ catalog, path: [...path, ...below] })) };
    });
    return copy(ctx, products, target);
  },
});
