import Big from 'big.js';
import { choice } from '../../../core/index.ts';
import { ZERO } from '../calculation/account.ts';
import type { Basket } from '../calculation/basket.ts';
import { type Word, type Wording, wording } from '../wording/wording.ts';
import type { Parameter } from './rule.ts';

const NAMESPACE = 'Sitecore.Framework.Rules.';

/** Each takes the sign of "actual minus wanted". */
export const RELATIONS = {
  AtLeast: (sign: number): boolean => sign >= 0,
  MoreThan: (sign: number): boolean => sign > 0,
  AtMost: (sign: number): boolean => sign <= 0,
  LessThan: (sign: number): boolean => sign < 0,
  Equals: (sign: number): boolean => sign === 0,
  Differs: (sign: number): boolean => sign !== 0,
};

export type Relation = keyof typeof RELATIONS;
type Family = 'Decimal' | 'Integer' | 'String';

const STEMS: Record<Relation, string> = {
  AtLeast: 'GreaterThanEqualTo',
  MoreThan: 'GreaterThan',
  AtMost: 'LessThanEqualTo',
  LessThan: 'LessThan',
  Equals: 'Equality',
  Differs: 'NotEquality',
};

export function operatorName(family: Family, relation: Relation): string {
  const stem = family === 'Integer' && relation === 'Equals' ? 'Equals' : STEMS[relation];
  return `${NAMESPACE}${family}${stem}Operator`;
}

const relationsOf = (family: Family): Relation[] =>
  family === 'String' ? ['Equals', 'Differs'] : (Object.keys(RELATIONS) as Relation[]);

const RELATION_BY_OPERATOR = new Map(
  (['Decimal', 'Integer', 'String'] as const).flatMap((family) =>
    relationsOf(family).map((relation) => [operatorName(family, relation), relation] as const),
  ),
);

export function relationOf(operator: string): Relation {
  const relation = RELATION_BY_OPERATOR.get(operator);
  if (!relation) throw new Error(`There is no operator ${operator}`);
  return relation;
}

export function operator(family: Family): Parameter<string> {
  const relations = relationsOf(family);
  return {
    initial: operatorName(family, relations[0] ?? 'Equals'),
    field(ctx) {
      const choices = relations.map((relation) => ({
        Name: operatorName(family, relation),
        DisplayName: ctx.t(`promotions.choices.${relation}`),
      }));
      const field = choice(choices, { required: true });
      return {
        ...field,
        // Scripts use the decimal and the integer operators for one another.
        decode(submitted, sibling) {
          const relation = RELATION_BY_OPERATOR.get(NAMESPACE + submitted.trim().replace(NAMESPACE, ''));
          return field.decode(relation ? operatorName(family, relation) : submitted, sibling);
        },
      };
    },
  };
}

/** A test of amounts against `wanted`, which is read only once. */
export function comparing(operator: string, wanted: Big.BigSource): (actual: Big) => boolean {
  const [relation, limit] = [RELATIONS[relationOf(operator)], new Big(wanted)];
  return (actual) => relation(actual.cmp(limit));
}

export function comparison(operator: string, value: Word): { comparison: Wording } {
  return { comparison: wording(`comparisons.${relationOf(operator)}`, { value }) };
}

/** How much must be added to meet the comparison, where adding helps. `places` sets the smallest step. */
export function gapTo(operator: string, wanted: Big.BigSource, actual: Big, places: number): Big | undefined {
  const relation = relationOf(operator);
  if (!['AtLeast', 'MoreThan', 'Equals'].includes(relation)) return undefined;
  const limit = new Big(wanted);
  const target =
    relation === 'MoreThan'
      ? limit.round(places, Big.roundDown).plus(`1e-${places}`)
      : limit.round(places, Big.roundUp);
  const gap = target.minus(actual);
  return gap.gt(ZERO) ? gap : undefined;
}

/** "Needs 12.00 more", in the words of the term `promotions.reasons.<key>`. */
export function amountMissing(
  key: string,
  { Operator, Subtotal }: { Operator: string; Subtotal: string },
  actual: Big,
  basket: Basket,
  words: Wording['values'] = {},
): Wording | undefined {
  const gap = gapTo(Operator, Subtotal, actual, basket.places);
  return gap && wording(`reasons.${key}`, { ...words, amount: basket.money(gap) });
}
