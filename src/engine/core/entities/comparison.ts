import type { Money } from '../../../protocol/money.ts';
import { isRecord } from '../../../protocol/json.ts';
import type { Entity } from '../../store/documents.ts';
import type { Context } from '../context.ts';
import { plain } from '../fields/text-fields.ts';
import { type Subject, subjectsWithin, titleOf } from '../subject.ts';
import { type Change, changesBetween } from './changes.ts';

const isMoney = (value: unknown): value is Money => isRecord(value) && 'CurrencyCode' in value;

/** A part's name and its prices, which nobody should approve unseen. */
function partLine(ctx: Context, part: Subject, side: 'before' | 'after', changes: Change[]): Change {
  const prices = changes.flatMap((change) => (change.partId === part.itemId ? [change[side]] : [])).filter(isMoney);
  const words = new Set([part.itemId, titleOf(ctx, part), ...prices.map((price) => ctx.formats.money(price))]);
  return {
    ...{ key: `Part.${part.itemId}`, label: `types.${part.page}`, partId: '', field: plain(), before: '', after: '' },
    qualifier: ctx.t(side === 'after' ? 'texts.PartCame' : 'texts.PartWent'),
    [side]: [...words].filter(Boolean).join(' · '),
  };
}

/** The changes as a person reads them: a whole part that came or went is one line. */
export function compareVersions(ctx: Context, before: Entity | undefined, after: Entity): Change[] {
  const changes = changesBetween(ctx, before, after);
  const partsOf = (entity: Entity | undefined): Subject[] => (entity ? subjectsWithin(ctx, entity).slice(1) : []);
  const onlyIn = (these: Subject[], others: Subject[]): Subject[] =>
    these.filter(({ itemId }) => !others.some((other) => other.itemId === itemId));
  const [earlier, later] = [partsOf(before), partsOf(after)];
  const [came, went] = [onlyIn(later, earlier), onlyIn(earlier, later)];
  const moved = new Set([...came, ...went].map(({ itemId }) => itemId));
  return [
    ...changes.filter(({ partId }) => !moved.has(partId)),
    ...came.map((part) => partLine(ctx, part, 'after', changes)),
    ...went.map((part) => partLine(ctx, part, 'before', changes)),
  ];
}
