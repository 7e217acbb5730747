import { addBlock, type BlockChange, type Entity, humanize, pagePath, type Section } from '../../core/index.ts';
import { ITEM } from './model.ts';
import { listCriteria, readMarks } from './readiness.ts';

/** What the names of their `ReadMarks` blocks begin with. When that set changes, stored items are marked again. */
export const ITEM_CHECK_BLOCKS = 'Ready.';

/** A readiness check that looks at nothing but the item. Its texts are `ready.<name>.passed` and `.failed`. */
export interface ItemCheck {
  name: string;
  /** After the shipped checks by default. */
  rank?: number;
  /** Raise it when `passes` changes, so that stored items are checked again at the next start. */
  revision?: number;
  passes(item: Entity): boolean;
  /** The section whose form mends it. */
  fix?: Pick<Section, 'name' | 'action'>;
}

export function addReadinessCheck(check: ItemCheck): BlockChange[] {
  const { name, rank = 900, revision = 1, fix } = check;
  const mark = ITEM_CHECK_BLOCKS + name;
  const listing = addBlock(listCriteria, {
    name: mark,
    run: (_, { checks }) =>
      void checks.push({
        ...{ name, rank, passes: { mark } },
        text: (ctx, _item, hasPassed) =>
          ctx.optionalTerm(`ready.${name}.${hasPassed ? 'passed' : 'failed'}`) ?? humanize(name),
        fix: (_ctx, { Id }) => (fix ? { panel: fix.name, action: fix.action } : { href: pagePath({ entityId: Id }) }),
      }),
  });
  const marking = addBlock(readMarks, {
    name: `${mark}.${revision}`,
    when: (_, { entity }) => entity.Type === ITEM && check.passes(entity),
    run: (_, { marks }) => void marks.push({ name: mark }),
  });
  return [{ ...listing, claims: [{ kind: 'check', name }] }, marking];
}
