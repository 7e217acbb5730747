import Big from 'big.js';
import {
  addBlock,
  type Context,
  type Entity,
  forMany,
  idsOf,
  inTransaction,
  type Mark,
  type MarkedVersion,
  removeEntity,
  runPipeline,
  type Save,
  saveEntity,
  textOf,
  unlinkedMark,
} from '../../core/index.ts';
import {
  imagesOf,
  ITEM,
  ITEM_CHECK_BLOCKS,
  listPricesOf,
  markInserted,
  readMarks,
  variantsOf,
} from '../catalog/index.ts';
import { readProgress } from '../workflow/index.ts';
import { criteriaOf, IN_CATEGORY } from './checks.ts';
import { MARKS, STATES } from './model.ts';

/** An amount as text that sorts as the amount does, exactly. */
export function sortableAmount(amount: string): string {
  const [whole = '', fraction = ''] = (new Big(amount).lt(0) ? '0' : new Big(amount).toFixed()).split('.');
  return `${String(whole.length).padStart(3, '0')}${whole}.${fraction}`;
}

function stateOf(item: Entity): (typeof STATES)[number] {
  if (item.Published) return 'Live';
  const { GoLiveAt, Promoters, RejectedBy } = readProgress(item);
  if (GoLiveAt) return 'Scheduled';
  if (Promoters.length > 0) return 'Waiting';
  return RejectedBy ? 'Rejected' : 'Draft';
}

/** The languages that have the name, and the description if there is one. */
function translatedInto(item: Entity): string[] {
  const { DisplayName = {}, Description = {} } = item.Translations ?? {};
  return Object.keys(DisplayName).filter((language) => !textOf(item, 'Description') || Description[language]);
}

const itemMarks = addBlock(readMarks, {
  name: 'Browse.ItemMarks',
  when: (_, { entity }) => entity.Type === ITEM,
  run(_, { entity: item, marks }) {
    const holders = [item, ...variantsOf(item)];
    // The first in each currency is the one that the item's row shows.
    const prices = new Map(
      holders
        .flatMap(listPricesOf)
        .reverse()
        .map((price) => [price.CurrencyCode, price.Amount]),
    );
    marks.push(
      { name: MARKS.changed, value: item.DateUpdated },
      { name: MARKS.state(stateOf(item)) },
      ...IN_CATEGORY.map((type) => ({ name: unlinkedMark(type) })),
      ...[...prices].map(([currency, amount]) => ({ name: MARKS.price(currency), value: sortableAmount(amount) })),
      ...translatedInto(item).map((language) => ({ name: MARKS.language(language) })),
    );
    if (textOf(item, 'Brand')) marks.push({ name: MARKS.brand, value: textOf(item, 'Brand') });
    if (holders.some((holder) => imagesOf(holder).length > 0)) marks.push({ name: MARKS.image });
  },
});

const idOf = ({ Id }: Entity): string => Id;

async function marksOf(ctx: Context, entity: Entity): Promise<Mark[]> {
  return (await runPipeline(ctx, readMarks, { entity, marks: [] })).marks;
}

/** A latest version that is published is the live one too. */
async function mark(ctx: Context, latestVersions: Entity[]): Promise<void> {
  const followers = latestVersions.filter(({ Published, EntityVersion }) => !Published && EntityVersion > 1);
  const liveVersions = await ctx.store.entities.findAll(followers.map(idOf), 'live');
  const versions: MarkedVersion[] = [];
  for (const latest of latestVersions) {
    const { Id: sourceId, Published } = latest;
    const marks = await marksOf(ctx, latest);
    versions.push({ sourceId, audience: 'latest', marks });
    if (Published) versions.push({ sourceId, audience: 'live', marks });
    const live = liveVersions.get(sourceId);
    if (live) versions.push({ sourceId, audience: 'live', marks: await marksOf(ctx, live) });
  }
  await ctx.store.marks.replace(latestVersions.map(idOf), versions);
}

async function markStored(ctx: Context, ids: string[]): Promise<void> {
  await mark(ctx, [...(await ctx.store.entities.findAll(ids, 'latest')).values()]);
}

async function markInBatches(ctx: Context, ids: string[]): Promise<void> {
  for (let start = 0; start < ids.length; start += 200) await markStored(ctx, ids.slice(start, start + 200));
}

async function markedTypes(ctx: Context): Promise<string[]> {
  return [ITEM, ...(await criteriaOf(ctx)).checks.flatMap(({ reads = [] }) => reads)];
}

/** Items that were stored before a plugin brought its readiness check have not been through it. */
export async function markForNewChecks(outer: Context): Promise<void> {
  const names = outer.registry.blocksOf(readMarks).map(({ name }) => name);
  const checks = names.filter((name) => name.startsWith(ITEM_CHECK_BLOCKS)).join();
  if (checks === ((await outer.store.receipts.find<string>('marks', 'checks')) ?? '')) return;
  await inTransaction(outer, async (ctx) => {
    await markInBatches(ctx, await ctx.store.entities.idsOfType(ITEM));
    await ctx.store.receipts.put('marks', ['checks'], checks);
  });
}

/** Marks what was stored before there were marks. */
export function catchUp(outer: Context): Promise<void> {
  return inTransaction(outer, async (ctx) => {
    for (const type of await markedTypes(ctx)) await markInBatches(ctx, await ctx.store.marks.unmarked(type));
  });
}

export const markBlocks = [
  itemMarks,
  addBlock(
    saveEntity,
    {
      name: 'Browse.Mark',
      ...forMany<Save>(async (ctx, saves) => {
        const types = await markedTypes(ctx);
        const marked = saves.filter(({ entity }) => types.includes(entity.Type));
        const created = marked.filter(({ kind }) => kind === 'create').map(({ entity }) => entity);
        await mark(ctx, created);
        await markStored(ctx, idsOf(marked.filter(({ kind }) => kind !== 'create')));
      }),
    },
    { after: 'Core.Index' },
  ),
  addBlock(markInserted, { name: 'Browse.Mark', run: (ctx, { entities }) => mark(ctx, entities) }),
  addBlock(removeEntity, {
    name: 'Browse.Unmark',
    ...forMany((ctx, removals) => ctx.store.marks.replace(idsOf(removals), [])),
  }),
];
