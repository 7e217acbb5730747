import type { Context, Entity, Field } from '../../../core/index.ts';
import type { Award } from '../calculation/awards.ts';
import type { Basket } from '../calculation/basket.ts';
import type { GiftGrant } from '../calculation/gifts.ts';
import { type Word, type Wording, wording } from '../wording/wording.ts';

/** Where a parameter's value was entered. */
export interface Entry {
  name: string;
  promotion: Entity;
  siblings: Record<string, unknown>;
}

/** One input of a rule: its field, and how it reads in a sentence. */
export interface Parameter<Value> {
  field(ctx: Context): Field<Value>;
  initial?: Value;
  word?(value: Value): Word;
  /** Checks a value against the store, and gives the form in which it is kept. */
  stored?(ctx: Context, value: Value, entry: Entry): Promise<Value>;
  /** The stored value as its field shows it. */
  shown?(value: Value): Value;
}

export type Parameters = Record<string, Parameter<unknown>>;
export type Arguments<P extends Parameters> = { [Name in keyof P]: ReturnType<P[Name]['field']>['empty'] };

/** Its terms are `promotions.rules.<name>.label` and `.sentence`, which can name each parameter as `{{Name}}`. */
export interface Rule<P extends Parameters = Parameters> {
  name: string;
  parameters: P;
  /** A rule that spans parameters. Throws `refuseValue`. */
  check?(values: Arguments<P>): void;
  /** More words for the sentence. */
  words?(values: Arguments<P>): Record<string, Word>;
  /** What is missing, where that can be said better than by repeating the sentence. */
  shortfall?(values: Arguments<P>, basket: Basket): Wording | undefined;
}

/** Its sentence is a clause that can follow "if". */
export interface Qualification<P extends Parameters = Parameters> extends Rule<P> {
  holds(values: Arguments<P>, basket: Basket): boolean;
  /** The item whose stock it reads from `basket.cart.stock`. */
  stockOf?(values: Arguments<P>): string;
}

/** Its sentence is what can follow "gives". */
export interface Benefit<P extends Parameters = Parameters> extends Rule<P> {
  level: 'line' | 'cart';
  /** A condition of its own that the cart fails, so that the promotion does not qualify. */
  unmet?(values: Arguments<P>, basket: Basket): Wording | undefined;
  awards?(values: Arguments<P>, basket: Basket): Award[];
  gifts?(this: void, values: Arguments<P>): GiftGrant;
}

export interface Rules {
  qualifications: Map<string, Qualification>;
  benefits: Map<string, Benefit>;
}

export function defineQualification<P extends Parameters>(qualification: Qualification<P>): Qualification {
  return qualification;
}

export function defineBenefit<P extends Parameters>(benefit: Benefit<P>): Benefit {
  return benefit;
}

export function sentenceOf(rule: Rule, values: Record<string, unknown>): Wording {
  const words = { ...rule.words?.(values) };
  for (const [name, parameter] of Object.entries(rule.parameters))
    if (parameter.word) words[name] = parameter.word(values[name]);
  return wording(`rules.${rule.name}.sentence`, words);
}
