import {
  addBlock,
  type Context,
  displayNameOf,
  type Entity,
  findPolicy,
  getView,
  makePolicy,
  pagePath,
} from '../../core/index.ts';
import { CATEGORY, ITEM, parentsOf } from '../catalog/index.ts';

const MAX_TRAILS = 20;

/** The ways down from a catalog. The first is the one that the breadcrumbs show by default. */
async function waysTo(ctx: Context, id: string): Promise<Entity[][]> {
  const ways: Entity[][] = [];
  const climb = async (from: string, below: Entity[]): Promise<void> => {
    // Only an archive can bring a cycle, but it must not hang a page.
    const parents = (await parentsOf(ctx, from)).filter(({ Id }) => Id !== id && !below.some((it) => it.Id === Id));
    if (parents.length === 0) ways.push(below);
    for (const parent of parents) if (ways.length < MAX_TRAILS) await climb(parent.Id, [parent, ...below]);
  };
  await climb(id, []);
  return ways;
}

export const otherTrails = addBlock(
  getView,
  {
    name: 'Browse.Trails',
    when: (_, { subject, only }) => only === undefined && [CATEGORY, ITEM].includes(subject.loaded?.Type ?? ''),
    async run(ctx, { subject, view }) {
      const ways = await waysTo(ctx, subject.entity.Id);
      const crumbs = findPolicy(view, 'PagePolicy')?.Breadcrumbs;
      if (!crumbs || ways.length < 2) return;
      const Trails = ways.map((way) => [
        ...crumbs.slice(0, 1),
        ...way.map((place) => ({ DisplayName: displayNameOf(ctx, place), Href: pagePath({ entityId: place.Id }) })),
        ...(subject.part ? crumbs.slice(-1) : []),
      ]);
      view.Policies.push(makePolicy('TrailsPolicy', { Trails }));
    },
  },
  { after: 'Core.Heading' },
);
