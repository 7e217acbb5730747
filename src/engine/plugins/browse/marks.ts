import Big from 'big.js';
import {
  addBlock,
  type Context,
  type Entity,
  inTransaction,
  type Mark,
  type MarkedVersion,
  removeEntity,
  runPipeline,
  saveEntity,
  textOf,
} from '../../core/index.ts';
import { imagesOf, ITEM, listPricesOf, markInserted, readMarks, variantsOf } from '../catalog/index.ts';
import { readProgress } from '../workflow/index.ts';
import { criteriaOf } from './checks.ts';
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
      ...[...prices].map(([currency, amount]) => ({ name: MARKS.price(currency), value: sortableAmount(amount) })),
      ...translatedInto(item).map((language) => ({ name: MARKS.language(language) })),
    );
    if (textOf(item, 'Brand')) marks.push({ name: MARKS.brand, value: textOf(item, 'Brand') });
    if (holders.some((holder) => imagesOf(holder).length > 0)) marks.push({ name: MARKS.image });
  },
});

async function marksOf(ctx: Context, entity: Entity): Promise<Mark[]> {
  return (await runPipeline(ctx, readMarks, { entity, marks: [] })).marks;
}

/** A latest version that is published is the live one too. */
async function mark(ctx: Context, latestVersions: Entity[]): Promise<void> {
  const versions: MarkedVersion[] = [];
  for (const latest of latestVersions) {
    const { Id: sourceId, Published, EntityVersion } = latest;
    const marks = await marksOf(ctx, latest);
    versions.push({ sourceId, audience: 'latest', marks });
    if (Published) versions.push({ sourceId, audience: 'live', marks });
    const live = !Published && EntityVersion > 1 && (await ctx.store.entities.find(sourceId, 'live'));
    if (live) versions.push({ sourceId, audience: 'live', marks: await marksOf(ctx, live) });
  }
  await ctx.store.marks.replace(
    latestVersions.map(({ Id }) => Id),
    versions,
  );
}

async function markStored(ctx: Context, id: string): Promise<void> {
  const latest = await ctx.store.entities.find(id, 'latest');
  if (latest) await mark(ctx, [latest]);
}

async function markedTypes(ctx: Context): Promise<string[]> {
  return [ITEM, ...(await criteriaOf(ctx)).checks.flatMap(({ reads = [] }) => reads)];
}

/** Marks what was stored before there were marks. */
export function catchUp(outer: Context): Promise<void> {
  return inTransaction(outer, async (ctx) => {
    for (const type of await markedTypes(ctx))
      for (const id of await ctx.store.marks.unmarked(type)) await markStored(ctx, id);
  });
}

export const markBlocks = [
  itemMarks,
  addBlock(
    saveEntity,
    {
      name: 'Browse.Mark',
      async run(ctx, { entity, kind }) {
        if (!(await markedTypes(ctx)).includes(entity.Type)) return;
        await (kind === 'create' ? mark(ctx, [entity]) : markStored(ctx, entity.Id));
      },
    },
    { after: 'Core.Index' },
  ),
  addBlock(markInserted, { name: 'Browse.Mark', run: (ctx, { entities }) => mark(ctx, entities) }),
  addBlock(removeEntity, { name: 'Browse.Unmark', run: (ctx, { entity }) => ctx.store.marks.replace([entity.Id], []) }),
];
