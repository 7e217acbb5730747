import { type Context, defineAction, displayNameOf, type Entity, refuse, type Subject } from '../../core/index.ts';
import {
  attach,
  CATALOG,
  CATEGORY,
  childOf,
  EDITORS,
  linkBetween,
  pickedEntity,
  requireFit,
} from '../catalog/index.ts';

export const MOVE = 'MoveCategory';

/** The item id is `<old parent>|<new parent>|<index>`; without an index the category goes last. */
async function readMove(
  ctx: Context,
  { entity, itemId }: Subject,
): Promise<{ from: Entity; to: Entity; index: number }> {
  const [, fromId, toId, index] = /^([^|]+)\|([^|]+)(?:\|(\d{0,9}))?$/.exec(itemId) ?? [];
  if (!fromId || !toId) throw refuse('invalid', 'browse.UnknownMove');
  const from = await pickedEntity(ctx, 'ItemId', fromId, [CATALOG, CATEGORY]);
  const to = await pickedEntity(ctx, 'ItemId', toId, [CATALOG, CATEGORY]);
  await childOf(ctx, from, entity.Id, [CATEGORY]);
  if (from.Id !== to.Id) await requireFit(ctx, to, entity, 'ItemId');
  return { from, to, index: index ? Number(index) : Number.MAX_SAFE_INTEGER };
}

export const moveCategory = defineAction({
  name: MOVE,
  view: '',
  pages: [CATEGORY],
  roles: EDITORS,
  effect: 'immediate',
  confirm: true,
  async target(ctx, subject) {
    const { to } = await readMove(ctx, subject);
    return ctx.t('browse.MoveTarget', { child: displayNameOf(ctx, subject.entity), parent: displayNameOf(ctx, to) });
  },
  async run(ctx, subject) {
    const { entity } = subject;
    const { from, to, index } = await readMove(ctx, subject);
    const link = linkBetween(to, entity);
    if (from.Id !== to.Id) {
      await attach(ctx, to, entity, 'ItemId');
      await ctx.store.relationships.remove(linkBetween(from, entity));
    }
    await ctx.store.trees.place(link, index);
    const position = (await ctx.store.trees.indexOf(link, ctx.audience)) + 1;
    const names = { child: displayNameOf(ctx, entity), parent: displayNameOf(ctx, to) };
    return { message: ctx.t('browse.Moved', { ...names, position }) };
  },
});
